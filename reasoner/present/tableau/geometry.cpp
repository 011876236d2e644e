#include "reasoner/present/tableau/geometry.h"

#include <cmath>

namespace alcove::calculus {
namespace {

Point between(Point from, Point to, double share) {
    return {from.x + (to.x - from.x) * share, from.y + (to.y - from.y) * share};
}

bool covers(const Box& box, Point point, double margin) {
    const Point centre = box.centre();
    return std::abs(point.x - centre.x) < box.size.x / 2 + margin &&
           std::abs(point.y - centre.y) < box.size.y / 2 + margin;
}

/// Where the ray from the box's centre to `target` leaves the box.
Point exitTowards(const Box& box, Point target) {
    const Point centre = box.centre();
    const double reach =
        std::max(std::abs(target.x - centre.x) / box.size.x, std::abs(target.y - centre.y) / box.size.y);
    return reach > 0 ? between(centre, target, 0.5 / reach) : centre;
}

/// Generated nodes hang below their parents. The others are joined into trees along their edges.
std::vector<std::uint32_t> spanningForest(const Picture& picture) {
    const std::size_t count = picture.nodes.size();
    std::vector<std::uint32_t> parents(count, kNone);
    std::vector<std::vector<std::uint32_t>> linkedRoots(count);
    const auto isRoot = [&](std::size_t at) { return picture.nodes[at].parent == kNone; };
    for (const Picture::Link& link : picture.links) {
        if (link.type != Picture::Link::Type::Roles)
            continue;
        if (picture.nodes[link.to].parent == picture.nodes[link.from].id) {
            parents[link.to] = link.from;
        } else if (isRoot(link.from) && isRoot(link.to)) {
            linkedRoots[link.from].push_back(link.to);
            linkedRoots[link.to].push_back(link.from);
        }
    }
    std::vector<bool> placed(count);
    for (std::uint32_t first = 0; first < count; ++first) {
        std::vector<std::uint32_t> queue{first};
        placed[first] = true;
        for (std::size_t next = 0; next < queue.size(); ++next) {
            for (const std::uint32_t other : linkedRoots[queue[next]]) {
                if (!placed[other]) {
                    placed[other] = true;
                    parents[other] = queue[next];
                    queue.push_back(other);
                }
            }
        }
    }
    return parents;
}

/// How much of the curve runs through boxes, and whether its label would meet another.
int obstruction(const Curve& curve, const Picture::Link& link, std::span<const Box> boxes,
                std::span<const Point> labels, double unit) {
    constexpr int kSamples = 16;
    int cost = 0;
    for (int sample = 1; sample < kSamples; ++sample) {
        const Point point = curve.at(static_cast<double>(sample) / kSamples);
        for (std::size_t at = 0; at < boxes.size(); ++at)
            cost += covers(boxes[at], point, at == link.from || at == link.to ? 0 : unit / 2) ? 1 : 0;
    }
    const Point middle = curve.at(0.5);
    for (const Point label : labels)
        cost += std::abs(label.x - middle.x) < 3 * unit && std::abs(label.y - middle.y) < 1.1 * unit ? 4 : 0;
    return cost;
}

double leastObstructedBend(const Picture::Link& link, std::span<const Box> boxes,
                           std::span<const Point> labels, double unit) {
    double best = 0;
    int bestCost = std::numeric_limits<int>::max();
    for (const double lines : {0, 2, -2, 4, -4, 6, -6, 9, -9, 13, -13, 18, -18}) {
        if (link.from == link.to && lines <= 0)
            continue;
        const int cost = obstruction(curveBetween(boxes[link.from], boxes[link.to], lines * unit), link,
                                     boxes, labels, unit);
        if (cost < bestCost) {
            best = lines * unit;
            bestCost = cost;
        }
        if (cost == 0)
            break;
    }
    return best;
}

} // namespace

std::vector<Box> arrangeForest(std::span<const Point> sizes, std::span<const std::uint32_t> parents,
                               Point gap) {
    // Position `count` stands for a parent of all roots.
    const std::size_t count = sizes.size();
    std::vector<std::vector<std::size_t>> children(count + 1);
    for (std::size_t at = 0; at < count; ++at)
        children[parents[at] == kNone ? count : parents[at]].push_back(at);
    std::vector<std::size_t> order{count};
    for (std::size_t next = 0; next < order.size(); ++next)
        for (const std::size_t child : children[order[next]])
            order.push_back(child);

    std::vector<double> below(count + 1, -gap.x);
    const auto widthOf = [&](std::size_t at) { return std::max(sizes[at].x, below[at]); };
    for (auto at = order.rbegin(); at != order.rend(); ++at)
        for (const std::size_t child : children[*at])
            below[*at] += widthOf(child) + gap.x;

    std::vector<Box> boxes(count);
    for (const std::size_t at : order) {
        double left = (at == count ? 0 : boxes[at].centre().x) - below[at] / 2;
        const double top = at == count ? 0 : boxes[at].corner.y + boxes[at].size.y + gap.y;
        for (const std::size_t child : children[at]) {
            boxes[child] = {{left + (widthOf(child) - sizes[child].x) / 2, top}, sizes[child]};
            left += widthOf(child) + gap.x;
        }
    }
    return boxes;
}

Point Curve::at(double share) const {
    const Point middle = between(points[1], points[2], share);
    return between(between(between(points[0], points[1], share), middle, share),
                   between(middle, between(points[2], points[3], share), share), share);
}

Curve curveBetween(const Box& from, const Box& to, double bend) {
    const Point start = from.centre();
    const Point end = to.centre();
    const double length = std::hypot(end.x - start.x, end.y - start.y);
    if (length < 1) {
        const double side = from.corner.x + from.size.x;
        const double half = std::min(from.size.y / 3, bend / 3);
        return {{{{side, start.y - half},
                  {side + bend, start.y - 2 * half},
                  {side + bend, start.y + 2 * half},
                  {side, start.y + half}}}};
    }
    const double bottom = from.corner.y + from.size.y;
    if (bend == 0 && bottom < to.corner.y) {
        // From the lower side to the upper side, so that it passes no sibling.
        const Point first{std::clamp(end.x, start.x - from.size.x / 4, start.x + from.size.x / 4), bottom};
        const Point last{end.x, to.corner.y};
        return {{first, between(first, last, 1.0 / 3), between(first, last, 2.0 / 3), last}};
    }
    const Point middle = between(exitTowards(from, end), exitTowards(to, start), 0.5);
    const Point control{middle.x + 2 * bend * (end.y - start.y) / length,
                        middle.y - 2 * bend * (end.x - start.x) / length};
    const Point first = exitTowards(from, control);
    const Point last = exitTowards(to, control);
    return {{first, between(first, control, 2.0 / 3), between(last, control, 2.0 / 3), last}};
}

Arrangement arrange(const Picture& picture, std::span<const Point> sizes, double unit, Budget& budget) {
    const std::vector<std::uint32_t> parents = spanningForest(picture);
    const bool sideways = std::ranges::any_of(picture.links, [&](const Picture::Link& link) {
        return link.from == link.to || link.type == Picture::Link::Type::Distinct;
    });
    Arrangement arrangement{arrangeForest(sizes, parents, {(sideways ? 2.6 : 1.2) * unit, 2.6 * unit})};
    arrangement.bends.resize(picture.links.size());
    std::vector<Point> labels;
    for (const bool inTree : {true, false}) {
        for (std::size_t at = 0; at < picture.links.size(); ++at) {
            budget.poll();
            const Picture::Link& link = picture.links[at];
            if (inTree != (link.type == Picture::Link::Type::Roles && parents[link.to] == link.from))
                continue;
            if (!inTree)
                arrangement.bends[at] = leastObstructedBend(link, arrangement.boxes, labels, unit);
            labels.push_back(
                curveBetween(arrangement.boxes[link.from], arrangement.boxes[link.to], arrangement.bends[at])
                    .at(0.5));
        }
    }
    return arrangement;
}

} // namespace alcove::calculus
