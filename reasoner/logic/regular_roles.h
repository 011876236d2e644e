#pragma once

#include "reasoner/kb/terms.h"

namespace alcove::pdl {

/// Whether a role with ∘, ⊔, *, ⁺ or id occurs, other than as the chain of a role inclusion.
bool hasRegularRoles(const Terms& terms, std::span<const Term> roots);

/// `∃R.C` or `∀R.C` with the outermost operator of the regular role R taken apart, as a ⊓ or a ⊔. What goes
/// on along the role comes last in it.
Term unfoldOnce(Terms& terms, Term restriction);

} // namespace alcove::pdl
