#pragma once

#include "reasoner/engines/finite/system.h"

namespace alcove::finite {

/// Picks from compound concepts that have too many links between them a few whose inequalities have a
/// solution, or none if those of all have no solution. Throws `TooLarge`.
std::vector<CompoundConcept> fewThatSuffice(std::span<const CompoundConcept> compounds,
                                            const NormalTbox& tbox, const pdl::Roles& roles,
                                            const Limits& limits, Budget& budget);

} // namespace alcove::finite
