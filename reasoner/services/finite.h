#pragma once

#include "reasoner/kb/answer.h"
#include "reasoner/kb/budget.h"
#include "reasoner/kb/terms.h"

namespace alcove {

/// For an axiom that is not entailed: "no" if a finite model refutes it too, and otherwise "unknown".
Answer confirmFinitely(const Terms& terms, std::span<const Term> axioms, Term axiom, Budget& budget);

} // namespace alcove
