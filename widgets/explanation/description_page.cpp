#include "widgets/explanation/description_page.h"

#include "widgets/ask/reply.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"

#include <absl/container/flat_hash_set.h>

#include <QBoxLayout>

namespace alcove {
namespace {

constexpr int kQuestionRole = Qt::UserRole;
constexpr int kNameRole = Qt::UserRole + 1;
constexpr std::size_t kMostNames = 150;

} // namespace

DescriptionPage::DescriptionPage(Findings& findings)
    : WhyPage(findings), rows_(linkedList("description", tr("The concept's place among the others"))) {
    content().addWidget(rows_);
    setFocusProxy(rows_);
    connect(&workspace(), &Workspace::questionChanged, this, &View::invalidate);
    connect(rows_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (isShown(row))
            workspace().select({rows_->snapshot()->entityOf(Term{row->data(0, kNameRole).toUInt()})});
    });
    connect(rows_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* row) {
        if (isShown(row))
            workspace().explain(row->data(0, kQuestionRole).toString());
    });
}

bool DescriptionPage::isReady() const {
    return !workspace().isStale() &&
           workspace().question().value_or(Question()).type == Question::Type::Describe;
}

bool DescriptionPage::isShown(const QTreeWidgetItem* row) const {
    return row != nullptr && row->data(0, kNameRole).isValid() && isReady() &&
           rows_->snapshot() == workspace().snapshot();
}

void DescriptionPage::fill() {
    const Question question = workspace().question().value_or(Question());
    if (std::exchange(shownQuestion_, workspace().questionText()) != workspace().questionText())
        showPlaceholder("why", tr("Working on it…"));
    const Job::OnFailure onFailure = reportFailure(tr("No sure answer"));
    job().run([snapshot = workspace().snapshot(),
               question](Budget& budget) { return replyTo(question, *snapshot, budget); },
              [this, question, onFailure](const Reply& reply) {
                  reply.description ? showDescription(*reply.description, question.subject)
                                    : onFailure(reply.answer.reason);
              },
              onFailure);
}

void DescriptionPage::showDescription(const Description& description, Term subject) {
    const Snapshot& snapshot = *workspace().snapshot();
    if (!description.satisfiable) {
        showPlaceholder("unsatisfiable", tr("The concept is unsatisfiable"),
                        tr("It can have no instances, so it lies below every concept."))
            .offer(tr("Why?"),
                   [this, question = snapshot.emptinessQuestion(subject)] { workspace().explain(question); });
        return;
    }
    rows_->restart(workspace().snapshot());
    showContent();
    std::vector<Term> equivalents = description.equivalents;
    std::erase(equivalents, subject);
    addNames(tr("Superclasses"), description.superclasses, description.directSuperclasses, [&](Term name) {
        return snapshot.questionFor(Kind::SubClassOf, {subject, name});
    });
    addNames(tr("Equivalent concepts"), equivalents, {}, [&](Term name) {
        return snapshot.questionFor(Kind::EquivalentClasses, {subject, name});
    });
    addNames(tr("Subclasses"), description.subclasses, description.directSubclasses,
             [&](Term name) { return snapshot.inclusionQuestion(name, subject); });
    addNames(tr("Instances"), description.instances, {},
             [&](Term name) { return snapshot.inclusionQuestion(name, subject); });
}

void DescriptionPage::addNames(const QString& heading, std::span<const Term> names,
                               std::span<const Term> direct, const std::function<QString(Term)>& questionOf) {
    const Names& wording = workspace().snapshot()->names;
    const absl::flat_hash_set<Term> isDirect(direct.begin(), direct.end());
    std::vector<Term> shown(names.begin(), names.end());
    std::stable_partition(shown.begin(), shown.end(), [&](Term name) { return isDirect.contains(name); });
    shown.resize(std::min(shown.size(), kMostNames));
    std::ranges::sort(shown, {}, [&](Term name) {
        return std::pair(!isDirect.contains(name), wording.display(name).toCaseFolded());
    });

    const QString count = shown.size() < names.size() ? tr("%L1 of %L2").arg(shown.size()).arg(names.size())
                          : names.empty()             ? tr("none")
                                                      : QString::number(names.size());
    rows_->addHeading(heading + " · " + count);
    for (const Term name : shown) {
        QTreeWidgetItem* row =
            rows_->addFormula(wording.code(name), isDirect.contains(name) ? tr("direct") : QString());
        row->setData(0, kQuestionRole, questionOf(name));
        row->setData(0, kNameRole, indexOf(name));
    }
}

} // namespace alcove
