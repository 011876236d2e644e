#pragma once

#include "reasoner/engines/tableau/graph.h"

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

struct PlanSolution {
    std::vector<Plan::Placement> placements;
    /// If there is none: tokens whose restrictions cannot be met, given the exclusions among them.
    std::optional<Plan::Tokens> conflict;
};

PlanSolution solvePlan(const Plan& plan, const Concepts& concepts, Budget& budget);

} // namespace alcove::tableau
