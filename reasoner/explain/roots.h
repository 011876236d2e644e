#pragma once

#include "reasoner/explain/justification.h"

namespace alcove {

/// Why one concept or role is unsatisfiable.
struct Unsatisfiability {
    Term name{};
    /// For a root, one that holds no smaller justification of another name.
    Justification justification;
    /// The roots whose justifications lie within its own. A root has none.
    std::vector<Term> roots;
    /// The search ended before all its justifications were looked at, so it may be a root after all.
    bool mayBeRoot = false;

    [[nodiscard]] bool isRoot() const { return roots.empty(); }
};

/// `C ⊑ ⊥` for a concept, and `∃r.⊤ ⊑ ⊥` for a role or a data property.
Term emptinessOf(Term name, Terms& terms);

/// Splits all unsatisfiable names of a consistent knowledge base into roots and those that only follow from
/// them. The roots come first, those with the most derived names at the top.
/// Throws `Interrupted` when the budget ends.
std::vector<Unsatisfiability> findRoots(const Explainer& explainer, std::span<const Term> unsatisfiable,
                                        Budget& budget);

} // namespace alcove
