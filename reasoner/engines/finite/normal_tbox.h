#pragma once

#include "reasoner/engines/regular/problem.h"
#include "reasoner/engines/regular/sat.h"

namespace alcove::finite {

/// A concept name or its negation. `kTrue` is ⊤.
using pdl::kTrue;
using pdl::Literal;

/// At least or at most so many neighbours by a role are in all of some literals.
struct NumberRestriction {
    Role role = 0;
    bool isAtMost = false;
    std::uint64_t number = 0;
    std::vector<Literal> counted;

    /// ∀ decides which links there can be, so it needs no inequality.
    [[nodiscard]] bool isValueRestriction() const { return isAtMost && number == 0 && counted[0] != kTrue; }
    [[nodiscard]] bool counts(const pdl::Assignment& neighbour) const {
        return std::ranges::all_of(counted, [&](Literal literal) { return neighbour.holds(literal); });
    }
    friend bool operator==(const NumberRestriction&, const NumberRestriction&) = default;
};

/// A TBox without nesting, which new names have removed.
struct NormalTbox {
    struct Bound {
        Literal guard = kTrue;
        NumberRestriction count;
    };
    struct Name {
        Term name{};
        Term standsFor{}; ///< The name itself, unless it is new.
    };

    NormalTbox(Terms& terms, const pdl::Problem& problem, Budget& budget);

    std::vector<Name> names; ///< By variable.
    std::vector<pdl::Clause> clauses;
    std::vector<Bound> bounds;
    /// For each of them, some element must be in all its literals. The first is the one that is sought.
    std::vector<std::vector<Literal>> targets;
    std::vector<std::size_t> targetOf; ///< By individual.
    /// The problem's own, or an eventuality, a symmetric role or an edge of the ABox.
    pdl::Gap gap;
};

} // namespace alcove::finite
