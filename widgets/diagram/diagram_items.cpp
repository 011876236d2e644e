#include "widgets/diagram/diagram_items.h"

#include "widgets/diagram/diagram_panel.h"
#include "widgets/workspace/right_to_left.h"
#include "widgets/workspace/text.h"

#include <QGraphicsSceneEvent>
#include <QKeyEvent>
#include <QPainter>
#include <QStyleOptionGraphicsItem>

namespace alcove {
namespace {

using Shape = Diagram::Node::Shape;
using Fold = Diagram::Node::Fold;

constexpr double kLineHeight = 19;
constexpr QMarginsF kNodePadding{11, 5, 11, 5};
constexpr double kHandleHeight = 15;
constexpr int kHandlePixels = 10;

QFont fontOfLine(const Diagram::Node& node, const Diagram::Line& line) {
    const bool isIndividual = line.color == &Colors::individual;
    QFont font =
        diagramFont(node.shape == Shape::Box || (node.shape == Shape::Card && isIndividual) ? 14 : 13);
    font.setBold(isIndividual);
    // The italic fonts have no Arabic.
    font.setItalic((line.basis == Diagram::Basis::Inferred || line.color == &Colors::role) &&
                   !hasRightToLeft(line.text));
    return font;
}

} // namespace

EdgeStyle styleOfBasis(Diagram::Basis basis) {
    if (basis == Diagram::Basis::Inferred)
        return {.color = &Colors::warning, .line = Qt::DashLine, .width = 1.6, .arrow = false};
    const bool stated = basis == Diagram::Basis::Stated;
    return {.color = stated ? &Colors::muted : &Colors::border, .width = stated ? 1.4 : 1.1, .arrow = false};
}

DiagramNodeItem::DiagramNodeItem(DiagramPanel& panel, const Diagram& diagram, std::size_t node,
                                 const QRectF& rect)
    : panel_(panel), diagram_(diagram), node_(diagram.nodes[node]), rect_(rect) {
    setFlag(ItemIsFocusable);
    setAcceptHoverEvents(true);
    setCursor(Qt::PointingHandCursor);
}

QSizeF DiagramNodeItem::sizeOf(const Diagram::Node& node) {
    double width = 18;
    for (const Diagram::Line& line : node.lines)
        width = std::max(width, QFontMetricsF(fontOfLine(node, line)).horizontalAdvance(line.text));
    return QSizeF(width + (node.fold == Fold::Closed ? 6 : 0),
                  kLineHeight * static_cast<double>(node.lines.size()))
        .grownBy(kNodePadding);
}

QString DiagramNodeItem::handleText() const {
    return node_.fold == Fold::Open ? "−" : '+' + QString::number(node_.folded);
}

QRectF DiagramNodeItem::handleRect() const {
    if (node_.fold == Fold::None)
        return {};
    const double width = std::max(
        kHandleHeight, QFontMetricsF(diagramFont(kHandlePixels)).horizontalAdvance(handleText()) + 7);
    if (diagram_.direction == GraphSketch::Direction::Down)
        return {rect_.center().x() - width / 2, rect_.bottom() - 5, width, kHandleHeight};
    return {rect_.right() - 6, rect_.center().y() - kHandleHeight / 2, width, kHandleHeight};
}

bool DiagramNodeItem::holds(std::optional<Term> name) const {
    const auto colour = node_.lines.front().color;
    return name && std::ranges::any_of(node_.lines, [&](const Diagram::Line& line) {
               return line.name == name && line.color == colour;
           });
}

void DiagramNodeItem::setSelectedName(std::optional<Term> name) {
    selectedName_ = name;
    update();
}

QRectF DiagramNodeItem::boundingRect() const {
    return rect_.united(handleRect()).adjusted(-4, -4, 4, 4);
}

QRectF DiagramNodeItem::lineRect(std::size_t line) const {
    return {rect_.left(), rect_.top() + kNodePadding.top() + kLineHeight * static_cast<double>(line),
            rect_.width(), kLineHeight};
}

const Diagram::Line& DiagramNodeItem::lineAt(QPointF point) const {
    const double line = (point.y() - lineRect(0).top()) / kLineHeight;
    return node_
        .lines[static_cast<std::size_t>(std::clamp(line, 0.0, static_cast<double>(node_.lines.size() - 1)))];
}

void DiagramNodeItem::paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) {
    const Colors& c = colors();
    const QColor color = c.*node_.lines.front().color;
    const bool onScreen = widget != nullptr;
    const bool selected = onScreen && holds(selectedName_);
    const bool hovered = onScreen && (option->state & QStyle::State_MouseOver);
    const double radius = node_.shape == Shape::Box ? 6 : 14;
    if (onScreen && hasFocus() && !selected) {
        painter->setPen(QPen(c.accent, 1.2, Qt::DotLine));
        painter->drawRoundedRect(rect_.adjusted(-3, -3, 3, 3), radius + 2, radius + 2);
    }
    if (node_.shape == Shape::Button)
        painter->setPen(QPen(c.faint, 1, Qt::DashLine));
    else
        painter->setPen(selected ? QPen(color, 2.4) : QPen(c.tint(color, 0.5F), 1.1));
    painter->setBrush(c.tint(color, selected || hovered ? 0.17F : node_.shape == Shape::Button ? 0 : 0.07F));
    painter->drawRoundedRect(rect_, radius, radius);

    for (std::size_t i = 0; i < node_.lines.size(); ++i) {
        const Diagram::Line& line = node_.lines[i];
        QFont font = fontOfLine(node_, line);
        font.setUnderline(onScreen && node_.lines.size() > 1 && line.name && line.name == selectedName_);
        painter->setFont(font);
        painter->setPen(c.*line.color);
        painter->drawText(lineRect(i), Qt::AlignCenter | Qt::TextDontClip, line.text);
    }
    if (node_.fold == Fold::Closed || (node_.fold == Fold::Open && (selected || hovered)))
        paintHandle(*painter);
}

void DiagramNodeItem::paintHandle(QPainter& painter) const {
    painter.setPen(QPen(colors().faint, 1));
    painter.setBrush(colors().surface);
    painter.drawRoundedRect(handleRect(), kHandleHeight / 2, kHandleHeight / 2);
    painter.setPen(colors().text);
    painter.setFont(diagramFont(kHandlePixels));
    painter.drawText(handleRect(), Qt::AlignCenter | Qt::TextDontClip, handleText());
}

void DiagramNodeItem::contextMenuEvent(QGraphicsSceneContextMenuEvent* event) {
    const bool byMouse = event->reason() == QGraphicsSceneContextMenuEvent::Mouse;
    panel_.showMenu(node_, byMouse ? lineAt(event->pos()) : node_.lines.front(), event->screenPos());
}

void DiagramNodeItem::focusInEvent(QFocusEvent* event) {
    if (event->reason() == Qt::TabFocusReason)
        panel_.select(node_.lines.front());
    update();
}

void DiagramNodeItem::hoverMoveEvent(QGraphicsSceneHoverEvent* event) {
    if (handleRect().contains(event->pos()))
        setToolTip(node_.fold == Fold::Open ? DiagramPanel::tr("Collapse") : DiagramPanel::tr("Expand"));
    else if (const std::optional<Term> name = lineAt(event->pos()).name)
        setToolTip(diagram_.snapshot->names.toolTip(*name));
    else
        setToolTip({});
}

void DiagramNodeItem::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Space || (enter && node_.shape == Shape::Button))
        panel_.press(node_);
    else if (enter)
        panel_.open(node_.lines.front());
    else
        event->ignore();
}

void DiagramNodeItem::mouseDoubleClickEvent(QGraphicsSceneMouseEvent* event) {
    if (node_.shape != Shape::Button && !handleRect().contains(event->pos()))
        panel_.open(lineAt(event->pos()));
}

void DiagramNodeItem::mousePressEvent(QGraphicsSceneMouseEvent* event) {
    if (event->button() == Qt::LeftButton &&
        (node_.shape == Shape::Button || handleRect().contains(event->pos())))
        panel_.press(node_);
    else
        panel_.select(lineAt(event->pos()));
}

namespace {

EdgeStyle styleOfEdge(const Diagram::Edge& edge) {
    EdgeStyle style = styleOfBasis(edge.basis);
    style.arrow = edge.arrow;
    return style;
}

} // namespace

DiagramEdgeItem::DiagramEdgeItem(DiagramPanel& panel, const Diagram::Edge& edge,
                                 const GraphLayout::Edge& route)
    : EdgeItem(route, styleOfEdge(edge), edge.label), panel_(panel), edge_(edge) {
    if (edge.questions.isEmpty()) {
        setAcceptedMouseButtons({});
        setZValue(zValue() - 1);
        return;
    }
    setCursor(Qt::PointingHandCursor);
    setFlag(ItemIsSelectable);
    setToolTip(plainToolTip(edge.questions.join('\n') + '\n' +
                            (edge.basis == Diagram::Basis::Stated
                                 ? DiagramPanel::tr("Stated. Click to see why.")
                                 : DiagramPanel::tr("Inferred. Click to see why."))));
}

void DiagramEdgeItem::mousePressEvent(QGraphicsSceneMouseEvent* event) {
    event->setAccepted(event->button() == Qt::LeftButton);
}

void DiagramEdgeItem::mouseReleaseEvent(QGraphicsSceneMouseEvent* event) {
    if (contains(event->pos()))
        panel_.explain(edge_, event->screenPos());
}

} // namespace alcove
