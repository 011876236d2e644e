#pragma once

#include "reasoner/syntax/symbols.h"

#include <optional>
#include <string>
#include <vector>

namespace alcove {

/// What takes the place of the last bytes before the caret.
struct SymbolReplacement {
    std::size_t length = 0;
    std::string text;
};

/// Call with a line up to the caret, after each typed character. A backslash name turns into its symbol as
/// soon as no longer name can be meant. In quotes and IRIs it stays.
std::optional<SymbolReplacement> symbolJustTyped(std::string_view beforeCaret);

/// A backslash name that is still being typed.
struct PendingSymbol {
    std::size_t length = 0;            ///< With the backslash.
    std::vector<LatexName> candidates; ///< One name for each symbol that may be meant.
};

PendingSymbol pendingSymbol(std::string_view beforeCaret);

/// What to type after a backslash for the symbol: its usual LaTeX name, if it has one.
std::string_view backslashNameOf(const Symbol& symbol);

} // namespace alcove
