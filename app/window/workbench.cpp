#include "app/window/workbench.h"

#include "app/window/focused_commands.h"
#include "app/window/views.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/editor/symbol_bar.h"
#include "widgets/panels/ask/ask_bar.h"
#include "widgets/panels/authoring/change_list.h"
#include "widgets/panels/authoring/choice_bar.h"
#include "widgets/panels/authoring/completion.h"
#include "widgets/panels/authoring/find_bar.h"
#include "widgets/panels/authoring/hint_list.h"
#include "widgets/panels/authoring/refactoring.h"
#include "widgets/panels/authoring/usage_list.h"
#include "widgets/panels/entities/entity_tree.h"
#include "widgets/panels/entities/name_search.h"
#include "widgets/panels/problems/banners.h"
#include "widgets/panels/problems/drawer.h"
#include "widgets/panels/problems/problem_list.h"
#include "widgets/parts/controls.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/view.h"

#include <QAction>
#include <QBoxLayout>
#include <QDataStream>
#include <QLineEdit>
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

Workbench::Workbench(Workspace& workspace, QWidget* parent)
    : QSplitter(parent), search(new NameSearch(workspace)), tree(new EntityTree(workspace)),
      symbols(new SymbolBar), notice(new NoticeBar(NoticeBar::Closable::Yes)), choice(new ChoiceBar),
      editor(new DlEditor(workspace)), drawer(new Drawer), problems(new ProblemList(workspace)),
      views(new QTabWidget), askBar(new AskBar(workspace)), findBar(new FindBar(workspace, *editor)),
      hints(new HintList(workspace, *editor)), changes(new ChangeList(workspace, *editor)),
      usages(new UsageList(workspace, *editor)), completion(new Completion(workspace, *editor)),
      refactoring(new Refactoring(workspace, *editor)), workspace_(workspace), textAndViews_(new QSplitter),
      textAndDrawer_(new QSplitter(Qt::Vertical)) {
    // From the outside in, because Qt applies the style sheet again to all that gets a new ancestor.
    addWidget(makeTreePanel());
    auto* right = new QWidget;
    addWidget(right);
    QBoxLayout* column = tightColumn(right);
    column->addWidget(textAndViews_, 1);
    addTextPanel();
    textAndViews_->addWidget(views);
    for (const ViewEntry& entry : viewEntries()) {
        View* view = entry.create(workspace);
        view->setObjectName(entry.id);
        views->addTab(view, entry.title);
    }
    column->addWidget(inconsistencyBanner(workspace));
    column->addWidget(asLoadedBanner(workspace));
    column->addWidget(askBar);
    setStretchFactor(1, 1);
    setCollapsible(1, false);
    setHandleWidth(1);
    textAndViews_->setHandleWidth(1);
    textAndViews_->setChildrenCollapsible(false);
    resetColumns();

    withTheme(this, [this] { askBar->field()->setFont(codeFont()); });
    connect(drawer, &Drawer::closed, editor, qOverload<>(&QWidget::setFocus));
    connect(textAndDrawer_, &QSplitter::splitterMoved, this, [this] { drawerHeight_ = drawer->height(); });
    connect(symbols, &SymbolBar::symbolChosen, this,
            [this](const QString& symbol) { FocusedCommands(workspace_, *this).insertSymbol(symbol); });
    connect(&workspace, &Workspace::inferencesChanged, this, [this] {
        if (listsInconsistency_ != workspace_.isInconsistent())
            listProblems();
    });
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

void Workbench::fillDrawer() {
    drawer->addPage(problems, tr("Problems"));
    QAction* hintsToggle = drawer->addPage(hints, tr("Hints"));
    QAction* changesToggle = drawer->addPage(changes, tr("Changes"));
    drawer->addPage(usages, tr("Usages"));
    changesToggle->setToolTip(tr("The subsumptions and instances that the last edit gained and lost"));
    connect(hints, &HintList::counted, this, [hintsToggle](int count) {
        hintsToggle->setIconText(tr("%Ln hint(s)", nullptr, count));
        hintsToggle->setIcon(count == 0 ? QIcon() : icon("hint", &Colors::accent));
    });
    connect(changes, &ChangeList::compared, this, [this, changesToggle](const QString& tally) {
        changesToggle->setIconText(tally);
        changesToggle->setIcon(tally.isEmpty() ? QIcon() : icon("changes"));
        if (!tally.isEmpty())
            drawer->suggest(changes, false);
    });
    connect(hints, &HintList::fixChosen, refactoring, &Refactoring::applyFix);
    connect(refactoring, &Refactoring::renamed, changes, &ChangeList::skipEdit);
}

void Workbench::addTextPanel() {
    auto* panel = new QWidget;
    textAndViews_->addWidget(panel);
    QBoxLayout* column = tightColumn(panel);
    symbols->setFixedHeight(kHeaderHeight);
    column->addWidget(symbols);
    column->addWidget(notice);
    column->addWidget(choice);
    column->addWidget(findBar);
    column->addWidget(textAndDrawer_, 1);

    textAndDrawer_->setHandleWidth(1);
    textAndDrawer_->setChildrenCollapsible(false);
    textAndDrawer_->addWidget(editor);
    textAndDrawer_->addWidget(drawer);
    textAndDrawer_->setStretchFactor(0, 1);
    fillDrawer();
}

void Workbench::showProblems(const std::vector<Diagnostic>& diagnostics) {
    diagnostics_ = diagnostics;
    listProblems();
    const bool any = !diagnostics.empty();
    // Warnings that stay from one edit to the next must not keep pushing another list aside.
    any ? drawer->suggest(problems, hasErrors(diagnostics)) : drawer->withdraw(problems);
}

void Workbench::listProblems() {
    listsInconsistency_ = workspace_.isInconsistent();
    problems->setDiagnostics(diagnostics_);
    const int count = static_cast<int>(diagnostics_.size()) + (listsInconsistency_ ? 1 : 0);
    QAction* toggle = drawer->toggleOf(problems);
    toggle->setIconText(count > 0 ? tr("%Ln problem(s)", nullptr, count) : tr("No problems"));
    toggle->setIcon(listsInconsistency_ || hasErrors(diagnostics_) ? icon("error", &Colors::error)
                    : count > 0                                    ? icon("warning", &Colors::warning)
                                                                   : icon("check"));
}

QWidget* Workbench::showView(const QString& id) {
    auto* view = id.isEmpty() ? nullptr : views->findChild<View*>(id);
    if (view != nullptr)
        views->setCurrentWidget(view);
    return view;
}

void Workbench::findName() {
    widget(0)->show();
    if (sizes().front() == 0)
        setSizes({200, width() - 200});
    search->setFocus();
    search->selectAll();
}

QByteArray Workbench::columns() const {
    QByteArray state;
    QDataStream stream(&state, QIODevice::WriteOnly);
    stream << saveState() << textAndViews_->saveState() << drawerHeight_;
    return state;
}

void Workbench::restoreColumns(const QByteArray& state) {
    QByteArray outer;
    QByteArray inner;
    QDataStream stream(state);
    stream >> outer >> inner;
    restoreState(outer);
    textAndViews_->restoreState(inner);
    if (int height = 0; (stream >> height).status() == QDataStream::Ok && height > 0)
        setDrawerHeight(height);
}

void Workbench::setDrawerHeight(int height) {
    drawerHeight_ = height;
    textAndDrawer_->setSizes({std::max(textAndDrawer_->height() - height, 200), height});
}

void Workbench::setPresenting(bool presenting) {
    widget(0)->setHidden(presenting);
    symbols->setHidden(presenting);
}

void Workbench::resetColumns() {
    setSizes({200, std::max(width(), 1200) - 200});
    textAndViews_->setSizes({10'000, 10'600}); // Only the ratio counts.
    setDrawerHeight(150);
}

} // namespace alcove
