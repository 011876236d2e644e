#include "app/workbench.h"

#include "app/views.h"
#include "widgets/ask/ask_bar.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/symbol_bar.h"
#include "widgets/entities/entity_tree.h"
#include "widgets/entities/name_search.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/problems/problem_list.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"
#include "widgets/workspace/view.h"

#include <QBoxLayout>
#include <QDataStream>
#include <QTabWidget>

namespace alcove {
namespace {

constexpr int kHeaderHeight = 37; // That of the views' tabs.

QHBoxLayout* addHeader(QBoxLayout* column, int margin) {
    auto* header = new QWidget;
    setLook(header, "header");
    header->setFixedHeight(kHeaderHeight);
    column->addWidget(header);
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(margin, 0, margin, 1);
    return row;
}

} // namespace

Workbench::Workbench(Workspace& workspace)
    : search(new NameSearch(workspace)), tree(new EntityTree(workspace)), symbols(new SymbolBar),
      notice(new NoticeBar(NoticeBar::Closable::Yes)), editor(new DlEditor(workspace)),
      problems(new ProblemList(workspace)), views(new QTabWidget), askBar(new AskBar(workspace)),
      textAndViews_(new QSplitter), title_(plainLabel("strong")), remark_(new ElidedLabel) {
    for (const ViewEntry& entry : viewEntries()) {
        View* view = entry.create(workspace);
        view->setObjectName(entry.id);
        views->addTab(view, entry.title);
    }
    textAndViews_->addWidget(makeTextPanel());
    textAndViews_->addWidget(views);
    auto* right = new QWidget;
    QBoxLayout* column = tightColumn(right);
    column->addWidget(textAndViews_, 1);
    column->addWidget(askBar);
    addWidget(makeTreePanel());
    addWidget(right);
    setStretchFactor(1, 1);
    setCollapsible(1, false);
    setHandleWidth(1);
    textAndViews_->setHandleWidth(1);
    textAndViews_->setChildrenCollapsible(false);
    resetColumns();

    connect(symbols, &SymbolBar::symbolChosen, this, &Workbench::insertSymbol);
    connect(&workspace, &Workspace::viewRequested, this, &Workbench::showView);
}

QWidget* Workbench::makeTreePanel() {
    auto* panel = new QWidget;
    QBoxLayout* column = tightColumn(panel);
    addHeader(column, 6)->addWidget(search);
    column->addSpacing(4);
    column->addWidget(tree, 1);
    return panel;
}

QWidget* Workbench::makeTextPanel() {
    auto* rows = new QSplitter(Qt::Vertical);
    rows->setHandleWidth(1);
    rows->setChildrenCollapsible(false);
    rows->addWidget(editor);
    rows->addWidget(problems);
    rows->setStretchFactor(0, 1);
    rows->setSizes({500, 84});
    problems->hide();

    auto* panel = new QWidget;
    QBoxLayout* column = tightColumn(panel);
    QHBoxLayout* header = addHeader(column, 12);
    setLook(remark_, "muted");
    header->addWidget(title_);
    header->addWidget(remark_, 1);
    column->addWidget(symbols);
    column->addWidget(notice);
    column->addWidget(rows, 1);
    return panel;
}

void Workbench::showTitle(const QString& name, const QString& remark) {
    title_->setText(shortened(name, 40));
    remark_->setFullText(remark);
}

QWidget* Workbench::showView(const QString& id) {
    auto* view = id.isEmpty() ? nullptr : views->findChild<View*>(id);
    if (view != nullptr)
        views->setCurrentWidget(view);
    return view;
}

void Workbench::findName() {
    if (sizes().front() == 0)
        setSizes({200, width() - 200});
    search->setFocus();
    search->selectAll();
}

void Workbench::insertSymbol(const QString& symbol) {
    if (askBar->field()->hasFocus())
        return askBar->field()->insert(symbol);
    editor->replaceSelectedText(symbol);
    editor->setFocus();
}

QByteArray Workbench::columns() const {
    QByteArray state;
    QDataStream stream(&state, QIODevice::WriteOnly);
    stream << saveState() << textAndViews_->saveState();
    return state;
}

void Workbench::restoreColumns(const QByteArray& state) {
    QByteArray outer;
    QByteArray inner;
    QDataStream stream(state);
    stream >> outer >> inner;
    restoreState(outer);
    textAndViews_->restoreState(inner);
}

void Workbench::resetColumns() {
    setSizes({200, std::max(width(), 1200) - 200});
    textAndViews_->setSizes({10'000, 10'600}); // Only the ratio counts.
}

} // namespace alcove
