#include "widgets/views/explanation/description_page.h"

#include "widgets/editor/reply.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/parts/placeholder.h"
#include "widgets/theme/icons.h"
#include "widgets/views/explanation/name_list.h"

#include <absl/container/flat_hash_set.h>

#include <QBoxLayout>
#include <QPushButton>

namespace alcove {
namespace {

constexpr int kQuestionRole = Qt::UserRole;
constexpr int kNameRole = Qt::UserRole + 1;
constexpr int kGroupRole = Qt::UserRole + 2;
/// Of a group in the overview, which should show all four without much scrolling.
constexpr std::size_t kMostNames = 50;

} // namespace

DescriptionPage::DescriptionPage(Findings& findings)
    : WhyPage(findings), caveat_(new NoticeBar(NoticeBar::Closable::No)),
      rows_(linkedList("description", tr("The concept's place among the others"))),
      all_(new NameList(workspace())) {
    content().addWidget(caveat_);
    content().addWidget(rows_, 1);
    content().addWidget(all_, 1);
    auto* back = new QPushButton(icon("back"), tr("Back to the overview"));
    back->setObjectName("description.back");
    QBoxLayout* buttons = addButtonRow();
    buttons->addWidget(back);
    buttons->addStretch();
    backBar_ = buttons->parentWidget();
    showOverview();
    connect(back, &QPushButton::clicked, this, [this] {
        showOverview();
        rows_->setFocus();
    });
    connect(&workspace(), &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace(), &Workspace::inferencesChanged, this, [this] {
        if (!listing_.isSatisfiable && isReady() && !job().isRunning() &&
            rows_->snapshot() == workspace().snapshot())
            showUnsatisfiable();
    });
    connect(rows_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        if (isShown(row, kNameRole))
            workspace().select({rows_->snapshot()->entityOf(Term{row->data(0, kNameRole).toUInt()})});
    });
    const auto openGroup = [this](const QTreeWidgetItem* row) {
        if (isShown(row, kGroupRole))
            showAllOf(listing_.groups[row->data(0, kGroupRole).toUInt()]);
    };
    connect(rows_, &QTreeWidget::itemClicked, this, openGroup);
    connect(rows_, &QTreeWidget::itemActivated, this, [this, openGroup](const QTreeWidgetItem* row) {
        isShown(row, kNameRole) ? workspace().explain(row->data(0, kQuestionRole).toString())
                                : openGroup(row);
    });
}

bool DescriptionPage::isReady() const {
    return !workspace().isStale() &&
           workspace().question().value_or(Question()).type == Question::Type::Describe;
}

bool DescriptionPage::isShown(const QTreeWidgetItem* row, int role) const {
    return row != nullptr && row->data(0, role).isValid() && isReady() &&
           rows_->snapshot() == workspace().snapshot();
}

DescriptionPage::Listing DescriptionPage::list(const Question& question, const Snapshot& snapshot,
                                               Budget& budget) {
    const Reply reply = replyTo(question, snapshot, budget);
    if (!reply.description)
        throw Interrupted(reply.answer.reason);
    const auto grouped = [&](Relation relation, std::span<const Term> names, std::span<const Term> direct) {
        const absl::flat_hash_set<Term> isDirect(direct.begin(), direct.end());
        std::vector<std::tuple<bool, QString, Term>> keyed;
        for (const Term name : names)
            if (budget.poll(); name != question.subject)
                keyed.emplace_back(!isDirect.contains(name), snapshot.names.display(name).toCaseFolded(),
                                   name);
        std::ranges::sort(keyed);
        Group group{relation};
        for (const auto& [isIndirect, key, name] : keyed) {
            group.names.push_back(name);
            group.directCount += isIndirect ? 0 : 1;
        }
        return group;
    };
    const Description& found = *reply.description;
    return {found.satisfiable,
            reply.isPartial,
            {grouped(Relation::Above, found.superclasses, found.directSuperclasses),
             grouped(Relation::Equivalent, found.equivalents, {}),
             grouped(Relation::Below, found.subclasses, found.directSubclasses),
             grouped(Relation::Instance, found.instances, {})}};
}

void DescriptionPage::fill() {
    const Question question = workspace().question().value_or(Question());
    if (std::exchange(shownQuestion_, workspace().questionText()) != workspace().questionText())
        showPlaceholder("why", tr("Working on it…"));
    job().run([snapshot = workspace().snapshot(),
               question](Budget& budget) { return list(question, *snapshot, budget); },
              [this, question](Listing listing) {
                  subject_ = question.subject;
                  showListing(std::move(listing));
              },
              reportFailure(tr("No sure answer")));
}

void DescriptionPage::showListing(Listing listing) {
    listing_ = std::move(listing);
    rows_->restart(workspace().snapshot());
    if (!listing_.isSatisfiable)
        return showUnsatisfiable();
    caveat_->say(
        !listing_.isPartial ? QString()
        : workspace().snapshot()->isAsLoaded()
            ? tr("These lists are for the axioms as loaded. The whole ontology may add to them.")
            : tr("These lists may be incomplete, because part of the text is left out of the reasoning."));
    showOverview();
    showContent();
    for (std::size_t position = 0; position < listing_.groups.size(); ++position)
        addGroup(position);
}

void DescriptionPage::showUnsatisfiable() {
    if (workspace().consistency() == Verdict::No)
        showPlaceholder("unsatisfiable", tr("The knowledge base is inconsistent"),
                        tr("Everything follows from it, so there is nothing to list."))
            .offer(tr("Why?"), [this] { workspace().explain("consistent"); });
    else
        showPlaceholder("unsatisfiable", tr("The concept is unsatisfiable"),
                        tr("It can have no instances, so it lies below every concept."))
            .offer(tr("Why?"), [this, question = rows_->snapshot()->emptinessQuestion(subject_)] {
                workspace().explain(question);
            });
}

QString DescriptionPage::headingOf(const Group& group) const {
    const std::array titles{tr("Superclasses"), tr("Equivalent concepts"), tr("Subclasses"), tr("Instances")};
    const QString count = listing_.isPartial    ? tr("%L1 known").arg(group.names.size())
                          : group.names.empty() ? tr("none")
                                                : QString("%L1").arg(group.names.size());
    return titles.at(static_cast<std::size_t>(group.relation)) + " · " + count;
}

QString DescriptionPage::questionOf(Relation relation, Term name) const {
    const Snapshot& snapshot = *rows_->snapshot();
    return relation == Relation::Above ? snapshot.questionFor(Kind::SubClassOf, {subject_, name})
           : relation == Relation::Equivalent
               ? snapshot.questionFor(Kind::EquivalentClasses, {subject_, name})
               : snapshot.inclusionQuestion(name, subject_);
}

void DescriptionPage::addGroup(std::size_t position) {
    const Group& group = listing_.groups[position];
    const std::size_t shown = std::min(group.names.size(), kMostNames);
    rows_->addHeading(headingOf(group));
    for (std::size_t at = 0; at < shown; ++at) {
        const Term name = group.names[at];
        QTreeWidgetItem* row = rows_->addFormula(rows_->snapshot()->names.code(name),
                                                 at < group.directCount ? tr("direct") : QString());
        row->setData(0, kQuestionRole, questionOf(group.relation, name));
        row->setData(0, kNameRole, indexOf(name));
    }
    if (shown < group.names.size())
        rows_
            ->addLink(
                tr("and %L1 more · show all %L2").arg(group.names.size() - shown).arg(group.names.size()))
            ->setData(0, kGroupRole, static_cast<uint>(position));
}

void DescriptionPage::showAllOf(const Group& group) {
    all_->present(headingOf(group), rows_->snapshot(), group.names, group.directCount,
                  [this, relation = group.relation](Term name) { return questionOf(relation, name); });
    all_->show();
    backBar_->show();
    setFocusProxy(all_);
    all_->setFocus();
    rows_->hide();
}

void DescriptionPage::showOverview() {
    rows_->show();
    setFocusProxy(rows_);
    all_->hide();
    backBar_->hide();
}

} // namespace alcove
