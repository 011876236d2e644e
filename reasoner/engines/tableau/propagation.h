#pragma once

#include "reasoner/engines/tableau/completion_graph.h"

namespace alcove::tableau {

/// The rules that need no choice and make no node.
class Propagation {
public:
    Propagation(CompletionGraph& graph, Rules& rules) : graph_(graph), rules_(rules) {}

    void process(const CompletionGraph::Work& work);

private:
    void processFact(NodeId node, Fact fact);
    void processEdge(NodeId node, Edge edge);
    void applyAllRuleToFact(const Node& node, Fact all, Lit passed);
    void applyAllRuleToEdge(NodeId node, Edge edge);
    void applyBinaryRules(NodeId node, Fact fact, const Consequences& consequences);
    /// Adds the last open disjunct, or clashes if there is none.
    void propagateUnit(NodeId node, Fact disjunction);
    void applyRoleDisjointness(NodeId node, Edge edge);
    /// The node of a nominal, with the reason why it is.
    [[nodiscard]] std::pair<NodeId, Reason> nodeOf(Lit nominal) const;

    CompletionGraph& graph_;
    Rules& rules_;
};

} // namespace alcove::tableau
