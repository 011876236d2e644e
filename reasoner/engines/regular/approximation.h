#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/logic/inclusions.h"

namespace alcove::pdl {

/// Axioms and a goal without regular roles, for the other engines. Each restriction on a regular role has
/// become a new name.
struct Approximation {
    std::vector<Term> axioms;
    ConceptInclusion goal;
    /// There is no eventuality, so it has just the consequences of the original.
    bool isExact = true;
};

inline constexpr std::array<std::uint32_t, 3> kRoundsToTry{2, 5, 12};

/// Without `rounds`, an eventuality may be put off for ever: what follows, follows from the original.
/// With it, each is fulfilled within so many rounds: a model is a model of the original.
Approximation approximate(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& goal,
                          std::optional<std::uint32_t> rounds, Budget& budget);

} // namespace alcove::pdl
