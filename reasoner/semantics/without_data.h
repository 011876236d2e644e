#pragma once

#include "reasoner/kb/terms.h"

#include <optional>

namespace alcove {

/// The truth of a data restriction or a data axiom where every data property is empty.
/// Nothing for any other term, and for one that speaks of the top data property, which cannot be empty.
std::optional<bool> truthWithoutData(const Terms& terms, Term term);

} // namespace alcove
