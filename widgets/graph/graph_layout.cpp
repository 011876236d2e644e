#include "widgets/graph/graph_layout.h"

#include <QLineF>

#include <gvc.h>

#include <atomic>
#include <clocale>
#include <condition_variable>
#include <deque>
#include <thread>

namespace alcove {
namespace {

constexpr MessageType kLayoutFailed = messageType("layout-failed", "Graphviz could not lay out the diagram");
constexpr double kPointsPerInch = 72;

std::atomic<bool> graphvizAtWork = false;

// Graphviz 2.42 takes no const strings, but leaves them alone.
char* unconst(const char* text) {
    return const_cast<char*>(text);
}

void setAttribute(void* object, const char* name, const QByteArray& value) {
    agsafeset(object, unconst(name), unconst(value.constData()), unconst(""));
}

QByteArray inches(double points) {
    return QByteArray::number(points / kPointsPerInch, 'f', 4);
}

/// One sketch as a cgraph graph.
class DotGraph {
public:
    explicit DotGraph(const GraphSketch& sketch)
        : sketch_(sketch), graph_(agopen(unconst("g"), Agdirected, nullptr)) {
        setAttribute(graph_, "rankdir", sketch.direction == GraphSketch::Direction::Down ? "TB" : "LR");
        setAttribute(graph_, "nodesep", inches(sketch.nodeGap));
        setAttribute(graph_, "ranksep", inches(sketch.layerGap));
        if (sketch.keepsOrder)
            setAttribute(graph_, "ordering", "out");
        if (sketch.edges.size() > 400) { // Dense graphs take minutes at full effort.
            setAttribute(graph_, "nslimit", "2");
            setAttribute(graph_, "mclimit", "0.3");
        }
        for (const GraphSketch::Node& node : sketch.nodes)
            addNode(node);
        for (const GraphSketch::Edge& edge : sketch.edges)
            addEdge(edge);
    }
    ~DotGraph() { agclose(graph_); }
    DotGraph(const DotGraph&) = delete;
    DotGraph& operator=(const DotGraph&) = delete;

    std::optional<GraphLayout> layOut(GVC_t* context) {
        if (gvLayout(context, graph_, "dot") != 0)
            return std::nullopt;
        const boxf bounds = GD_bb(graph_);
        origin_ = {bounds.LL.x, bounds.UR.y};
        GraphLayout layout;
        layout.size = {bounds.UR.x - bounds.LL.x, bounds.UR.y - bounds.LL.y};
        for (std::size_t i = 0; i < nodes_.size(); ++i)
            layout.nodes.emplace_back(QPointF(), sketch_.nodes[i].size)
                .moveCenter(toScene(ND_coord(nodes_[i])));
        for (std::size_t i = 0; i < edges_.size(); ++i)
            layout.edges.push_back(
                readEdge(edges_[i], layout.nodes[sketch_.edges[i].from], layout.nodes[sketch_.edges[i].to]));
        gvFreeLayout(context, graph_);
        return layout;
    }

private:
    [[nodiscard]] bool joinsSides() const {
        return sketch_.joinsSides && sketch_.direction == GraphSketch::Direction::Right;
    }

    void addNode(const GraphSketch::Node& node) {
        Agnode_t* added = agnode(graph_, QByteArray::number(qulonglong{nodes_.size()}).data(), 1);
        setAttribute(added, "label", "");
        setAttribute(added, "shape", node.round ? "ellipse" : "box");
        setAttribute(added, "fixedsize", "true");
        setAttribute(added, "width", inches(node.size.width()));
        setAttribute(added, "height", inches(node.size.height()));
        nodes_.push_back(added);
    }

    void addEdge(const GraphSketch::Edge& edge) {
        Agedge_t* added = agedge(graph_, nodes_.at(edge.from), nodes_.at(edge.to), nullptr, 1);
        setAttribute(added, "dir", "none");
        setAttribute(added, "constraint", edge.ranks ? "true" : "false");
        setAttribute(added, "weight", QByteArray::number(edge.weight));
        if (joinsSides()) {
            setAttribute(added, "tailport", "e");
            setAttribute(added, "headport", "w");
        }
        if (!edge.labelSize.isEmpty()) {
            // An empty table is the one label whose size does not depend on Graphviz's fonts.
            QByteArray table =
                QString(
                    R"(<table border="0" fixedsize="true" width="%1" height="%2"><tr><td></td></tr></table>)")
                    .arg(std::clamp(qRound(edge.labelSize.width()) + 6, 12, 60'000))
                    .arg(std::clamp(qRound(edge.labelSize.height()), 12, 60'000))
                    .toLatin1();
            char* html = agstrdup_html(graph_, table.data());
            agsafeset(added, unconst("label"), html, unconst(""));
            agstrfree(graph_, html);
        }
        edges_.push_back(added);
    }

    [[nodiscard]] QPointF toScene(pointf point) const {
        return {point.x - origin_.x(), origin_.y() - point.y};
    }

    [[nodiscard]] GraphLayout::Edge readEdge(Agedge_t* edge, const QRectF& from, const QRectF& to) const {
        GraphLayout::Edge result;
        if (joinsSides() && ND_rank(aghead(edge)) == ND_rank(agtail(edge)) + 1) {
            // A fan of Graphviz's own curves hooks back on itself.
            const QPointF bend(std::max(from.right(), to.left() - sketch_.layerGap), from.center().y());
            const double middle = (bend.x() + to.left()) / 2;
            result.curve.moveTo(from.right(), bend.y());
            result.curve.lineTo(bend);
            result.curve.cubicTo(middle, bend.y(), middle, to.center().y(), to.left(), to.center().y());
        } else if (const splines* curves = ED_spl(edge); curves != nullptr && curves->size > 0) {
            const bezier& curve = curves->list[0];
            result.curve.moveTo(toScene(curve.list[0]));
            for (int i = 1; i + 2 < curve.size; i += 3)
                result.curve.cubicTo(toScene(curve.list[i]), toScene(curve.list[i + 1]),
                                     toScene(curve.list[i + 2]));
        } else {
            result.curve.moveTo(from.center());
            result.curve.lineTo(to.center());
        }
        const textlabel_t* label = ED_label(edge);
        result.labelCenter = label != nullptr ? toScene(label->pos) : result.curve.pointAtPercent(0.5);
        return result;
    }

    const GraphSketch& sketch_;
    Agraph_t* graph_;
    std::vector<Agnode_t*> nodes_;
    std::vector<Agedge_t*> edges_;
    QPointF origin_;
};

/// Graphviz keeps global state, so this thread makes all its calls. It is never joined.
class GraphvizThread {
public:
    static GraphvizThread& instance() {
        static auto* const thread = new GraphvizThread;
        return *thread;
    }

    GraphLayout layOut(const GraphSketch& sketch, const std::stop_token& stop) {
        const auto request = std::make_shared<Request>(Request{sketch});
        std::unique_lock lock(mutex_);
        requests_.push_back(request);
        changed_.notify_all();
        if (!changed_.wait(lock, stop, [&] { return request->done; })) {
            std::erase(requests_, request);
            throw Interrupted({kStopped});
        }
        if (!request->layout)
            throw Interrupted({kLayoutFailed});
        return std::move(*request->layout);
    }

private:
    struct Request {
        GraphSketch sketch;
        std::optional<GraphLayout> layout;
        bool done = false;
    };

    GraphvizThread() {
        std::thread([this] { serve(); }).detach();
    }

    [[noreturn]] void serve() {
        uselocale(newlocale(LC_ALL_MASK, "C", nullptr)); // Graphviz reads numbers with strtod.
        agseterr(AGMAX);
        graphvizAtWork = true;
        GVC_t* context = gvContext();
        std::unique_lock lock(mutex_);
        while (true) {
            graphvizAtWork = false;
            changed_.wait(lock, [this] { return !requests_.empty(); });
            graphvizAtWork = true;
            const std::shared_ptr<Request> request = requests_.front();
            requests_.pop_front();
            lock.unlock();
            try {
                request->layout = DotGraph(request->sketch).layOut(context);
            } catch (const std::exception&) {
                request->layout.reset();
            }
            lock.lock();
            request->done = true;
            changed_.notify_all();
        }
    }

    std::mutex mutex_;
    std::condition_variable_any changed_;
    std::deque<std::shared_ptr<Request>> requests_;
};

} // namespace

bool isLayingOut() {
    return graphvizAtWork;
}

GraphLayout layOut(const GraphSketch& sketch, Budget& budget) {
    return sketch.nodes.empty() ? GraphLayout() : GraphvizThread::instance().layOut(sketch, budget.stop);
}

} // namespace alcove
