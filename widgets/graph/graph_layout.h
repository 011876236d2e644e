#pragma once

#include "reasoner/base/budget.h"

#include <QPainterPath>
#include <QRectF>

#include <vector>

namespace alcove {

/// A graph to lay out in layers. All lengths are in scene units.
struct GraphSketch {
    /// The way that edges run.
    enum class Direction : std::uint8_t { Down, Right };

    struct Node {
        QSizeF size;
        bool round = false; ///< Edges end on an ellipse, not on a box.
    };
    /// Loops and parallel edges are fine.
    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        QSizeF labelSize;  ///< Room to keep free beside the edge, if any.
        bool ranks = true; ///< Whether it puts `to` in a later layer than `from`.
        int weight = 1;    ///< Heavier edges are kept shorter and straighter.
    };

    std::vector<Node> nodes;
    std::vector<Edge> edges;
    Direction direction = Direction::Down;
    double nodeGap = 18;
    double layerGap = 40;
    bool keepsOrder = false; ///< A node's successors stay in the order of its edges.
    bool joinsSides =
        false; ///< Drawn to the right, edges run from the middle of one side to that of the next.
};

/// In the order of the sketch, with y growing downwards.
struct GraphLayout {
    struct Edge {
        QPainterPath curve; ///< From the outline of `from` to that of `to`.
        QPointF labelCenter;
    };

    std::vector<QRectF> nodes;
    std::vector<Edge> edges;
    QSizeF size;
};

/// Blocks, so call it inside a `Job`. Throws `Interrupted` when the budget ends, or Graphviz fails.
GraphLayout layOut(const GraphSketch& sketch, Budget& budget);

} // namespace alcove
