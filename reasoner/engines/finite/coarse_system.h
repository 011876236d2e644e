#pragma once

#include "reasoner/engines/finite/system.h"

namespace alcove::finite {

/// Picks from compound concepts that have too many links between them a few whose inequalities have a
/// solution, or none if those of all have no solution. Throws `TooLarge`.
std::vector<Compound> fewThatSuffice(std::span<const Compound> compounds, const NormalTbox& tbox,
                                     const pdl::Roles& roles, const Limits& limits, Budget& budget);

} // namespace alcove::finite
