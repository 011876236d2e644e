#pragma once

#include "widgets/graph/canvas.h"
#include "widgets/stepping/box_diagram.h"

#include <QVariantAnimation>

namespace alcove {

/// Shows one diagram after another. Boxes glide to their new places, so that the eye can follow them.
class GlidingCanvas : public Canvas {
    Q_OBJECT

public:
    explicit GlidingCanvas(QWidget* parent = nullptr);

    /// Without `glide`, the diagram has nothing to do with the last.
    void present(std::shared_ptr<const BoxDiagram> diagram, bool glide);
    /// Ends the gliding at once.
    void settle();
    /// In the order of the diagram.
    [[nodiscard]] const std::vector<BoxItem*>& boxes() const { return items_; }

signals:
    /// `row` is the row's key, or `calculus::kNone` for the title.
    void chosen(std::size_t box, std::uint32_t row);
    void activated(std::size_t box, std::uint32_t row, QPoint onScreen);

protected:
    void drawBackground(QPainter* painter, const QRectF& rect) override;

private:
    struct Journey {
        BoxItem* item;
        QPointF from;
        QPointF to;
        double startOpacity;
        double endOpacity;
    };

    void addBox(std::size_t position);
    void advance(double share);

    std::shared_ptr<const BoxDiagram> diagram_;
    std::vector<BoxItem*> items_;
    std::vector<Journey> journeys_;
    QRectF shownBounds_;
    QRectF startBounds_;
    QVariantAnimation animation_;
};

} // namespace alcove
