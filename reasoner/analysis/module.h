#pragma once

#include "reasoner/kb/budget.h"
#include "reasoner/kb/terms.h"

#include <span>
#include <vector>

namespace alcove {

/// The ⊥-locality module of `axioms` for the names in `seeds`, as positions in `axioms`. It holds every
/// justification of anything said with those names, and any model of it extends to a model of all the axioms.
/// The axioms nearest to the seeds come first.
std::vector<std::uint32_t> extractModule(const Terms& terms, std::span<const Term> axioms,
                                         std::span<const Term> seeds, Budget& budget);

} // namespace alcove
