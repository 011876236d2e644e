#include "widgets/views/methods/scene_diagram.h"

#include "widgets/graph/graph_layout.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <cmath>
#include <numeric>
#include <set>

namespace alcove {
namespace {

using procedures::Mark;
using procedures::SceneGraph;

constexpr double kSceneGap = 26;
constexpr double kSceneLayerGap = 54;
constexpr double kWidestEdgeLabel = 190;
constexpr double kWidestSceneBox = 320;
constexpr double kLoopSize = 46;
constexpr double kLoopLabelGap = 16;
/// How far a loop reaches, for its bend.
constexpr double kLoopTipShare = 0.75;
constexpr double kLeastBend = 16;

/// Nodes that edges connect, and those edges.
struct Island {
    std::vector<std::size_t> nodes;
    std::vector<std::size_t> edges;

    [[nodiscard]] std::size_t positionOf(std::size_t node) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(nodes, node) - nodes.begin());
    }
};

std::vector<Island> islandsOf(const SceneGraph& graph) {
    std::vector<std::size_t> firsts(graph.nodes.size());
    std::iota(firsts.begin(), firsts.end(), 0);
    for (const SceneGraph::Edge& edge : graph.edges) {
        const auto [kept, dropped] = std::minmax({firsts[edge.from], firsts[edge.to]});
        std::ranges::replace(firsts, dropped, kept);
    }
    std::vector<Island> islands(graph.nodes.size());
    for (std::size_t node = 0; node < graph.nodes.size(); ++node)
        islands[firsts[node]].nodes.push_back(node);
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        islands[firsts[graph.edges[edge].from]].edges.push_back(edge);
    std::erase_if(islands, [](const Island& island) { return island.nodes.empty(); });
    return islands;
}

/// False if the island is no tree.
bool placeAsTree(const Island& island, BoxDiagram& diagram) {
    if (island.edges.size() + 1 != island.nodes.size())
        return false;
    std::vector<std::uint32_t> parents(island.nodes.size(), calculus::kNone);
    std::vector<calculus::Point> sizes;
    sizes.reserve(island.nodes.size());
    for (const std::size_t node : island.nodes)
        sizes.push_back({diagram.boxes[node].rect.width(), diagram.boxes[node].rect.height()});
    for (const std::size_t edge : island.edges) {
        const BoxDiagram::Link& link = diagram.links[edge];
        const std::size_t child = island.positionOf(link.to);
        if (std::exchange(parents[child], island.positionOf(link.from)) != calculus::kNone)
            return false;
        // Labels stand halfway to the children, where those are closer together.
        sizes[child].x = std::max(sizes[child].x, 1.5 * link.label.size().width());
    }
    const std::vector<calculus::Box> places =
        calculus::arrangeForest(sizes, parents, {kSceneGap, kSceneLayerGap});
    for (std::size_t at = 0; at < places.size(); ++at)
        diagram.boxes[island.nodes[at]].rect.moveCenter({places[at].centre().x, places[at].centre().y});
    return true;
}

/// Graphviz places the boxes. A link is one arc, so that it can glide, through the middle of Graphviz's
/// curve.
void placeInLayers(const Island& island, BoxDiagram& diagram, Budget& budget) {
    GraphSketch sketch{.nodeGap = kSceneGap, .layerGap = kSceneLayerGap * 0.7};
    for (const std::size_t node : island.nodes)
        sketch.nodes.push_back({diagram.boxes[node].rect.size()});
    std::multiset<std::pair<std::size_t, std::size_t>> ends;
    for (const std::size_t edge : island.edges) {
        const BoxDiagram::Link& link = diagram.links[edge];
        const double loop = link.from == link.to ? kLoopSize / 2 : 0;
        // The same room for a short label as for none keeps the layout still while edges appear.
        sketch.edges.push_back({island.positionOf(link.from), island.positionOf(link.to),
                                QSizeF(std::max(24.0, link.label.size().width()) + loop, 20)});
        ends.insert(std::minmax(link.from, link.to));
    }
    const GraphLayout layout = layOut(sketch, budget);
    for (std::size_t at = 0; at < island.nodes.size(); ++at)
        diagram.boxes[island.nodes[at]].rect.moveCenter(layout.nodes[at].center());
    std::map<std::pair<std::size_t, std::size_t>, int> earlier;
    std::map<std::size_t, double> loopsEnd;
    for (std::size_t at = 0; at < island.edges.size(); ++at) {
        BoxDiagram::Link& link = diagram.links[island.edges[at]];
        const int rank = earlier[{link.from, link.to}]++;
        const QLineF line(diagram.boxes[link.from].rect.center(), diagram.boxes[link.to].rect.center());
        if (link.from == link.to) {
            // The label stands at the loop's tip, clear of the box and of the labels of smaller loops.
            const double half = link.label.size().width() / 2 + kLoopLabelGap;
            link.bend = std::max(kLoopSize, (loopsEnd[link.from] + half) / kLoopTipShare);
            loopsEnd[link.from] = link.bend * kLoopTipShare + half;
        } else if (ends.count(std::minmax(link.from, link.to)) > 1) {
            link.bend = std::max(kLeastBend, link.label.size().width() / 2 + 8) * (2 * rank + 1);
        } else if (!layout.edges[at].curve.isEmpty()) {
            const QPointF aside = layout.edges[at].curve.pointAtPercent(0.5) - line.center();
            const double bend = (aside.x() * line.dy() - aside.y() * line.dx()) / line.length();
            link.bend = std::abs(bend) < kLeastBend ? 0 : bend;
        }
    }
}

/// In rows, which break by the number of nodes and not by their sizes, so that they stay as labels grow.
void packIslands(std::span<const Island> islands, BoxDiagram& diagram) {
    const auto weightOf = [](const Island& island) {
        return std::sqrt(static_cast<double>(island.nodes.size()));
    };
    const double capacity = std::max(3.0, 1.15 * std::sqrt(static_cast<double>(diagram.boxes.size())));
    double top = 0;
    for (std::size_t first = 0, end = 0; first < islands.size(); first = end) {
        double weight = 0;
        double left = 0;
        double height = 0;
        for (; end < islands.size() && (end == first || weight + weightOf(islands[end]) <= capacity); ++end) {
            QRectF bounds;
            for (const std::size_t node : islands[end].nodes)
                bounds |= diagram.boxes[node].rect;
            for (const std::size_t edge : islands[end].edges) {
                const BoxDiagram::Link& link = diagram.links[edge];
                const double reach = std::abs(link.bend) + link.label.size().width() / 2;
                const QRectF ends = diagram.boxes[link.from].rect | diagram.boxes[link.to].rect;
                bounds |= link.from == link.to
                              ? ends.adjusted(0, 0, reach, 0)
                              : QRectF(ends.center() - QPointF(reach, 0), QSizeF(2 * reach, 1));
            }
            for (const std::size_t node : islands[end].nodes)
                diagram.boxes[node].rect.translate(QPointF(left, top) - bounds.topLeft());
            weight += weightOf(islands[end]);
            left += bounds.width() + kSceneGap;
            height = std::max(height, bounds.height());
        }
        for (const Island& island : islands.subspan(first, end - first))
            for (const std::size_t node : island.nodes)
                diagram.boxes[node].rect.translate(-left / 2, 0);
        top += height + kSceneGap;
    }
}

} // namespace

Emphasis emphasisOf(Mark mark) {
    constexpr std::array kEmphases{Emphasis::None,  Emphasis::Premise, Emphasis::Added,
                                   Emphasis::Clash, Emphasis::Lit,     Emphasis::Clash};
    return kEmphases[static_cast<std::size_t>(mark)];
}

BoxDiagram diagramOf(const SceneGraph& graph, Budget& budget) {
    BoxDiagram diagram{.focus = graph.focus < graph.nodes.size() ? graph.focus : 0};
    for (const SceneGraph::Node& node : graph.nodes) {
        budget.poll();
        const char* sign = emphasisOf(node.mark) == Emphasis::Clash ? "✗ "
                           : node.mark == Mark::Lit                 ? "★ "
                                                                    : "";
        BoxFace face(toQString(sign + node.title), BoxFace::kFontPixels, kWidestSceneBox);
        for (const SceneGraph::Line& line : node.lines)
            face.addRow(toQString(line.text), 0, emphasisOf(line.mark));
        for (const Message& note : node.notes)
            face.addNote(translated(note));
        face.emphasis = emphasisOf(node.mark);
        face.dashed = node.dashed;
        face.faded = node.mark == Mark::Gone;
        const QRectF rect({}, face.size());
        diagram.boxes.push_back({node.key, std::move(face), rect});
    }
    for (const SceneGraph::Edge& edge : graph.edges)
        diagram.links.push_back(
            {edge.from, edge.to, 0,
             TextBlock(toQString(edge.label), diagramFont(BoxFace::kFontPixels), kWidestEdgeLabel, 2),
             edge.mark == Mark::Gone ? Emphasis::None : emphasisOf(edge.mark),
             edge.dashed ? Qt::DashLine : Qt::SolidLine});

    const std::vector<Island> islands = islandsOf(graph);
    for (const Island& island : islands)
        if (!placeAsTree(island, diagram))
            placeInLayers(island, diagram, budget);
    packIslands(islands, diagram);

    std::vector<BoxDiagram::Link> drawn;
    for (std::size_t edge = 0; edge < graph.edges.size(); ++edge)
        if (!graph.edges[edge].hidden)
            drawn.push_back(std::move(diagram.links[edge]));
    diagram.links = std::move(drawn);
    return diagram;
}

} // namespace alcove
