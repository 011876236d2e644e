#pragma once

// What the text around the caret says, told from its tokens alone, since it is mostly unfinished.

#include "reasoner/syntax/lex/names.h"

#include <functional>

namespace alcove {

/// Nothing for a name that is not known.
using KindOfName = std::function<std::optional<Kind>(TokenType type, std::string_view written)>;

/// The name that is being typed.
struct NameInProgress {
    std::size_t length = 0; ///< In bytes, up to the caret. It may be 0.
    dl::KindSet kinds = 0;  ///< Those that fit there. None in a comment, a string or a backslash name.
};

/// `before` ends at the caret, and starts at a line early enough to hold the whole statement.
NameInProgress nameInProgress(std::string_view before, const Prefixes& prefixes, const KindOfName& kindOf);

struct BracketPair {
    Token own;
    std::optional<Token> partner;
};

/// The bracket that touches `position`, if there is one. Brackets do not pair across a blank line, unless
/// they are braces, which may enclose an interpretation.
std::optional<BracketPair> bracketAt(std::string_view text, std::size_t position, const Prefixes& prefixes);

/// 0 for a line that is no heading. `## Title` has level 2, `### Title` 3, and so on. Below all of them is a
/// plain comment that opens a paragraph.
int headingLevel(std::string_view line, std::string_view lineBefore);
inline constexpr int kParagraphHeading = 9;

} // namespace alcove
