#pragma once

#include "widgets/graph/graph_layout.h"
#include "widgets/theme/theme.h"

#include <QGraphicsItem>

namespace alcove {

struct EdgeStyle {
    QColor Colors::*color = &Colors::muted;
    QColor Colors::*labelColor = &Colors::role;
    Qt::PenStyle line = Qt::SolidLine;
    double width = 1.3;
    bool arrow = true;
};

/// A laid-out edge, with its arrowhead and label. Given a cursor, it also answers to hovering and selection.
class EdgeItem : public QGraphicsItem {
public:
    EdgeItem(const GraphLayout::Edge& edge, const EdgeStyle& style, QString label = {});

    /// What to put in `GraphSketch::Edge::labelSize`.
    static QSizeF labelSize(const QString& label);

    [[nodiscard]] const QPainterPath& curve() const { return curve_; }
    [[nodiscard]] QRectF boundingRect() const override { return bounds_; }
    [[nodiscard]] QPainterPath shape() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    QPainterPath curve_;
    EdgeStyle style_;
    QString label_;
    QRectF labelRect_;
    QRectF bounds_;
};

} // namespace alcove
