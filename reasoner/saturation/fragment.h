#pragma once

#include "reasoner/kb/terms.h"

namespace alcove::saturation {

/// Whether the saturation can take the axiom: EL++ and OWL 2 EL without keys and the top role, and also
/// ⊔ on the left of an inclusion and ¬ on the right, which are shorthands for EL axioms.
bool isElAxiom(Terms& terms, Term axiom);

} // namespace alcove::saturation
