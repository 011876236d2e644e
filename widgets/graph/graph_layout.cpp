#include "widgets/graph/graph_layout.h"

#include "widgets/graph/layout_process.h"

#include <span>

namespace alcove {
namespace {

QPointF toScene(graphviz::Point point) {
    return {point.x, point.y};
}

graphviz::Request requestFor(const GraphSketch& sketch) {
    const bool runsRight = sketch.direction == GraphSketch::Direction::Right;
    graphviz::Request request{
        {sketch.nodeGap, sketch.layerGap, runsRight, sketch.keepsOrder, runsRight && sketch.joinsSides}};
    for (const GraphSketch::Node& node : sketch.nodes)
        request.nodes.push_back({{node.size.width(), node.size.height()}, node.round});
    for (const GraphSketch::Edge& edge : sketch.edges)
        request.edges.push_back({{edge.labelSize.width(), edge.labelSize.height()},
                                 static_cast<std::uint32_t>(edge.from),
                                 static_cast<std::uint32_t>(edge.to),
                                 edge.ranks,
                                 edge.weight});
    return request;
}

/// A fan of Graphviz's own curves hooks back on itself.
QPainterPath sideToSide(const QRectF& from, const QRectF& to, double layerGap) {
    const QPointF bend(std::max(from.right(), to.left() - layerGap), from.center().y());
    const double middle = (bend.x() + to.left()) / 2;
    QPainterPath curve({from.right(), bend.y()});
    curve.lineTo(bend);
    curve.cubicTo(middle, bend.y(), middle, to.center().y(), to.left(), to.center().y());
    return curve;
}

QPainterPath curveThrough(std::span<const graphviz::Point> points, const QRectF& from, const QRectF& to) {
    QPainterPath curve(points.empty() ? from.center() : toScene(points[0]));
    if (points.empty())
        curve.lineTo(to.center());
    for (std::size_t at = 1; at + 2 < points.size(); at += 3)
        curve.cubicTo(toScene(points[at]), toScene(points[at + 1]), toScene(points[at + 2]));
    return curve;
}

} // namespace

GraphLayout layOut(const GraphSketch& sketch, Budget& budget) {
    if (sketch.nodes.empty())
        return {};
    const graphviz::Reply reply = askLayoutProcess(requestFor(sketch), budget);
    GraphLayout layout{.size = {reply.size.x, reply.size.y}};
    for (std::size_t at = 0; at < sketch.nodes.size(); ++at)
        layout.nodes.emplace_back(QPointF(), sketch.nodes[at].size)
            .moveCenter(toScene(reply.nodes[at].centre));
    const bool joinsSides = sketch.joinsSides && sketch.direction == GraphSketch::Direction::Right;
    for (std::size_t at = 0, begin = 0; at < sketch.edges.size(); begin = reply.edges[at++].curveEnd) {
        const std::size_t from = sketch.edges[at].from;
        const std::size_t to = sketch.edges[at].to;
        const graphviz::Reply::Edge& edge = reply.edges[at];
        const QPainterPath curve =
            joinsSides && reply.nodes[to].layer == reply.nodes[from].layer + 1
                ? sideToSide(layout.nodes[from], layout.nodes[to], sketch.layerGap)
                : curveThrough(std::span(reply.curves).subspan(begin, edge.curveEnd - begin),
                               layout.nodes[from], layout.nodes[to]);
        layout.edges.push_back(
            {curve, edge.hasLabel != 0 ? toScene(edge.labelCentre) : curve.pointAtPercent(0.5)});
    }
    return layout;
}

} // namespace alcove
