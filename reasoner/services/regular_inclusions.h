#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

namespace alcove {

/// Whether the axiom is `R ⊑ t` for a plain t, and an R that is more than a plain role or a chain of those.
bool includesRegularRole(const Terms& terms, Term axiom);

/// The axioms, with each of that form said in SROIQ instead. The new role names change nothing that follows.
std::vector<Term> withPlainRoleInclusions(Terms& terms, std::vector<Term> axioms);

} // namespace alcove
