#pragma once

#include "reasoner/engines/tableau/counting.h"
#include "reasoner/engines/tableau/plan.h"

namespace alcove::tableau {

/// Makes and carries out the `Plan`s of nodes.
class Arithmetic {
public:
    Arithmetic(Graph& graph, Rules& rules, Decisions& decisions, Counting& counting)
        : graph_(graph), rules_(rules), decisions_(decisions), counting_(counting) {}

    /// Replaces the node's successors with a new plan.
    void start(NodeId node);
    /// For a node with a plan.
    [[nodiscard]] bool isFinished(NodeId node) const;
    /// One step of an unfinished plan.
    void advance(NodeId node, Budget& budget);
    /// Keeps neighbours out of the restrictions whose tokens they hold. False if they are.
    bool enforceAvoidances(NodeId node);
    /// After the next placement has failed because of these tokens.
    void exclude(NodeId node, Plan::Tokens tokens, Reason why);

private:
    [[nodiscard]] std::vector<Edge> knownNeighbours(NodeId node, std::span<const Fact> restrictions) const;
    [[nodiscard]] bool isOutdated(NodeId node) const;
    [[nodiscard]] bool isDemand(const Fact& restriction) const {
        return rules_.concepts[restriction.lit].form == Form::AtLeast;
    }
    void pruneSuccessors(NodeId node);
    void excludeWhatFillersShow(Plan& plan) const;
    void excludeWhatLabelsShow(NodeId node, Plan& plan);
    void placeNext(NodeId node);

    Graph& graph_;
    Rules& rules_;
    Decisions& decisions_;
    Counting& counting_;
};

} // namespace alcove::tableau
