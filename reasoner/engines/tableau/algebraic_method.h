#pragma once

#include "reasoner/engines/tableau/at_most_rules.h"
#include "reasoner/engines/tableau/decomposition.h"

namespace alcove::tableau {

/// Makes and carries out the `Decomposition`s of nodes.
class AlgebraicMethod {
public:
    AlgebraicMethod(CompletionGraph& graph, Rules& rules, Decisions& decisions, AtMostRules& atMostRules)
        : graph_(graph), rules_(rules), decisions_(decisions), atMostRules_(atMostRules) {}

    /// Replaces the node's successors with a new decomposition.
    void start(NodeId node);
    /// For a node with a decomposition.
    [[nodiscard]] bool isFinished(NodeId node) const;
    /// One step of an unfinished decomposition.
    void advance(NodeId node, Budget& budget);
    /// Keeps neighbours out of the restrictions whose tokens they hold. False if they are.
    bool keepUncounted(NodeId node);
    /// After the next partition has failed because of these tokens.
    void exclude(NodeId node, Decomposition::Tokens tokens, Reason why);

private:
    [[nodiscard]] std::vector<Edge> knownNeighbours(NodeId node, std::span<const Fact> restrictions) const;
    [[nodiscard]] bool isOutdated(NodeId node) const;
    [[nodiscard]] bool isAtLeast(const Fact& restriction) const {
        return rules_.concepts[restriction.lit].form == Form::AtLeast;
    }
    void pruneSuccessors(NodeId node);
    void excludeWhatFillersShow(Decomposition& decomposition) const;
    void excludeWhatLabelsShow(NodeId node, Decomposition& decomposition);
    void tryNextPartition(NodeId node);

    CompletionGraph& graph_;
    Rules& rules_;
    Decisions& decisions_;
    AtMostRules& atMostRules_;
};

} // namespace alcove::tableau
