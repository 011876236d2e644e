#include "widgets/explanation/explanation_view.h"

#include "reasoner/explain/justification.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <absl/container/flat_hash_set.h>

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QStackedLayout>

namespace alcove {
namespace {

constexpr int kQuestionRole = Qt::UserRole;
constexpr int kNameRole = Qt::UserRole + 1;
constexpr std::size_t kMostNames = 150;

} // namespace

ExplanationView::ExplanationView(Workspace& workspace)
    : View(workspace), job_(workspace.jobs()), pages_(new QStackedLayout(this)),
      placeholder_(new Placeholder), page_(new QWidget), headline_(new QLabel), summary_(plainLabel("muted")),
      rows_(new FormulaList) {
    headline_->setTextFormat(Qt::RichText);
    auto* header = new QWidget;
    setLook(header, "title");
    auto* lines = new QVBoxLayout(header);
    lines->setContentsMargins(14, 14, 14, 12);
    for (QLabel* label : {headline_, summary_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
        lines->addWidget(label);
    }
    rows_->setAccessibleName(tr("Explanation"));
    QBoxLayout* column = tightColumn(page_);
    column->addWidget(header);
    column->addWidget(rows_, 1);
    pages_->addWidget(placeholder_);
    pages_->addWidget(page_);
    setFocusProxy(rows_);

    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::inferencesChanged, this, [this] {
        if (this->workspace().questionText().isEmpty())
            invalidate();
    });
    connect(&workspace, &Workspace::stalenessChanged, this, [this] { page_->setEnabled(isCurrent()); });
    connect(&workspace, &Workspace::selectionChanged, this, &ExplanationView::showSelection);
    connect(rows_, &QTreeWidget::currentItemChanged, this, &ExplanationView::selectRow);
    connect(rows_, &QTreeWidget::itemActivated, this, &ExplanationView::openRow);
    withTheme(this, [this] { showHeadline(); });
}

bool ExplanationView::isCurrent() const {
    return !workspace().isStale() && rows_->snapshot() == workspace().snapshot();
}

void ExplanationView::hideEvent(QHideEvent* event) {
    View::hideEvent(event);
    if (event->spontaneous())
        return;
    job_.cancel();
    workspace().highlight({});
    invalidate();
}

void ExplanationView::refresh() {
    job_.cancel();
    workspace().highlight({});
    if (!workspace().question())
        return showIntroduction();
    const Question question = *workspace().question();
    if (shownQuestion_ != workspace().questionText()) {
        placeholder_->present("why", tr("Working on it…"), workspace().questionText());
        pages_->setCurrentWidget(placeholder_);
    }
    if (workspace().isStale())
        return;
    if (question.type == Question::Type::Describe)
        return describe(question);
    job_.run([kb = workspace().snapshot()->kb,
              question](Budget& budget) { return explain(*kb, question, budget); },
             [this, question](const Explanation& explanation) { showExplanation(explanation, question); },
             [this](const Message& reason) { showUnknown(reason); });
}

void ExplanationView::describe(const Question& question) {
    job_.run([snapshot = workspace().snapshot(),
              question](Budget& budget) { return replyTo(question, *snapshot, budget); },
             [this, question](const Reply& reply) {
                 reply.description ? showDescription(*reply.description, question.subject)
                                   : showUnknown(reply.answer.reason);
             },
             [this](const Message& reason) { showUnknown(reason); });
}

void ExplanationView::showIntroduction() {
    shownQuestion_.clear();
    pages_->setCurrentWidget(placeholder_);
    if (!workspace().questionError().empty())
        return placeholder_->present("error", tr("The question cannot be read"),
                                     asSentence(workspace().questionError()));
    placeholder_->present(
        "why", tr("See why an answer holds"),
        tr("Ask a question below, click “why?” beside an answer, or click an edge of the hierarchy. "
           "The axioms that it rests on are listed here and marked in the text."));
    const std::shared_ptr<const Inferences>& inferences = workspace().inferences();
    const auto offer = [this](const QString& label, const QString& question) {
        placeholder_->offer(label, [this, question] { workspace().ask(question); });
    };
    if (inferences && inferences->consistent == Verdict::No) {
        offer(tr("Why is the knowledge base inconsistent?"), "consistent");
    } else if (inferences && !inferences->unsatisfiable.empty()) {
        const Term name = inferences->unsatisfiable.front().first;
        offer(tr("Why is %1 unsatisfiable?").arg(shortened(inferences->snapshot->names.display(name), 30)),
              inferences->snapshot->emptinessQuestion(name));
    }
}

void ExplanationView::showUnknown(const Message& reason) {
    placeholder_->present("warning", tr("No sure answer"), asSentence(reason));
    placeholder_->offer(tr("Try again"), [this] {
        shownQuestion_.clear();
        refresh();
    });
    pages_->setCurrentWidget(placeholder_);
}

void ExplanationView::showWithoutJustification(const Question& question) {
    if (question.type == Question::Type::Entailed)
        placeholder_->present(
            "model", tr("This does not follow"),
            tr("No set of axioms forces %1. There is a model of the knowledge base in which it is false.")
                .arg(workspace().questionText()));
    else
        placeholder_->present("model",
                              question.type == Question::Type::Consistent
                                  ? tr("The knowledge base is consistent")
                                  : tr("The concept is satisfiable"),
                              tr("No set of axioms rules it out. A model shows that it is possible."));
    placeholder_->offer(tr("Show a model"), [this] { workspace().showView("model"); });
    pages_->setCurrentWidget(placeholder_);
}

void ExplanationView::startPage(const QString& summary) {
    rows_->restart(workspace().snapshot());
    shownQuestion_ = workspace().questionText();
    showHeadline();
    summary_->setText(summary);
    page_->setEnabled(true);
    pages_->setCurrentWidget(page_);
}

void ExplanationView::showHeadline() {
    if (rows_->snapshot())
        headline_->setText(formulaHtml(*rows_->snapshot(), shownQuestion_));
}

void ExplanationView::showExplanation(const Explanation& explanation, const Question& question) {
    if (explanation.answer.verdict == Verdict::Unknown)
        return showUnknown(explanation.answer.reason);
    if (!explanation.justification)
        return showWithoutJustification(question);
    const int count = static_cast<int>(explanation.justification->size());
    const bool entailed = question.type == Question::Type::Entailed;
    if (count == 0)
        startPage(entailed ? tr("Yes. This holds in every interpretation, so it needs no axiom.")
                           : tr("No. The concept contradicts itself, whatever the axioms say."));
    else if (entailed)
        startPage(tr("Yes. This follows from these %n axiom(s), and from no fewer of them.", nullptr, count));
    else if (question.type == Question::Type::Satisfiable)
        startPage(tr("No. These %n axiom(s) leave the concept no instance, and no fewer of them do.", nullptr,
                     count));
    else
        startPage(tr("No. These %n axiom(s) have no model, though any fewer of them do.", nullptr, count));

    std::vector<Span> spans;
    for (const AxiomIndex axiom : *explanation.justification) {
        rows_->addAxiom(axiom);
        spans.push_back(workspace().snapshot()->kb->axioms[axiom].span);
    }
    workspace().highlight(spans);
    showSelection();
}

void ExplanationView::showDescription(const Description& description, Term subject) {
    const Snapshot& snapshot = *workspace().snapshot();
    if (!description.satisfiable) {
        placeholder_->present("unsatisfiable", tr("The concept is unsatisfiable"),
                              tr("It can have no instances, so it lies below every concept."));
        placeholder_->offer(tr("Why?"), [this, question = snapshot.emptinessQuestion(subject)] {
            workspace().ask(question);
        });
        pages_->setCurrentWidget(placeholder_);
        return;
    }
    startPage(tr("Double-click a name to see why it is listed."));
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

void ExplanationView::addNames(const QString& heading, std::span<const Term> names,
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

void ExplanationView::selectRow(const QTreeWidgetItem* row) {
    if (row == nullptr || !isCurrent())
        return;
    if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row))
        workspace().select({workspace().selection().entity, axiom});
    else if (const QVariant name = row->data(0, kNameRole); name.isValid())
        workspace().select({rows_->snapshot()->entityOf(Term{name.toUInt()})});
}

void ExplanationView::openRow(const QTreeWidgetItem* row) {
    if (!isCurrent())
        return;
    if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row))
        workspace().reveal(rows_->snapshot()->kb->axioms[*axiom].span);
    else if (const QString question = row->data(0, kQuestionRole).toString(); !question.isEmpty())
        workspace().ask(question);
}

void ExplanationView::showSelection() {
    if (!isCurrent() || !FormulaList::axiomOf(rows_->topLevelItem(0)))
        return;
    const QSignalBlocker blocker(rows_);
    QTreeWidgetItem* selected = nullptr;
    for (int i = 0; i < rows_->topLevelItemCount(); ++i)
        if (FormulaList::axiomOf(rows_->topLevelItem(i)) == workspace().selection().axiom)
            selected = rows_->topLevelItem(i);
    rows_->setCurrentItem(selected);
}

} // namespace alcove
