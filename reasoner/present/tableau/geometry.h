#pragma once

#include "reasoner/present/tableau/picture.h"

namespace alcove::calculus {

// A completion graph is nearly a forest, and is laid out as one. Graphviz would draw its few other edges
// better, but may reorder everything when one label grows, and the eye then loses track between steps.

struct Point {
    double x = 0;
    double y = 0; ///< Grows downwards.
};

struct Box {
    Point corner; ///< Top left.
    Point size;

    [[nodiscard]] Point centre() const { return {corner.x + size.x / 2, corner.y + size.y / 2}; }
};

/// Children in the order given, centred below their parent. `parents` holds positions, or `kNone`.
std::vector<Box> arrangeForest(std::span<const Point> sizes, std::span<const std::uint32_t> parents,
                               Point gap);

/// A cubic Bézier curve from the outline of one box to that of another.
struct Curve {
    std::array<Point, 4> points;

    [[nodiscard]] Point at(double share) const;
};

/// `bend` is how far the middle of the curve lies aside; for a loop it is the loop's size.
Curve curveBetween(const Box& from, const Box& to, double bend);

struct Arrangement {
    std::vector<Box> boxes;
    std::vector<double> bends; ///< For each link, so that it passes beside boxes and other links.
};

/// `sizes` are those of the picture's nodes, and `unit` is the height of a line of text.
Arrangement arrange(const Picture& picture, std::span<const Point> sizes, double unit, Budget& budget);

} // namespace alcove::calculus
