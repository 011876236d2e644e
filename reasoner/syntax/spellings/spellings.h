#pragma once

// Reads what people paste from sheets, slides and LaTeX, and what they type in Protégé, by turning its tokens
// into those of the plain notation. The parser asks for this only once it has refused the tokens as they
// stand, so a text that is valid without it keeps its meaning. The formatter writes the same tokens out.

#include "reasoner/base/budget.h"
#include "reasoner/syntax/spellings/plain_tokens.h"

namespace alcove::dl {

/// What a word such as `SubClassOf` tells about the two sides, and `⊑` does not.
enum class Sides : std::uint8_t { Open, Concepts, Properties };

struct PlainStatement {
    /// Each has the place of what it was written as, so they need not be in text order.
    Tokens tokens;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    Sides sides = Sides::Open;
};

enum class Reading : std::uint8_t { Statements, Question };

/// The statements, of which there may be none, in what the `StatementReader` took for one.
std::vector<PlainStatement> plainStatements(std::string_view text, std::span<const Token> tokens,
                                            Reading reading, Budget& budget);
/// Whether `plainStatements` gave back just the tokens that it got.
bool isUnchanged(std::span<const PlainStatement> statements, std::span<const Token> tokens);

// Its steps.

/// Whether the tokens come from a LaTeX document, where `~` is a space and `&` parts the cells of a table.
bool isTypeset(std::string_view text, std::span<const Token> tokens);
/// Drops the markup, and settles the signs that their neighbours explain.
Tokens withPlainSigns(std::string_view text, std::span<const Token> tokens, Budget& budget);
/// Parts the statements, and drops the numbers of lines and the braces of sets.
std::vector<PlainStatement> splitStatements(std::string_view text, std::span<const Token> tokens,
                                            bool typeset, Budget& budget);

} // namespace alcove::dl
