#pragma once

#include "reasoner/engines/tableau/graph.h"

namespace alcove::tableau {

/// The rules that need no choice and make no node.
class Propagation {
public:
    Propagation(Graph& graph, Rules& rules) : graph_(graph), rules_(rules) {}

    void process(const Graph::Work& work);

private:
    void processFact(NodeId node, Fact fact);
    void processEdge(NodeId node, Edge edge);
    void applyPairs(NodeId node, Fact fact, const Consequences& consequences);
    /// Adds the last open disjunct, or clashes if there is none.
    void narrow(NodeId node, Fact disjunction);
    void separateRoles(NodeId node, Edge edge);
    /// The node of a nominal, with the reason why it is.
    [[nodiscard]] std::pair<NodeId, Reason> nodeOf(Lit nominal) const;

    Graph& graph_;
    Rules& rules_;
};

} // namespace alcove::tableau
