#pragma once

#include "reasoner/engines/tableau/completion_graph.h"

namespace alcove::tableau {

/// How a node meets its counting restrictions without a successor for each element.
///
/// Each restriction is a token. A neighbour that holds the token of ≥n r.C is an r-neighbour in C, and one
/// that holds the token of ≤n r.C is not. More tokens are always better, so at first it is supposed that
/// one neighbour can hold them all. Integer programming says how many neighbours of each set of tokens are
/// needed, and one proxy node stands for all of a set. A clash excludes the tokens that it used, and the
/// numbers are solved again.
struct Decomposition {
    using Tokens = std::vector<std::uint32_t>; ///< Sorted positions in `restrictions`.

    /// Neighbours with the same tokens. `holder` is a known neighbour, or `kNoNode` for any other element.
    struct Partition {
        NodeId holder;
        Tokens tokens;
    };
    struct Exclusion {
        Partition partition;
        Reason why;
    };
    /// A neighbour that holds the token of a ≤ restriction, which must therefore not count it.
    struct Uncounted {
        NodeId neighbour;
        Fact atMost;
    };

    std::size_t restrictionsInLabel = 0;
    std::vector<Fact> restrictions;
    /// The neighbours that exist whatever the decomposition: the parent, nominals, and the node itself.
    std::vector<Edge> known;
    std::vector<Exclusion> exclusions;
    bool solved = false;
    std::vector<Partition> pending; ///< The last one is next.
    std::vector<Uncounted> uncounted;
};

struct DecompositionSolution {
    std::vector<Decomposition::Partition> partitions;
    /// If there is none: tokens whose restrictions cannot be met, given the exclusions among them.
    std::optional<Decomposition::Tokens> conflict;
};

DecompositionSolution solveDecomposition(const Decomposition& decomposition, const Concepts& concepts,
                                         Budget& budget);

} // namespace alcove::tableau
