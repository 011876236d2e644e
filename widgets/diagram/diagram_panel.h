#pragma once

#include "widgets/diagram/diagram.h"
#include "widgets/graph/export.h"
#include "widgets/workspace/workspace.h"

#include <QWidget>

class QMenu;
class QStackedLayout;
class QToolBar;

namespace alcove {

class Canvas;
class DiagramEdgeItem;
class DiagramNodeItem;
class Placeholder;

/// Lays a `Diagram` out in the background, shows it, and links it to the workspace. The last one stays
/// until the next is ready.
class DiagramPanel : public QWidget {
    Q_OBJECT

public:
    explicit DiagramPanel(Workspace& workspace, QWidget* parent = nullptr);
    ~DiagramPanel() override;

    /// With an anchor, the node of that name keeps its place on the screen.
    void present(Diagram diagram, std::optional<Term> anchor = {});
    /// Fits the next diagram into the view, however the user has zoomed.
    void fitNext() { fitsNext_ = true; }
    /// Takes the diagram away, and returns what stands in its place.
    Placeholder& showPlaceholder();
    void addExportAction(QToolBar& toolBar, const QString& fileName);

    /// Null while the placeholder is shown.
    [[nodiscard]] const Diagram* diagram() const { return diagram_.get(); }
    [[nodiscard]] Canvas& canvas() const { return *canvas_; }
    [[nodiscard]] DiagramNodeItem* itemOf(const Entity& entity) const;
    [[nodiscard]] const std::vector<DiagramEdgeItem*>& edgeItems() const { return edgeItems_; }
    /// Whether the selection that is being announced was made in this diagram.
    [[nodiscard]] bool isSelecting() const { return selecting_; }

    // For the items.
    void select(const Diagram::Line& line);
    void open(const Diagram::Line& line);
    void press(const Diagram::Node& node);
    void explain(const Diagram::Edge& edge, QPoint screenPoint);
    void showMenu(const Diagram::Node& node, const Diagram::Line& line, QPoint screenPoint);

signals:
    void foldRequested(const alcove::Entity& owner, bool open);
    void moreRequested(const alcove::Entity& owner);
    void centreRequested(const alcove::Entity& entity);
    void diagramChanged();

private:
    void populate(std::shared_ptr<const Diagram> diagram, const GraphLayout& layout,
                  const std::optional<Entity>& anchor);
    QByteArray renderWithCaveat(const std::function<QByteArray()>& render);
    void clearItems();
    void showSelection();
    void showStaleness();
    void showWhyMenu(QMenu* menu, const QStringList& questions, QPoint screenPoint);

    Workspace& workspace_;
    Job layoutJob_;
    QStackedLayout* pages_;
    Canvas* canvas_;
    Placeholder* placeholder_;
    std::shared_ptr<const Diagram> diagram_;
    std::vector<DiagramNodeItem*> nodeItems_;
    std::vector<DiagramEdgeItem*> edgeItems_;
    bool selecting_ = false;
    bool fitsNext_ = false;
};

} // namespace alcove
