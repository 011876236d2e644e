#pragma once

#include "widgets/workspace/workspace.h"

#include <QSplitter>

class QLabel;
class QTabWidget;

namespace alcove {

class AskBar;
class DlEditor;
class ElidedLabel;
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
    DlEditor* const editor;
    ProblemList* const problems;
    QTabWidget* const views;
    AskBar* const askBar;

    void showTitle(const QString& name, const QString& remark);
    /// Null if there is no such view.
    QWidget* showView(const QString& id);
    void findName();

    [[nodiscard]] QByteArray columns() const;
    void restoreColumns(const QByteArray& state);
    void resetColumns();

private:
    QWidget* makeTreePanel();
    QWidget* makeTextPanel();
    void insertSymbol(const QString& symbol);

    QSplitter* textAndViews_;
    QLabel* title_;
    ElidedLabel* remark_;
};

} // namespace alcove
