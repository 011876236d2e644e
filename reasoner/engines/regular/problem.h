#pragma once

#include "reasoner/engines/regular/abox.h"
#include "reasoner/logic/inclusions.h"

namespace alcove::pdl {

/// Some axioms, and an element that refutes an inclusion, as formulas of one closure. They have a model
/// exactly if the inclusion does not follow.
class Problem {
public:
    Problem(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& refuted, Budget& budget);
    Problem(const Problem&) = delete;
    Problem& operator=(const Problem&) = delete;

    Roles roles;
    Closure closure;
    /// The TBox: every element is in these.
    std::vector<FormulaId> tbox;
    /// Its first individual is the element that refutes the inclusion.
    Abox abox;
    Gap gap;

private:
    void read(Term axiom, Budget& budget);
    void include(Term sub, Term super, Budget& budget);
    void assertThat(Individual individual, Term conceptTerm, Budget& budget);
    Individual individualOf(Term name);

    Terms& terms_;
    absl::flat_hash_map<Term, Individual> positions_;
};

/// The concept whose elements refute the inclusion.
Term counterexampleOf(Terms& terms, const ConceptInclusion& inclusion);

/// The gap in the `Problem` for one of the goals.
std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget);

} // namespace alcove::pdl
