#pragma once

#include "reasoner/engines/regular/lemmas.h"
#include "reasoner/engines/regular/local_rules.h"

namespace alcove::pdl {

/// So many successors with the same task.
struct Successor {
    Role role = 0;
    std::uint64_t count = 1;
    Task task;
    std::vector<FormulaId> serves; ///< The ∃ and ≥ that it is there for.
};

/// Why an element cannot have the successors that it needs.
struct Conflict {
    /// Literals that hold at the element.
    std::vector<Literal> reasons;
    /// The restrictions for which the neighbours that it already has were not good enough.
    std::vector<const Restriction*> counted;
    /// The least of the lemmas that it rests on.
    Depth depth = kForever;
};

/// An element, with the neighbours that it has anyway: its parent, or named individuals.
struct Neighbourhood {
    std::function<bool(Literal)> holds;
    /// How many of those by the role are in the filler, or for an at-most restriction, are not.
    std::function<std::uint32_t(Role, const Restriction&)> counted;
};

/// Appends successors by one role that meet the element's restrictions, and against which there is no lemma
/// of at least the depth.
std::optional<Conflict> findSuccessors(const LocalRules& rules, Role role, const Neighbourhood& element,
                                       const Lemmas& lemmas, Depth depth, std::vector<Successor>& found,
                                       Budget& budget);

} // namespace alcove::pdl
