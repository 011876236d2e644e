#include "widgets/views/explanation/sat_page.h"

#include "reasoner/explain/enumeration/searches.h"
#include "widgets/parts/formula.h"
#include "widgets/stepping/stepper.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QSplitter>
#include <QTableWidget>

namespace alcove {
namespace {

constexpr std::size_t kMostSatRows = 100;
constexpr std::size_t kMostVariablesListed = 200;
constexpr std::size_t kMostVariablesAsBits = 16;
constexpr std::size_t kMostMembersShown = 10;
// Beyond these, a set is written as the numbers of its axioms.
constexpr std::size_t kMostAxiomsSpeltOut = 6;
constexpr qsizetype kLongestAxiomSpeltOut = 18;

struct TableIsLargeEnough : std::exception {};

QString subscript(std::size_t number) {
    QString digits = QString::number(number);
    for (QChar& digit : digits)
        digit = QChar(u'₀' + digit.digitValue());
    return digits;
}

/// Writes subsets with their variables numbered in source order.
class SatNotation {
public:
    SatNotation(const Snapshot& snapshot, const AxiomSubsets& subsets)
        : variables(subsets.axiomsOf(subsets.without({}))), subsets_(subsets) {
        for (const AxiomIndex axiom :
             std::span(variables).first(std::min(variables.size(), kMostAxiomsSpeltOut)))
            if (const QString code = snapshot.names.code(snapshot.kb->axioms[axiom].body);
                code.size() <= kLongestAxiomSpeltOut)
                formulas_ << QString(code).replace(' ', QChar::Nbsp);
        if (static_cast<std::size_t>(formulas_.size()) < variables.size())
            formulas_.clear();
    }

    [[nodiscard]] QString assignment(const Subset& model) const {
        if (variables.size() > kMostVariablesAsBits)
            return SatPage::tr("%L1 of %L2 true").arg(model.size()).arg(variables.size());
        QStringList bits(static_cast<qsizetype>(variables.size()), "0");
        for (const AxiomIndex axiom : subsets_.axiomsOf(model))
            bits[static_cast<qsizetype>(positionOf(axiom))] = "1";
        return bits.join(' ');
    }

    [[nodiscard]] QString verdict(const Subset& subset, bool entails) const {
        const QString members = joined(subset, ", ", [&](std::size_t at) {
            return formulas_.empty() ? u'β' + subscript(at + 1) : formulas_[static_cast<qsizetype>(at)];
        });
        return (subset.empty() ? QString("∅") : '{' + members + '}') + (entails ? " ⊨\u00a0α" : " ⊭\u00a0α");
    }

    [[nodiscard]] QString clause(const Subset& subset, bool negated) const {
        return subset.empty() ? QString("⊥") : joined(subset, " ∨ ", [&](std::size_t at) {
            return (negated ? "¬p" : "p") + subscript(at + 1);
        });
    }

    const std::vector<AxiomIndex> variables;

private:
    [[nodiscard]] std::size_t positionOf(AxiomIndex axiom) const {
        return std::ranges::lower_bound(variables, axiom) - variables.begin();
    }

    [[nodiscard]] QString joined(const Subset& subset, const QString& separator,
                                 const std::function<QString(std::size_t)>& write) const {
        const std::vector<AxiomIndex> axioms = subsets_.axiomsOf(subset);
        QStringList parts;
        for (const AxiomIndex axiom : std::span(axioms).first(std::min(axioms.size(), kMostMembersShown)))
            parts << write(positionOf(axiom));
        if (axioms.size() > kMostMembersShown)
            parts << "…";
        return parts.join(separator);
    }

    const AxiomSubsets& subsets_;
    QStringList formulas_;
};

} // namespace

SatPage::SatPage(Findings& findings)
    : WhyPage(findings), sentence_(caption()), grid_(new QTableWidget(0, 4)),
      legend_(linkedList("satVariables", tr("The axiom of each variable"))),
      stepper_(new Stepper(this, tr("Go to the next justification"))) {
    sentence_->setMinimumHeight(3 * fontMetrics().lineSpacing() + 16);
    grid_->setObjectName("satTable");
    grid_->setAccessibleName(tr("The rounds of the SAT-based search"));
    grid_->setHorizontalHeaderLabels({tr("Model of F"), "M ⊨? α", "min(M) / max(M)", tr("Added to F")});
    grid_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    grid_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    grid_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    grid_->horizontalHeader()->setHighlightSections(false);
    grid_->verticalHeader()->hide();
    grid_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    grid_->setStyleSheet(
        "QTableView::item { padding: 4px 0 4px 11px; border: none; }"
        "QTableView::item:selected { background: palette(highlight); color: palette(highlighted-text); }"
        "QHeaderView::section { padding-left: 11px; }");
    grid_->setFrameShape(QFrame::NoFrame);
    grid_->setShowGrid(false);
    grid_->setTextElideMode(Qt::ElideNone);
    grid_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    grid_->setSelectionBehavior(QAbstractItemView::SelectRows);
    grid_->setSelectionMode(QAbstractItemView::SingleSelection);
    grid_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    grid_->setTabKeyNavigation(false);
    content().addWidget(sentence_);
    content().addWidget(stacked(grid_, legend_, 70), 1);
    content().addWidget(stepper_);
    setFocusProxy(grid_);

    connect(stepper_, &Stepper::moveRequested, this, &SatPage::goTo);
    connect(stepper_, &Stepper::skipRequested, this, [this] {
        int next = step_ + 1;
        while (next < grid_->rowCount() && !table_.rows[next].isJustification)
            ++next;
        goTo(next);
    });
    connect(grid_, &QTableWidget::currentCellChanged, this, [this](int row) {
        if (row >= 0 && grid_->hasFocus())
            sentence_->setText(table_.rows[row].sentence);
        markText();
    });
}

void SatPage::fill() {
    stepper_->pause();
    showPlaceholder("why", tr("Running the SAT solver…"));
    job().run([subject = findings().subject()](Budget& budget) { return tabulate(subject, budget); },
              [this](Table table) { showTable(std::move(table)); }, reportFailure(tr("The run did not end")));
}

SatPage::Table SatPage::tabulate(const Findings::Subject& subject, Budget& budget) {
    const Explainer& explainer = subject.source->explainer(budget);
    if (std::optional<Message> why = explainer.whyUnsupported(subject.claim.axiom))
        throw Interrupted(std::move(*why));
    AxiomSubsets subsets(explainer.kb(), explainer.moduleOf(subject.claim.axiom, budget), subject.claim,
                         budget);
    const SatNotation notation(*subject.source->snapshot, subsets);
    Table table{subject.source->snapshot, notation.variables};
    const auto observe = [&](const SatRound& round) {
        if (table.rows.size() == kMostSatRows)
            throw TableIsLargeEnough();
        table.rows.push_back(
            {{notation.assignment(round.model), notation.verdict(round.model, round.entails),
              notation.verdict(round.entails ? round.result : subsets.without(round.result), round.entails),
              notation.clause(round.result, round.entails)},
             round.entails
                 ? tr("The axioms M of this model entail α, and shrink to a new justification. From now on, "
                      "a model must leave out one of its axioms.")
                 : tr("The axioms M of this model do not entail α. They grow as far as that stays so, and the "
                      "rest is a new repair. From now on, a model must have one of the repair's axioms."),
             subsets.axiomsOf(round.result),
             round.entails});
    };
    try {
        searchWithSat(subsets, {}, SatBias::FewAxioms, observe, budget);
        table.ending =
            tr("α is what is being explained, and each model of the formula F picks a set M of axioms. Now "
               "F has no model left, so every justification and every minimal repair has been found.");
    } catch (const TableIsLargeEnough&) {
        table.ending =
            tr("α is what is being explained, and each model of the formula F picks a set M of axioms. Only "
               "the first %1 rounds are shown.")
                .arg(kMostSatRows);
    }
    return table;
}

void SatPage::showTable(Table table) {
    grid_->setRowCount(0);
    table_ = std::move(table);
    // Otherwise each new cell would have all rows measured again.
    grid_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    grid_->setRowCount(static_cast<int>(table_.rows.size()));
    for (int row = 0; row < grid_->rowCount(); ++row)
        for (int column = 0; column < grid_->columnCount(); ++column)
            grid_->setItem(row, column, new QTableWidgetItem(table_.rows[row].cells[column]));
    grid_->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);

    const KnowledgeBase& kb = *table_.snapshot->kb;
    legend_->restart(table_.snapshot);
    legend_->addHeading(tr("The variable pᵢ is true if the axiom βᵢ is in M"));
    for (std::size_t at = 0; at < std::min(table_.variables.size(), kMostVariablesListed); ++at)
        FormulaList::setRemark(legend_->addAxiom(table_.variables[at]),
                               u'β' + subscript(at + 1) + " · " +
                                   placeText(kb, kb.axioms[table_.variables[at]].span));
    showContent();
    goTo(grid_->rowCount());
}

void SatPage::goTo(int step) {
    const int last = grid_->rowCount();
    step_ = std::clamp(step, 0, last);
    for (int row = 0; row < last; ++row)
        grid_->setRowHidden(row, row > step_);
    grid_->setCurrentCell(step_ < last ? step_ : -1, 0);
    sentence_->setText(step_ < last ? table_.rows[step_].sentence : table_.ending);
    stepper_->setPosition(step_, last);
}

std::vector<AxiomIndex> SatPage::markedAxioms() const {
    const int row = grid_->currentRow();
    return isReady() && table_.snapshot == workspace().snapshot() && row >= 0 ? table_.rows[row].result
                                                                              : std::vector<AxiomIndex>();
}

} // namespace alcove
