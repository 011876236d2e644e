#pragma once

#include "reasoner/engines/tableau/decisions.h"

namespace alcove::tableau {

/// The choose-rule, the ≤-rule and the NN-rule.
class AtMostRules {
public:
    AtMostRules(CompletionGraph& graph, Rules& rules, Decisions& decisions)
        : graph_(graph), rules_(rules), decisions_(decisions) {}

    /// Takes one step toward meeting the node's ≤ restrictions. False if they are met.
    bool enforce(NodeId node, Budget& budget);
    /// Decides to merge two of the nodes, or clashes if more than `most` are known to differ.
    /// Each edge's reason says why its node counts, and `why` says why so many are too many.
    void mergeOrClash(std::span<const Edge> counted, std::size_t most, Reason why, Budget& budget);

private:
    bool enforceRestriction(NodeId node, Fact atMost, Budget& budget);
    void applyChooseRule(NodeId neighbour, Lit filler);
    void applyAtMostRule(Fact atMost, std::span<Edge> counted, Budget& budget);
    bool applyNnRule(NodeId node, Fact atMost, std::span<const Edge> neighbours);
    bool clashWithinGroup(std::span<const Edge> counted, std::size_t most, Reason why);

    CompletionGraph& graph_;
    Rules& rules_;
    Decisions& decisions_;
};

/// A blockable neighbour of a nominal that is not its child. A model may hold any number of copies of it.
inline bool isBlockablePredecessor(const CompletionGraph& graph, NodeId node, NodeId neighbour) {
    return graph[node].sort == NodeSort::Nominal && graph[neighbour].sort == NodeSort::Blockable &&
           graph[neighbour].parent != node;
}

} // namespace alcove::tableau
