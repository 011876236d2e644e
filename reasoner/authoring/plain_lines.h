#pragma once

// Writes pasted spellings in the plain notation. The tokens are those that a `StatementReader` gave as one
// statement.

#include "reasoner/authoring/text_edit.h"
#include "reasoner/base/budget.h"
#include "reasoner/syntax/lexer.h"

#include <functional>
#include <span>

namespace alcove {

/// Whether to keep the keyword of `cat SubClassOf pet`, which alone may tell that these are no roles.
enum class KindWords : std::uint8_t { Replaced, Kept };

/// What to write for the statement that starts at `begin`. An empty text drops it.
using StatementChange = std::function<std::string(std::uint32_t begin, std::string plain)>;

bool hasOtherSpelling(std::string_view text, std::span<const Token> tokens, Budget& budget);

/// Replaces the lines of the tokens, but for the last line end, by a plain line for each statement and all
/// their comments. `change` may be empty.
TextEdit inPlainLines(std::string_view text, std::span<const Token> tokens, const Prefixes& prefixes,
                      KindWords kindWords, const StatementChange& change, Budget& budget);

} // namespace alcove
