#pragma once

#include "reasoner/services/prover.h"

namespace alcove {

/// Where nearly all axioms are in EL, lets the saturation settle the classes that it can.
///
/// The EL axioms give a class some of its subsumers. Those are all if its canonical model never meets one of
/// the other axioms. A union on the right is instead replaced by one of its operands, and then by another:
/// what follows from neither stronger set of axioms does not follow.
///
/// Gives an empty list for each class that stays open, and nothing if most would. The lists hold only if the
/// axioms are consistent. Throws `Interrupted` when the budget ends.
std::optional<std::vector<Subsumers>> settleBySaturation(Prover& prover, ClassList classes, Budget& budget);

} // namespace alcove
