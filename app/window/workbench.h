#pragma once

#include "widgets/workspace/workspace.h"

#include <QSplitter>

class QTabWidget;

namespace alcove {

class AskBar;
class ChangeList;
class ChoiceBar;
class Completion;
class DlEditor;
class Drawer;
class EntityTree;
class FindBar;
class HintList;
class NameSearch;
class NoticeBar;
class ProblemList;
class Refactoring;
class SymbolBar;
class UsageList;

/// The panels of one workspace, arranged: the tree, the text with its problems, the views, and the Ask bar.
class Workbench : public QSplitter {
    Q_OBJECT

public:
    Workbench(Workspace& workspace, QWidget* parent);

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
    FindBar* const findBar;
    HintList* const hints;
    ChangeList* const changes;
    UsageList* const usages;
    Completion* const completion;
    Refactoring* const refactoring;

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
    void addTextPanel();
    void fillDrawer();
    void setDrawerHeight(int height);
    void listProblems();

    Workspace& workspace_;
    std::vector<Diagnostic> diagnostics_;
    bool listsInconsistency_ = false;
    QSplitter* textAndViews_;
    QSplitter* textAndDrawer_;
    int drawerHeight_ = 0;
};

} // namespace alcove
