#pragma once

#include "reasoner/tableau/counting.h"

namespace alcove::tableau {

/// How a node meets its counting restrictions without a successor for each element.
///
/// Each restriction is a token. A neighbour that holds the token of ≥n r.C is an r-neighbour in C, and one
/// that holds the token of ≤n r.C is not. More tokens are always better, so the plan starts by hoping that
/// one neighbour can hold them all. Integer programming says how many neighbours of each set of tokens are
/// needed, and one proxy node stands for all of a set. A clash excludes the tokens that it used, and the
/// numbers are solved again.
struct Plan {
    using Tokens = std::vector<std::uint32_t>; ///< Sorted positions in `restrictions`.

    /// `holder` is a known neighbour, or `kNoNode` for any other element.
    struct Placement {
        NodeId holder;
        Tokens tokens;
    };
    struct Exclusion {
        Placement placement;
        Reason why;
    };
    /// A neighbour that holds the token of a ≤ restriction.
    struct Avoidance {
        NodeId neighbour;
        Fact limit;
    };

    std::size_t restrictionsInLabel = 0;
    std::vector<Fact> restrictions;
    /// The neighbours that exist whatever the plan: the parent, nominals, and the node itself.
    std::vector<Edge> known;
    std::vector<Exclusion> exclusions;
    bool solved = false;
    std::vector<Placement> pending; ///< The last one is next.
    std::vector<Avoidance> avoidances;
};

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
    void excludeWhatLabelsShow(NodeId node, Plan& plan);
    std::optional<std::vector<Plan::Placement>> findPlacements(const Plan& plan, Budget& budget) const;
    void placeNext(NodeId node);

    Graph& graph_;
    Rules& rules_;
    Decisions& decisions_;
    Counting& counting_;
};

} // namespace alcove::tableau
