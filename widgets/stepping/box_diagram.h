#pragma once

#include "reasoner/present/tableau/geometry.h"
#include "reasoner/present/tableau/outline.h"
#include "widgets/stepping/box.h"

namespace alcove {

/// Boxes and links, measured and placed, so that showing them takes no further work.
struct BoxDiagram {
    struct Box {
        std::uint64_t key = 0; ///< The same from one step to the next.
        BoxFace face;
        QRectF rect;
    };
    struct Link {
        std::size_t from = 0;
        std::size_t to = 0;
        double bend = 0;
        TextBlock label;
        Emphasis emphasis = Emphasis::None;
        Qt::PenStyle line = Qt::SolidLine;
        bool arrow = true;
    };

    std::vector<Box> boxes;
    std::vector<Link> links;
    std::size_t focus = 0; ///< The box to keep in sight.
    /// The keys of a box that this step took away, and of the one that it went into.
    std::optional<std::pair<std::uint64_t, std::uint64_t>> merge;

    [[nodiscard]] QRectF bounds() const;
    /// With the boxes at these places rather than their own.
    void paintLinks(QPainter& painter, const Colors& palette, std::span<const QRectF> places) const;
    void paint(QPainter& painter, const Colors& palette) const;
};

/// Boxes are keyed by node, and rows by fact. `triggers` are the facts to which a rule can be applied.
BoxDiagram diagramOf(const calculus::Picture& picture, std::span<const calculus::FactId> triggers,
                     Budget& budget);
/// One box for each stretch, in their order.
BoxDiagram diagramOf(std::span<const calculus::Segment> outline);

} // namespace alcove
