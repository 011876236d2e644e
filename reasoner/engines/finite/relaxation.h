#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/logic/inclusions.h"

#include <span>
#include <vector>

namespace alcove::finite {

/// Inequalities cannot tell individuals apart, but they can tell concepts apart. So each individual becomes a
/// concept that is not empty, and may have further instances. What follows from the result, follows from the
/// original.
class Relaxation {
public:
    Relaxation(Terms& terms, std::span<const Term> original, Budget& budget);

    /// Of an axiom that is asked about.
    ConceptInclusion relaxed(const ConceptInclusion& inclusion, Budget& budget);

    std::vector<Term> axioms;

private:
    Term relaxed(Term conceptTerm, Budget& budget);
    Term conceptOf(Term individual);

    Terms& terms_;
};

} // namespace alcove::finite
