#pragma once

#include "reasoner/textbook/tableau/problem.h"

namespace alcove::calculus {

/// The completion graph of one branch. Steps only add facts, so taking one back is cutting lists short.
/// A merged or pruned node keeps its facts, which are no longer live.
class CompletionGraph {
public:
    struct Node : NewNode {
        bool present = true;
        NodeId mergedInto = kNone;
        std::vector<FactId> label;
        std::vector<FactId> links; ///< Its edges and inequalities.
        std::uint32_t nominals = 0;

        /// Also called a nominal node. All others are blockable.
        [[nodiscard]] bool isRoot() const { return parent == kNone; }
    };

    struct Neighbour {
        NodeId node;
        FactId edge;
    };

    explicit CompletionGraph(const Problem& problem) : problem_(problem) {}

    void push(const Change& change);
    /// Takes back the last change, which is given again.
    void pop(const Change& change);

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] NodeId nodeCount() const { return static_cast<NodeId>(nodes_.size()); }
    [[nodiscard]] FactId factCount() const { return static_cast<FactId>(facts_.size()); }
    [[nodiscard]] const Node& node(NodeId id) const { return nodes_[id]; }
    [[nodiscard]] const Fact& fact(FactId id) const { return facts_[id]; }
    /// Of the step that added it.
    [[nodiscard]] Depth depthOf(FactId id) const { return depths_[id]; }
    /// Whether no merge has removed one of its nodes.
    [[nodiscard]] bool isLive(FactId id) const;

    /// `kNone` if it is missing. An edge is also found as its inverse.
    [[nodiscard]] FactId find(const Fact& fact) const;
    /// ⊤ is in every label without being stored.
    [[nodiscard]] bool has(NodeId id, Term conceptTerm) const {
        return conceptTerm == kTop || find(Fact::label(id, conceptTerm)) != kNone;
    }
    /// The nodes that the role leads to and that have the filler, oldest first.
    [[nodiscard]] std::vector<Neighbour> neighbours(NodeId id, Term role, Term filler = kTop) const;
    /// The node itself, or the one in which merges have made it end up.
    [[nodiscard]] NodeId representative(NodeId id) const;
    /// Whether a neighbour of the root `id` is a blockable node that is not its child. False if `id` is no
    /// root.
    [[nodiscard]] bool isBlockablePredecessor(NodeId neighbour, NodeId id) const {
        return node(id).isRoot() && !node(neighbour).isRoot() && node(neighbour).parent != id;
    }
    /// `count` of the candidates that are all known to differ.
    [[nodiscard]] std::optional<std::vector<Neighbour>> pickDistinct(std::vector<Neighbour> candidates,
                                                                     std::size_t count, Budget& budget) const;
    /// What says that these are neighbours with the filler, and which of them differ.
    [[nodiscard]] std::vector<FactId> evidence(std::span<const Neighbour> neighbours, Term filler) const;

private:
    using Key = std::tuple<NodeId, Term, NodeId>;

    void setMerged(const Change& change, bool merged);

    const Problem& problem_;
    std::vector<Node> nodes_;
    std::vector<Fact> facts_;
    std::vector<Depth> depths_;
    absl::flat_hash_map<Key, FactId> index_;
    Depth steps_ = 0;
};

} // namespace alcove::calculus
