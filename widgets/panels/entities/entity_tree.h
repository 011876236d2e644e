#pragma once

#include "widgets/workspace/workspace.h"

#include <QTimer>
#include <QTreeView>

#include <map>

namespace alcove {

class EntityModel;

/// The tree of names. It shares the selection, and what the user has opened stays open across edits.
class EntityTree : public QTreeView {
    Q_OBJECT

public:
    explicit EntityTree(Workspace& workspace, QWidget* parent = nullptr);

    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void reload();
    void restoreOpenRows();
    void showSelection();
    void showStaleness();
    void fitColumn();
    void open(const QModelIndex& index);

    Workspace& workspace_;
    EntityModel* model_;
    std::map<Entity, bool> opened_;
    QTimer veilDelay_;
    bool updating_ = false;
};

} // namespace alcove
