#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/base/message.h"
#include "reasoner/syntax/lexer.h"

#include <span>
#include <string>
#include <string_view>

namespace alcove {

enum class Spelling : std::uint8_t { Unicode, Ascii };

struct Symbol {
    TokenType type;
    std::string_view unicode;
    std::string_view ascii;
    std::string_view latex; ///< Its usual LaTeX, such as `\sqcap` or `^{-}`.
    MessageType meaning;    ///< A few words for a tooltip.
};

/// The symbols that keyboards lack, in the order for a symbol bar.
std::span<const Symbol> symbols();
/// Null for a type that has no entry in `symbols`.
const Symbol* findSymbol(TokenType type);

struct LatexName {
    std::string_view name; ///< Without the backslash.
    TokenType type;        ///< Always one that `findSymbol` knows.
};

/// Every name that may follow a backslash, in alphabetical order.
std::span<const LatexName> latexNames();

/// The same text with every symbol in the given spelling.
std::string respell(std::string_view text, Spelling spelling);
/// Throws `Interrupted` when the budget ends.
std::string respell(std::string_view text, Spelling spelling, Budget& budget);

} // namespace alcove
