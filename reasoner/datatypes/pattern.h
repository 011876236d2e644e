#pragma once

#include "reasoner/datatypes/word_set.h"

namespace alcove::data {

/// The words that a regular expression of XML Schema matches. Throws `Unsupported`.
/// Matching libraries do not serve here: reasoning intersects, complements and counts these sets.
WordSet compilePattern(std::string_view pattern);

} // namespace alcove::data
