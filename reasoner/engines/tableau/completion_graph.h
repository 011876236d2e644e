#pragma once

#include "reasoner/engines/tableau/label.h"
#include "reasoner/engines/tableau/rules.h"

#include <absl/container/inlined_vector.h>

#include <memory>
#include <queue>

namespace alcove::tableau {

struct Decomposition;

/// Each edge is kept at both ends, with the inverse role at the far one.
struct Edge {
    NodeId to;
    Role role;
    Reason why;
};

/// The nodes of one group are pairwise different.
struct Membership {
    std::uint32_t group;
    Reason why;
};

enum class NodeSort : std::uint8_t { Nominal, Blockable, Data };

struct Node {
    NodeSort sort = NodeSort::Blockable;
    /// False once merged, or pruned with a merged ancestor.
    bool alive = true;
    NodeId parent = kNoNode;
    NodeId mergedInto = kNoNode;
    Reason mergeReason = kNoReason;

    Label label;
    // Parts of the label, by form.
    std::vector<Fact> universals;
    std::vector<Fact> atMosts;
    std::vector<Fact> disjunctions;
    std::vector<Fact> atLeasts;
    std::vector<Edge> edges;
    std::vector<Membership> groups;

    /// The disjunctions and ≥ restrictions before these positions are met.
    std::uint32_t nextDisjunction = 0;
    std::uint32_t nextAtLeast = 0;
    /// Set where successors are counted by the algebraic method.
    std::shared_ptr<const Decomposition> decomposition;

    // Hints, which backtracking does not restore.
    bool onAgenda = false;
    bool blocked = false;
    bool mayGenerate = false;
    NodeId blocker = kNoNode;
    NodeId firstChild = kNoNode;
    std::uint64_t signatureAtGeneration = 0;
    std::uint64_t signatureAtSaturation = 0;
    std::size_t placeInRecountQueue = 0;
};

/// The completion graph, the work that its changes call for, and the trail that undoes them.
/// A change that would contradict it records a clash instead.
class CompletionGraph {
public:
    struct Work {
        NodeId node;
        std::uint32_t position; ///< In the node's facts or edges.
        bool isEdge;
    };

    /// A state in which no `Work` and no data check was waiting.
    struct Checkpoint {
        std::size_t trail;
        std::size_t reasons;
        std::size_t recounts;
        std::size_t nextRecount;
    };

    explicit CompletionGraph(Rules& rules) : rules_(rules) {}

    Reasons reasons;

    [[nodiscard]] NodeId size() const { return size_; }
    [[nodiscard]] Node& operator[](NodeId node) { return *nodes_[node]; }
    [[nodiscard]] const Node& operator[](NodeId node) const { return *nodes_[node]; }
    /// The node that this one has been merged into, or itself. Individual i starts as node i.
    [[nodiscard]] NodeId resolve(NodeId node) const;
    [[nodiscard]] std::span<const NodeId> members(std::uint32_t group) const { return groups_[group]; }

    NodeId addNode(NodeSort sort, NodeId parent, Reason why);
    void addFact(NodeId node, Lit lit, Reason first, Reason second = kNoReason);
    void addEdge(NodeId from, NodeId to, Role role, Reason why);
    void makeDifferent(std::span<const NodeId> nodes, Reason why);
    /// Keeps a nominal rather than a blockable node, and otherwise the older one.
    void merge(NodeId first, NodeId second, Reason why);
    /// Removes the node and its descendants.
    void prune(NodeId node);
    void advance(NodeId node, std::uint32_t nextDisjunction, std::uint32_t nextAtLeast);
    void setDecomposition(NodeId node, std::shared_ptr<const Decomposition> decomposition);

    /// Why there is an edge whose role is included in the given one, or `kNoReason`.
    [[nodiscard]] Reason findEdge(NodeId from, NodeId to, Role role) const;
    /// The live nodes that the role leads to, each once, with the edge's reason.
    [[nodiscard]] std::vector<Edge> neighbours(NodeId node, Role role) const;
    /// Why two nodes are known to differ.
    [[nodiscard]] std::optional<std::pair<Reason, Reason>> findDifference(NodeId first, NodeId second) const;

    void clash(Reason why) {
        if (!clash_)
            clash_ = why;
    }
    [[nodiscard]] std::optional<Reason> currentClash() const { return clash_; }

    std::optional<Work> takeWork();
    /// Whether there is no clash, and no `Work` or data check is waiting.
    [[nodiscard]] bool isPropagated() const {
        return !clash_ && nextWork_ == work_.size() && uncheckedData.empty();
    }
    /// Data nodes whose constraints have grown.
    std::vector<NodeId> uncheckedData;
    /// Asks for the node's ≤ restrictions to be checked.
    void recount(NodeId node);
    [[nodiscard]] NodeId nextRecount() const {
        return nextRecount_ < recounts_.size() ? recounts_[nextRecount_] : kNoNode;
    }
    void finishRecount() { ++nextRecount_; }
    /// The agenda holds the nodes that may have open disjunctions or ≥ restrictions, the oldest first.
    void schedule(NodeId node);
    NodeId nextOnAgenda();
    void finishAgendaItem();
    /// No blockable node before this one has changed, nor has its parent, since it was last reset.
    NodeId firstChanged = 0;

    [[nodiscard]] Checkpoint checkpoint() const {
        return {trail_.size(), reasons.size(), recounts_.size(), nextRecount_};
    }
    void backtrack(const Checkpoint& to);

private:
    enum class Change : std::uint8_t { Node, Fact, Edge, Group, Membership, Pruning, Cursors, Decomposition };
    struct TrailEntry {
        Change change;
        NodeId node;
        std::uint32_t first = 0;
        std::uint32_t second = 0;
    };

    std::vector<Fact>* listFor(Node& node, Lit lit) const;
    void addHalfEdge(NodeId from, Edge edge);
    void joinGroup(NodeId node, std::uint32_t group, Reason why);
    void touch(NodeId node);
    void undo(const TrailEntry& entry);

    Rules& rules_;
    /// Those from `size_` on are spare, and keep their memory.
    std::vector<std::unique_ptr<Node>> nodes_;
    NodeId size_ = 0;
    std::vector<std::vector<NodeId>> groups_;
    std::vector<TrailEntry> trail_;
    std::vector<std::shared_ptr<const Decomposition>> replacedDecompositions_;
    std::optional<Reason> clash_;
    std::vector<Work> work_;
    std::size_t nextWork_ = 0;
    std::vector<NodeId> recounts_;
    std::size_t nextRecount_ = 0;
    std::priority_queue<NodeId, std::vector<NodeId>, std::greater<>> agenda_;
};

} // namespace alcove::tableau
