#pragma once

#include <QGraphicsView>

class QVariantAnimation;

namespace alcove {

/// Shows any items, which go into `scene()`. The wheel zooms and dragging pans. On the keyboard, + and -
/// zoom, 0 fits, the arrows move among the items that are `ItemIsFocusable`, and with Shift they pan.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    explicit Canvas(QWidget* parent = nullptr);

    /// Call after changing the items. The diagram is kept fitted until the user zooms or pans.
    void contentChanged();
    /// The same, where the diagram is to take this room whatever its items are at the moment.
    void setContentRect(const QRectF& rect);
    /// Fits the diagram, and keeps it fitted from now on.
    void fit();
    /// Fitting stops at this zoom, where text is still readable, and then centres on the point of interest.
    void setSmallestFit(double zoom) { smallestFit_ = zoom; }
    void setPointOfInterest(std::optional<QPointF> point) { pointOfInterest_ = point; }

    [[nodiscard]] double zoom() const { return transform().m11(); }
    void zoomBy(double factor);
    [[nodiscard]] bool showsEverything() const;
    /// Pans so that a point of the scene lies at a point of the viewport.
    void place(QPointF scenePoint, QPoint viewportPoint);
    /// Takes over a widget, such as a legend, to keep in the lower left corner.
    void setCornerNote(QWidget* note);
    /// Dims a diagram that no longer matches the text.
    void setStale(bool stale);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;
    void drawForeground(QPainter* painter, const QRectF& rect) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void applyFit(double smallest);
    void leaveRoomToPan();
    void pan(QPoint pixels);
    bool moveFocus(QPointF direction);

    QWidget* zoomButtons_;
    QVariantAnimation* veil_;
    QWidget* cornerNote_ = nullptr;
    QRectF content_;
    std::optional<QPointF> pointOfInterest_;
    double smallestFit_ = 0.05;
    bool fitted_ = true;
    bool stale_ = false;
};

} // namespace alcove
