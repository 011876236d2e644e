#include "widgets/views/explanation/why_page.h"

#include "reasoner/explain/argument.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/marked_text.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QSplitter>
#include <QStackedLayout>
#include <QTreeWidgetItemIterator>

namespace alcove {

WhyPage::WhyPage(Findings& findings)
    : View(findings.workspace()), findings_(findings), job_(findings.workspace().jobs()),
      layers_(new QStackedLayout(this)), placeholder_(new Placeholder), content_(tightColumn(new QWidget)) {
    layers_->addWidget(content_->parentWidget());
    layers_->addWidget(placeholder_);
    connect(&findings, &Findings::answered, this, &View::invalidate);
    connect(&findings, &Findings::chosenChanged, this, &WhyPage::markText);
}

bool WhyPage::isReady() const {
    return findings_.isCurrent() && !findings_.justifications().empty();
}

void WhyPage::refresh() {
    job_.cancel();
    if (isReady())
        fill();
    markText();
}

void WhyPage::showEvent(QShowEvent* event) {
    View::showEvent(event);
    markText();
}

void WhyPage::hideEvent(QHideEvent* event) {
    View::hideEvent(event);
    if (!event->spontaneous() && job_.isRunning()) {
        job_.cancel();
        invalidate();
    }
}

std::vector<AxiomIndex> WhyPage::markedAxioms() const {
    return WhyPage::isReady() ? findings_.justifications()[findings_.chosen()] : Justification();
}

void WhyPage::markText() {
    if (!isVisible())
        return;
    std::vector<Span> spans;
    for (const AxiomIndex axiom : markedAxioms())
        spans.push_back(workspace().snapshot()->kb->axioms[axiom].span);
    workspace().highlight(spans);
}

void WhyPage::showContent() {
    layers_->setCurrentIndex(0);
}

Placeholder& WhyPage::showPlaceholder(const QString& iconName, const QString& title, const QString& text) {
    placeholder_->present(iconName, title, text);
    layers_->setCurrentWidget(placeholder_);
    return *placeholder_;
}

Job::OnFailure WhyPage::reportFailure(const QString& title) {
    return [this, title](const Message& reason) {
        showPlaceholder("warning", title, asSentence(reason)).offer(tr("Try again"), [this] { refresh(); });
    };
}

bool WhyPage::isCurrent(const FormulaList& list) const {
    return !workspace().isStale() && list.snapshot() == workspace().snapshot();
}

FormulaList* WhyPage::linkedList(const QString& name, const QString& accessibleName) {
    auto* list = new FormulaList;
    list->setObjectName(name);
    list->setAccessibleName(accessibleName);
    connect(list, &QTreeWidget::currentItemChanged, this, [this, list](const QTreeWidgetItem* row) {
        if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row);
            axiom && isCurrent(*list) && list->hasFocus())
            workspace().select({workspace().selection().entity, axiom});
    });
    connect(list, &QTreeWidget::itemClicked, this, [this, list](const QTreeWidgetItem* row) {
        if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row); axiom && isCurrent(*list))
            workspace().select({workspace().selection().entity, axiom});
    });
    connect(list, &QTreeWidget::itemActivated, this, [this, list](const QTreeWidgetItem* row) {
        if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row); axiom && isCurrent(*list))
            workspace().reveal(list->snapshot()->kb->axioms[*axiom].span);
    });
    return list;
}

void WhyPage::showSelectionIn(FormulaList& list) const {
    const std::optional<AxiomIndex> selected = workspace().selection().axiom;
    if (!isCurrent(list) || FormulaList::axiomOf(list.currentItem()) == selected)
        return;
    const QSignalBlocker blocker(list);
    QTreeWidgetItemIterator row(&list);
    while (*row != nullptr && (!selected || FormulaList::axiomOf(*row) != selected))
        ++row;
    list.setCurrentItem(*row);
}

QLabel* WhyPage::caption(const char* look) {
    QLabel* label = plainLabel(look);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setContentsMargins(14, 7, 14, 7);
    return label;
}

QBoxLayout* WhyPage::addButtonRow() {
    auto* bar = new QWidget;
    setLook(bar, "footer");
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(10, 6, 10, 6);
    content_->addWidget(bar);
    return row;
}

void WhyPage::listArgument(FormulaList& list, const SnapshotPtr& snapshot, const Justification& justification,
                           Term claim) {
    constexpr std::size_t kMostLines = 200; // Each row is measured on the GUI thread.
    list.restart(snapshot);
    for (const auto& [axiom, depth] : asArgument(*snapshot->kb, justification, claim, kMostLines))
        FormulaList::setIndent(list.addAxiom(axiom), static_cast<int>(depth));
    if (justification.size() > kMostLines)
        list.addHeading(tr("… and %1 more").arg(justification.size() - kMostLines));
    list.addHeading(tr("Therefore"));
    list.addFormula(snapshot->names.code(claim), {});
}

QSplitter* WhyPage::stacked(QWidget* upper, QWidget* lower, int upperPercent) {
    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(upper);
    splitter->addWidget(lower);
    splitter->setSizes({upperPercent * 100, (100 - upperPercent) * 100});
    return splitter;
}

QString markedAxiom(const Snapshot& snapshot, AxiomIndex axiom) {
    constexpr qsizetype kLongest = 600;
    const Printer printer(*snapshot.kb, {.label = [&](Term name) {
        const Kind kind = snapshot.terms().kind(name);
        return isBuiltIn(name) ? std::string()
                               : markedName(kind == Kind::DataProperty ? Kind::ObjectProperty : kind,
                                            snapshot.names.display(name).toStdString());
    }});
    return shortened(toQString(printer.print(snapshot.kb->axioms[axiom].body)), kLongest);
}

} // namespace alcove
