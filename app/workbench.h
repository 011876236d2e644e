#pragma once

#include "widgets/workspace/workspace.h"

#include <QSplitter>

class QTabWidget;

namespace alcove {

class AskBar;
class ChoiceBar;
class DlEditor;
class Drawer;
class EntityTree;
class NameSearch;
class NoticeBar;
class ProblemList;
class SymbolBar;

/// The panels of one workspace, arranged: the tree, the text with its problems, the views, and the Ask bar.
class Workbench : public QSplitter {
    Q_OBJECT

public:
    explicit Workbench(Workspace& workspace);

    NameSearch* const search;
    EntityTree* const tree;
    SymbolBar* const symbols;
    NoticeBar* const notice;
    ChoiceBar* const choice;
    DlEditor* const editor;
    Drawer* const drawer;
    ProblemList* const problems;
    QTabWidget* const views;
    AskBar* const askBar;

    void showProblems(const std::vector<Diagnostic>& diagnostics);
    /// Null if there is no such view.
    QWidget* showView(const QString& id);
    void findName();

    [[nodiscard]] QByteArray columns() const;
    void restoreColumns(const QByteArray& state);
    void resetColumns();
    /// Leaves out the tree and the symbols.
    void setPresenting(bool presenting);

private:
    QWidget* makeTreePanel();
    QWidget* makeTextPanel();
    void setDrawerHeight(int height);
    void insertSymbol(const QString& symbol);

    QSplitter* textAndViews_;
    QSplitter* textAndDrawer_;
    int drawerHeight_ = 0;
};

} // namespace alcove
