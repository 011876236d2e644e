#include "widgets/explanation/justifications_page.h"

#include "reasoner/explain/argument.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QSplitter>

namespace alcove {
namespace {

constexpr std::size_t kMostLinesNamed = 14;

QString describeJustification(const KnowledgeBase& kb, const Justification& justification,
                              std::size_t number) {
    QStringList lines;
    for (const AxiomIndex axiom :
         std::span(justification).first(std::min(justification.size(), kMostLinesNamed))) {
        const Span& span = kb.axioms[axiom].span;
        lines << (span.source == 0 ? QString::number(span.line) : '(' + placeText(kb, span) + ')');
    }
    if (justification.size() > kMostLinesNamed)
        lines << "…";
    return JustificationsPage::tr("Justification %1  ·  %n axiom(s)  ·  line(s) %2", nullptr,
                                  static_cast<int>(justification.size()))
        .arg(QString::number(number), lines.join(", "));
}

} // namespace

JustificationsPage::JustificationsPage(Findings& findings)
    : WhyPage(findings), argument_(linkedList("argument", tr("The axioms of the chosen justification"))),
      legend_(caption("muted")), allPanel_(new QWidget), all_(new QListWidget) {
    all_->setObjectName("justifications");
    all_->setAccessibleName(tr("All justifications"));
    all_->setUniformItemSizes(true);
    all_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    all_->setStyleSheet("QListView::item { padding: 5px 10px; }");
    legend_->setText(tr("The grey parts play no role in this justification."));
    QLabel* title = caption("footer");
    title->setText(tr("All justifications"));
    auto* upper = new QWidget;
    setLook(upper, "surface");
    QBoxLayout* column = tightColumn(upper);
    column->addWidget(argument_, 1);
    column->addWidget(legend_);
    column = tightColumn(allPanel_);
    column->addWidget(title);
    column->addWidget(all_, 1);
    content().addWidget(stacked(upper, allPanel_, 70), 1);
    setFocusProxy(argument_);

    connect(all_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            this->findings().choose(row);
    });
    connect(&findings, &Findings::chosenChanged, this, [this] {
        if (!isVisible())
            invalidate();
        else if (isReady())
            showArgument();
    });
    connect(&findings, &Findings::grown, this, [this] {
        if (!isVisible())
            invalidate();
        else if (isReady())
            showGrowth();
    });
    connect(&workspace(), &Workspace::selectionChanged, this, [this] { showSelectionIn(*argument_); });
}

void JustificationsPage::fill() {
    {
        const QSignalBlocker blocker(all_);
        all_->clear();
    }
    showArgument();
}

void JustificationsPage::showArgument() {
    const Findings::Subject& subject = findings().subject();
    const Justification& justification = findings().justifications()[findings().chosen()];
    if (justification.empty()) {
        showPlaceholder("why", tr("No axiom is needed"),
                        tr("The meaning of the symbols alone gives the answer."));
        return;
    }
    showContent();
    legend_->hide();
    argument_->restart(subject.source->snapshot);
    for (const auto& [axiom, depth] : asArgument(subject.source->kb(), justification, subject.claim.axiom))
        FormulaList::setIndent(argument_->addAxiom(axiom), static_cast<int>(depth));
    showGrowth();
    showSelectionIn(*argument_);
    job().run(
        [subject, justification](Budget& budget) { return findDimming(subject, justification, budget); },
        [this](const std::vector<Dimming>& dimmings) { dim(dimmings); });
}

std::vector<JustificationsPage::Dimming> JustificationsPage::findDimming(const Findings::Subject& subject,
                                                                         const Justification& justification,
                                                                         Budget& budget) {
    const KnowledgeBase& kb = subject.source->kb();
    std::vector<Dimming> dimmings;
    if (subject.source->explainer(budget).whyUnsupported(subject.claim.axiom))
        return dimmings;
    const Printer& printer = subject.source->snapshot->names.printer();
    const std::vector<Surplus> surplus = findSurplus(kb, justification, subject.claim, budget);
    for (std::size_t at = 0; at < justification.size(); ++at) {
        const Term body = kb.axioms[justification[at]].body;
        const std::string code = printer.print(body);
        Dimming& dimming = dimmings.emplace_back(Dimming{justification[at]});
        for (const auto& [begin, end] : locateParts(surplus[at].parts, body, *kb.terms, printer))
            for (const std::size_t bound : {begin, end})
                dimming.bounds << static_cast<int>(toQString(std::string_view(code).substr(0, bound)).size());
        if (surplus[at].needed != Surplus::Direction::Both)
            dimming.note = surplus[at].needed == Surplus::Direction::LeftToRight
                               ? tr("Only needed from left to right.")
                               : tr("Only needed from right to left.");
    }
    return dimmings;
}

void JustificationsPage::dim(const std::vector<Dimming>& dimmings) {
    for (int at = 0; at < argument_->topLevelItemCount(); ++at) {
        QTreeWidgetItem* row = argument_->topLevelItem(at);
        const auto dimming =
            std::ranges::find(dimmings, FormulaList::axiomOf(row).value_or(0), &Dimming::axiom);
        if (dimming == dimmings.end())
            continue;
        FormulaList::setDimmed(row, dimming->bounds);
        QStringList tips;
        if (!dimming->note.isEmpty())
            tips << dimming->note;
        if (!dimming->bounds.empty()) {
            tips << tr("Not needed: %1").arg(shortened(FormulaList::dimmedParts(row).join(" … "), 200));
            legend_->show();
        }
        row->setToolTip(0, tips.empty() ? QString() : plainToolTip(tips.join('\n')));
        row->setData(0, Qt::AccessibleDescriptionRole, tips.join(' '));
    }
}

void JustificationsPage::showGrowth() {
    const KnowledgeBase& kb = findings().subject().source->kb();
    const std::vector<Justification>& justifications = findings().justifications();
    const QSignalBlocker blocker(all_);
    QStringList fresh;
    for (std::size_t at = all_->count(); at < justifications.size(); ++at)
        fresh << describeJustification(kb, justifications[at], at + 1);
    all_->addItems(fresh);
    if (const auto chosen = static_cast<int>(findings().chosen()); all_->currentRow() != chosen)
        all_->setCurrentRow(chosen);
    allPanel_->setVisible(justifications.size() > 1);

    for (int at = 0; justifications.size() > 1 && at < argument_->topLevelItemCount(); ++at) {
        QTreeWidgetItem* row = argument_->topLevelItem(at);
        const AxiomIndex axiom = FormulaList::axiomOf(row).value_or(0);
        FormulaList::setRemark(row, tr("in %L1 of %L2 · %3")
                                        .arg(findings().countWith(axiom))
                                        .arg(justifications.size())
                                        .arg(placeText(kb, kb.axioms[axiom].span)));
    }
    argument_->doItemsLayout();
}

} // namespace alcove
