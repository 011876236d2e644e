#pragma once

#include "reasoner/kb/terms.h"

namespace alcove::data {

/// Whether a datatype is built in, or a literal is a well-formed one of such a type.
bool hasKnownMeaning(const Terms& terms, Term datatypeOrLiteral);
/// Whether some datatype or literal within the term is not.
bool holdsUnknownMeaning(const Terms& terms, Term term);

} // namespace alcove::data
