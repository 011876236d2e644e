#pragma once

#include "reasoner/syntax/lexer.h"

#include <string>

/// What the lexer reads of LaTeX besides the names of the symbols: fonts, layout, and names with subscripts.
namespace alcove::dl {

struct LatexCommand {
    TokenType type = TokenType::UnknownCommand;
    std::size_t size = 0; ///< With its arguments, where they mean nothing. 0 if there is no such command.
};

/// The text starts with a backslash.
LatexCommand latexCommandAt(std::string_view text);
/// Whether the font holds for the braces around it, as in `{\sf A}`, and not for those after it.
bool switchesFont(std::string_view command);

/// Where a name such as `A_{1}` or `PhD\_student` ends, whose ordinary characters end at `at`.
std::size_t endOfLatexName(std::string_view text, std::size_t at);
/// Where a name such as `\mathsf{A}_1` that starts at `at` ends; `at` if there is none.
std::size_t endOfNameInFont(std::string_view text, std::size_t at);
/// `A_1` for both `A_{1}` and `\mathsf{A}_1`.
std::string withoutLatex(std::string_view name);

} // namespace alcove::dl
