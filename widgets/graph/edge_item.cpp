#include "widgets/graph/edge_item.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

namespace alcove {
namespace {

constexpr int kEdgeLabelPixels = 13;
constexpr double kArrowLength = 9;
constexpr double kGrabWidth = 11;

QPolygonF arrowheadOf(const QPainterPath& curve) {
    const QPointF tip = curve.currentPosition();
    const QPointF base =
        curve.pointAtPercent(curve.percentAtLength(std::max(0.0, curve.length() - kArrowLength)));
    const QPointF along = (tip - base) * 0.4;
    const QPointF across(-along.y(), along.x());
    return QPolygonF({tip, base + across, base - across});
}

} // namespace

EdgeItem::EdgeItem(const GraphLayout::Edge& edge, const EdgeStyle& style, QString label)
    : curve_(edge.curve), style_(style), label_(std::move(label)), labelRect_(QPointF(), labelSize(label_)) {
    labelRect_.moveCenter(edge.labelCenter);
    bounds_ =
        curve_.boundingRect().united(labelRect_).adjusted(-kGrabWidth, -kGrabWidth, kGrabWidth, kGrabWidth);
    setZValue(-1);
    setAcceptHoverEvents(true);
}

QSizeF EdgeItem::labelSize(const QString& label) {
    return label.isEmpty() ? QSizeF(0, 0) : QFontMetricsF(diagramFont(kEdgeLabelPixels)).size(0, label);
}

QPainterPath EdgeItem::shape() const {
    QPainterPath outline = QPainterPathStroker(QPen(Qt::black, kGrabWidth)).createStroke(curve_);
    outline.addRect(labelRect_);
    return outline;
}

void EdgeItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) {
    const bool lit = widget != nullptr && hasCursor() &&
                     (option->state & (QStyle::State_MouseOver | QStyle::State_Selected));
    const QColor color = lit ? colors().accent : colors().*style_.color;
    painter->strokePath(curve_, QPen(color, style_.width + (lit ? 1.2 : 0), style_.line, Qt::FlatCap));
    if (style_.arrow && !curve_.isEmpty()) {
        painter->setPen(Qt::NoPen);
        painter->setBrush(color);
        painter->drawPolygon(arrowheadOf(curve_));
    }
    if (!label_.isEmpty()) {
        painter->setFont(diagramFont(kEdgeLabelPixels));
        painter->setPen(colors().*style_.labelColor);
        painter->drawText(labelRect_, Qt::AlignCenter | Qt::TextDontClip, label_);
    }
}

} // namespace alcove
