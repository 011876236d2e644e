#pragma once

#include "reasoner/engines/hybrid/horn_part.h"
#include "reasoner/engines/saturation/engine.h"

namespace alcove {

/// Inclusions of names that follow from the checks with operands: what is above all operands is above the
/// left side, and where all but one are ruled out by a stated disjointness, that one holds. `bounds` are
/// those of all the operands, in their order.
std::vector<Term> unionLemmas(Terms& terms, const HornPart& part, std::span<const saturation::Bound> bounds,
                              ClassList classes, Budget& budget);

} // namespace alcove
