#pragma once

#include "reasoner/kb/terms.h"

namespace alcove::saturation {

/// Whether the saturation can take the axiom: EL++ and OWL 2 EL, and also ⊔ on the left of an inclusion and
/// ¬ on the right, which are shorthands for EL axioms. The top role may not be included in another role.
bool isElAxiom(Terms& terms, Term axiom);
bool areElAxioms(Terms& terms, std::span<const Term> axioms);
std::vector<bool> whichAreElAxioms(Terms& terms, std::span<const Term> axioms);

} // namespace alcove::saturation
