// alcove-layout: lays out the graphs that arrive on the socket that is its standard input, with Graphviz's
// dot.
//
// Graphviz keeps global state, cannot be interrupted, and ends the process when it runs out of memory or
// trips over a graph. In a process of its own it can be killed at once, and takes no unsaved text with it.
// This also keeps its EPL code out of the programs that link GPL code.

#include "widgets/graph/graphviz/protocol.h"

#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <optional>
#include <string>
#include <thread>

#include <poll.h>
#include <unistd.h>

namespace alcove::graphviz {
namespace {

constexpr double kPointsPerInch = 72;
/// Dense graphs take minutes at full effort.
constexpr std::size_t kMostEdgesAtFullEffort = 400;

// Graphviz 2.42 takes no const strings, but leaves them alone.
char* unconst(const char* text) {
    return const_cast<char*>(text);
}

void setAttribute(void* object, const char* name, const std::string& value) {
    agsafeset(object, unconst(name), unconst(value.c_str()), unconst(""));
}

std::string inches(double points) {
    return std::to_string(std::round(points / kPointsPerInch * 10'000) / 10'000);
}

/// One request as a cgraph graph.
class DotGraph {
public:
    explicit DotGraph(const Request& request) : graph_(agopen(unconst("g"), Agdirected, nullptr)) {
        setAttribute(graph_, "rankdir", request.settings.runsRight != 0 ? "LR" : "TB");
        setAttribute(graph_, "nodesep", inches(request.settings.nodeGap));
        setAttribute(graph_, "ranksep", inches(request.settings.layerGap));
        if (request.settings.keepsOrder != 0)
            setAttribute(graph_, "ordering", "out");
        if (request.edges.size() > kMostEdgesAtFullEffort) {
            setAttribute(graph_, "nslimit", "2");
            setAttribute(graph_, "mclimit", "0.3");
        }
        for (const Request::Node& node : request.nodes)
            addNode(node);
        for (const Request::Edge& edge : request.edges)
            addEdge(edge, request.settings.joinsSides != 0);
    }
    ~DotGraph() { agclose(graph_); }
    DotGraph(const DotGraph&) = delete;
    DotGraph& operator=(const DotGraph&) = delete;

    std::optional<Reply> layOut(GVC_t* context) {
        if (gvLayout(context, graph_, "dot") != 0)
            return std::nullopt;
        const boxf bounds = GD_bb(graph_);
        const auto fromCorner = [&](pointf point) {
            return Point{point.x - bounds.LL.x, bounds.UR.y - point.y};
        };
        Reply reply{{bounds.UR.x - bounds.LL.x, bounds.UR.y - bounds.LL.y}};
        for (Agnode_t* node : nodes_)
            reply.nodes.push_back({fromCorner(ND_coord(node)), ND_rank(node)});
        for (Agedge_t* edge : edges_) {
            if (const splines* curves = ED_spl(edge); curves != nullptr && curves->size > 0)
                for (int at = 0; at < curves->list[0].size; ++at)
                    reply.curves.push_back(fromCorner(curves->list[0].list[at]));
            const textlabel_t* label = ED_label(edge);
            reply.edges.push_back({label != nullptr ? fromCorner(label->pos) : Point(), label != nullptr,
                                   static_cast<std::uint32_t>(reply.curves.size())});
        }
        gvFreeLayout(context, graph_);
        return reply;
    }

private:
    void addNode(const Request::Node& node) {
        Agnode_t* added = agnode(graph_, std::to_string(nodes_.size()).data(), 1);
        setAttribute(added, "label", "");
        setAttribute(added, "shape", node.isRound != 0 ? "ellipse" : "box");
        setAttribute(added, "fixedsize", "true");
        setAttribute(added, "width", inches(node.size.x));
        setAttribute(added, "height", inches(node.size.y));
        nodes_.push_back(added);
    }

    void addEdge(const Request::Edge& edge, bool joinsSides) {
        Agedge_t* added = agedge(graph_, nodes_.at(edge.from), nodes_.at(edge.to), nullptr, 1);
        setAttribute(added, "dir", "none");
        setAttribute(added, "constraint", edge.ranks != 0 ? "true" : "false");
        setAttribute(added, "weight", std::to_string(edge.weight));
        if (joinsSides) {
            setAttribute(added, "tailport", "e");
            setAttribute(added, "headport", "w");
        }
        if (edge.labelSize.x > 0 && edge.labelSize.y > 0) {
            // An empty table is the one label whose size does not depend on Graphviz's fonts.
            const auto cell = [](double size) {
                return std::to_string(std::clamp(std::lround(size), 12L, 60'000L));
            };
            std::string table = R"(<table border="0" fixedsize="true" width=")" + cell(edge.labelSize.x + 6) +
                                R"(" height=")" + cell(edge.labelSize.y) + R"("><tr><td></td></tr></table>)";
            char* html = agstrdup_html(graph_, table.data());
            agsafeset(added, unconst("label"), html, unconst(""));
            agstrfree(graph_, html);
        }
        edges_.push_back(added);
    }

    Agraph_t* graph_;
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
};

/// Also in the middle of a layout, which a window that has crashed would otherwise leave running.
void endWhenSocketCloses() {
    pollfd socket{STDIN_FILENO, POLLRDHUP, 0};
    while (poll(&socket, 1, -1) < 0 && errno == EINTR) {
    }
    std::_Exit(EXIT_SUCCESS);
}

int serve() {
    std::thread(endWhenSocketCloses).detach();
    agseterr(AGMAX);
    GVC_t* context = gvContext();
    for (Request request; transfer(STDIN_FILENO, Transfer::Receive, request);) {
        std::optional<Reply> reply = DotGraph(request).layOut(context);
        if (!reply || !transfer(STDIN_FILENO, Transfer::Send, *reply))
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}

} // namespace
} // namespace alcove::graphviz

int main() {
    try {
        std::_Exit(alcove::graphviz::serve());
    } catch (const std::exception&) {
        return EXIT_FAILURE;
    }
}
