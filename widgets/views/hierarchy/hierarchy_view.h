#pragma once

#include "widgets/views/hierarchy/hasse_diagram.h"
#include "widgets/workspace/view.h"

class QComboBox;
class QToolBar;

namespace alcove {

class DiagramPanel;
class NoticeBar;

/// The Hasse diagram of the concepts or the roles: whole while it is small, and else around the selection.
class HierarchyView : public View {
    Q_OBJECT

public:
    explicit HierarchyView(Workspace& workspace);

protected:
    void refresh() override;

private:
    QToolBar* makeToolBar();
    bool showPlaceholderIfEmpty();
    void followSelection();
    void centreOn(const Entity& entity);
    void redrawAround(const Entity& anchor);
    void rearrange();

    HasseScope scope_;
    std::optional<bool> chosenNeighbourhood_;
    std::optional<bool> chosenSideways_;
    std::optional<Entity> anchor_;
    std::optional<Entity> followed_;
    DiagramPanel* panel_;
    NoticeBar* notice_;
    QComboBox* kinds_ = nullptr;
    QAction* individuals_ = nullptr;
    QAction* neighbourhood_ = nullptr;
    QAction* sideways_ = nullptr;
    QAction* search_ = nullptr;
};

} // namespace alcove
