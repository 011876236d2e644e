#pragma once

#include "widgets/diagram/diagram.h"
#include "widgets/graph/edge_item.h"

namespace alcove {

class DiagramPanel;

EdgeStyle styleOfBasis(Diagram::Basis basis);

/// A node of a `Diagram`, with the handle that folds it. What the user does to it goes to the panel.
class DiagramNodeItem : public QGraphicsItem {
public:
    DiagramNodeItem(DiagramPanel& panel, const Diagram& diagram, std::size_t node, const QRectF& rect);

    static QSizeF sizeOf(const Diagram::Node& node);

    [[nodiscard]] const Diagram::Node& node() const { return node_; }
    [[nodiscard]] const QRectF& rect() const { return rect_; }
    /// Empty if the node does not fold.
    [[nodiscard]] QRectF handleRect() const;
    /// Whether the node stands for the name.
    [[nodiscard]] bool holds(std::optional<Term> name) const;
    void setSelectedName(std::optional<Term> name);

    [[nodiscard]] QRectF boundingRect() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

protected:
    void contextMenuEvent(QGraphicsSceneContextMenuEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void hoverMoveEvent(QGraphicsSceneHoverEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QGraphicsSceneMouseEvent* event) override;
    void mousePressEvent(QGraphicsSceneMouseEvent* event) override;

private:
    [[nodiscard]] const Diagram::Line& lineAt(QPointF point) const;
    [[nodiscard]] QRectF lineRect(std::size_t line) const;
    [[nodiscard]] QString handleText() const;
    void paintHandle(QPainter& painter) const;

    DiagramPanel& panel_;
    const Diagram& diagram_;
    const Diagram::Node& node_;
    QRectF rect_;
    std::optional<Term> selectedName_;
};

/// An edge of a `Diagram`. A click asks why it holds.
class DiagramEdgeItem : public EdgeItem {
public:
    DiagramEdgeItem(DiagramPanel& panel, const Diagram::Edge& edge, const GraphLayout::Edge& route);

    [[nodiscard]] const Diagram::Edge& edge() const { return edge_; }

protected:
    void mousePressEvent(QGraphicsSceneMouseEvent* event) override;
    void mouseReleaseEvent(QGraphicsSceneMouseEvent* event) override;

private:
    DiagramPanel& panel_;
    const Diagram::Edge& edge_;
};

} // namespace alcove
