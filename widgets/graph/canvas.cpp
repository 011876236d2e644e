#include "widgets/graph/canvas.h"

#include "widgets/theme/icons.h"

#include <QBoxLayout>
#include <QGraphicsItem>
#include <QKeyEvent>
#include <QScrollBar>
#include <QToolButton>
#include <QVariantAnimation>

#include <cmath>

namespace alcove {
namespace {

constexpr double kSmallestZoom = 0.03;
constexpr double kLargestZoom = 6;
constexpr double kLargestFit = 1.15;
constexpr double kZoomStep = 1.2;
constexpr double kFitMargin = 18;
constexpr int kPanStep = 48;
constexpr int kVeilSteps = 6;

QPoint directionOfKey(int key) {
    return {int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
            int{key == Qt::Key_Down} - int{key == Qt::Key_Up}};
}

} // namespace

Canvas::Canvas(QWidget* parent)
    : QGraphicsView(parent), zoomButtons_(new QWidget(this)), veil_(new QVariantAnimation(this)) {
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex); // Diagrams are small, and replaced often.
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    setDragMode(ScrollHandDrag);
    setResizeAnchor(AnchorViewCenter);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Diagram"));

    // The veil starts late and slowly, so that a result which comes quickly causes no flicker.
    veil_->setDuration(600);
    veil_->setStartValue(0);
    veil_->setKeyValueAt(0.45, 0);
    veil_->setEndValue(kVeilSteps);
    connect(veil_, &QVariantAnimation::valueChanged, viewport(), qOverload<>(&QWidget::update));

    setLook(zoomButtons_, "card");
    auto* row = new QHBoxLayout(zoomButtons_);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(0);
    const auto addButton = [&](const char* iconName, const QString& text, auto action) {
        auto* button = new QToolButton;
        button->setIcon(icon(iconName));
        button->setToolTip(text);
        button->setAccessibleName(text);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, action);
        row->addWidget(button);
    };
    addButton("zoom-out", tr("Zoom out (-)"), [this] { zoomBy(1 / kZoomStep); });
    addButton("zoom-in", tr("Zoom in (+)"), [this] { zoomBy(kZoomStep); });
    addButton("fit", tr("Show everything (0)"), [this] { applyFit(kSmallestZoom); });
    withTheme(this, [this] { viewport()->update(); });
}

void Canvas::contentChanged() {
    setContentRect(scene()->itemsBoundingRect());
}

void Canvas::setContentRect(const QRectF& rect) {
    content_ = rect;
    const bool outOfSight = !mapToScene(viewport()->rect()).boundingRect().intersects(content_);
    if (fitted_ || outOfSight)
        fit();
    else
        leaveRoomToPan();
}

void Canvas::fit() {
    applyFit(smallestFit_);
}

void Canvas::applyFit(double smallest) {
    fitted_ = true;
    if (content_.isEmpty())
        return;
    const QSizeF room = QSizeF(viewport()->size()) - QSizeF(2 * kFitMargin, 2 * kFitMargin);
    const double whole = std::min(room.width() / content_.width(), room.height() / content_.height());
    // Diagrams grow with the type, as for a presentation.
    const double largest = kLargestFit * std::max(1.0, codeFont().pointSizeF() / 10.5);
    const double scale = std::clamp(whole, smallest, largest);
    setTransform(QTransform::fromScale(scale, scale));
    leaveRoomToPan();

    const QPointF slack(std::max(0.0, content_.width() - room.width() / scale) / 2,
                        std::max(0.0, content_.height() - room.height() / scale) / 2);
    const QPointF offset = pointOfInterest_.value_or(content_.center()) - content_.center();
    centerOn(content_.center() + QPointF(std::clamp(offset.x(), -slack.x(), slack.x()),
                                         std::clamp(offset.y(), -slack.y(), slack.y())));
}

void Canvas::leaveRoomToPan() {
    const QSizeF room = QSizeF(viewport()->size()) * 0.8 / zoom();
    setSceneRect(content_.adjusted(-room.width(), -room.height(), room.width(), room.height()));
}

void Canvas::zoomBy(double factor) {
    fitted_ = false;
    const double change = std::clamp(zoom() * factor, kSmallestZoom, kLargestZoom) / zoom();
    scale(change, change);
    leaveRoomToPan();
}

bool Canvas::showsEverything() const {
    return mapToScene(viewport()->rect()).boundingRect().contains(content_);
}

void Canvas::place(QPointF scenePoint, QPoint viewportPoint) {
    pan(mapFromScene(scenePoint) - viewportPoint);
}

void Canvas::setCornerNote(QWidget* note) {
    cornerNote_ = note;
    note->setParent(this);
    note->adjustSize();
}

void Canvas::setStale(bool stale) {
    if (std::exchange(stale_, stale) == stale)
        return;
    stale ? veil_->start() : veil_->stop();
    viewport()->update();
}

void Canvas::drawBackground(QPainter* painter, const QRectF& rect) {
    painter->fillRect(rect, colors().surface);
}

void Canvas::drawForeground(QPainter* painter, const QRectF& rect) {
    if (!stale_)
        return;
    QColor veil = colors().surface;
    veil.setAlphaF(0.5F * veil_->currentValue().toFloat() / kVeilSteps);
    painter->fillRect(rect, veil);
}

void Canvas::pan(QPoint pixels) {
    fitted_ = false;
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + pixels.x());
    verticalScrollBar()->setValue(verticalScrollBar()->value() + pixels.y());
}

bool Canvas::moveFocus(QPointF direction) {
    const QGraphicsItem* current = scene()->focusItem();
    const QPointF from =
        current != nullptr ? current->sceneBoundingRect().center() : mapToScene(viewport()->rect().center());
    QGraphicsItem* best = nullptr;
    double bestCost = 0;
    for (QGraphicsItem* item : scene()->items()) {
        if (item == current || !item->isVisible() || !(item->flags() & QGraphicsItem::ItemIsFocusable))
            continue;
        const QPointF step = item->sceneBoundingRect().center() - from;
        const double ahead = QPointF::dotProduct(step, direction);
        const double aside = std::abs(step.x() * direction.y() - step.y() * direction.x());
        const double cost = std::abs(ahead) + 2 * aside;
        if ((current == nullptr || ahead > 1) && (best == nullptr || cost < bestCost)) {
            best = item;
            bestCost = cost;
        }
    }
    if (best != nullptr) {
        ensureVisible(best, kPanStep, kPanStep);
        best->setFocus(Qt::TabFocusReason);
    }
    return best != nullptr || current != nullptr;
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const QPoint direction = directionOfKey(key);
    if (key == Qt::Key_Plus || key == Qt::Key_Equal)
        zoomBy(kZoomStep);
    else if (key == Qt::Key_Minus)
        zoomBy(1 / kZoomStep);
    else if (key == Qt::Key_0)
        applyFit(kSmallestZoom);
    else if (direction.isNull())
        QGraphicsView::keyPressEvent(event);
    else if ((event->modifiers() & Qt::ShiftModifier) || !moveFocus(direction))
        pan(direction * kPanStep);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if ((event->buttons() & Qt::LeftButton) && scene()->mouseGrabberItem() == nullptr)
        fitted_ = false;
    QGraphicsView::mouseMoveEvent(event);
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    zoomButtons_->adjustSize();
    zoomButtons_->move(width() - zoomButtons_->width() - 10, height() - zoomButtons_->height() - 10);
    if (cornerNote_ != nullptr) {
        cornerNote_->adjustSize();
        cornerNote_->move(8, height() - cornerNote_->height() - 10);
    }
    setContentRect(content_);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    const bool touchpad = event->phase() != Qt::NoScrollPhase || event->angleDelta().y() == 0;
    if (touchpad && !(event->modifiers() & Qt::ControlModifier)) {
        pan(event->pixelDelta().isNull() ? -event->angleDelta() / 3 : -event->pixelDelta());
        return;
    }
    const QPoint pointer = event->position().toPoint();
    const QPointF anchor = mapToScene(pointer);
    zoomBy(std::pow(kZoomStep, event->angleDelta().y() / 120.0));
    place(anchor, pointer);
}

} // namespace alcove
