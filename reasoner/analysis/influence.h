#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace alcove {

/// How one set of axioms differs from an earlier one.
struct AxiomChange {
    std::vector<Term> added;
    std::vector<Term> removed;

    [[nodiscard]] bool isEmpty() const { return added.empty() && removed.empty(); }
};

AxiomChange changeBetween(const Terms& terms, std::span<const Term> before, std::span<const Term> after);

struct Emptying {
    /// What it costs to take a concept or a role name as empty; 0 for one that is empty anyway.
    std::function<std::uint64_t(Term name)> cost;
    /// Whether only such elements are looked at as no individual names.
    bool withoutIndividuals = false;
};

/// Cheap names such that the axiom holds wherever they are all empty, if there are any.
std::optional<std::vector<Term>> namesToEmpty(const Terms& terms, Term axiom, const Emptying& emptying);

/// Names that keep a change to themselves: any model of the axioms before or after it becomes one of both
/// once these are emptied. So what is said without them follows after the change just if it did before.
/// Nothing if the change may concern everything.
std::optional<std::vector<Term>> namesInfluencedBy(const Terms& terms, const AxiomChange& change,
                                                   std::span<const Term> after, Budget& budget);

} // namespace alcove
