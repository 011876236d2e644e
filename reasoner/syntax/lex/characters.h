#pragma once

#include "reasoner/base/utf8.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace alcove {

std::string toNfc(std::string_view text);

constexpr bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isAsciiLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
/// Blanks of every width, and the invisible marks that come with pasted text. Line ends are not among them.
bool isBlank(char32_t value);
bool isLowerCase(char32_t value);
bool isUpperCase(char32_t value);
bool startsName(char32_t value);
char32_t toLowerCase(char32_t value);
/// The same text with ordinary letters and digits for the italic, bold and script ones of formulas.
std::string withPlainLetters(std::string_view text);
bool equalIgnoringCase(std::string_view first, std::string_view second);

/// Where the run of name characters that starts at `at` ends. A `-` counts only between two others.
std::size_t endOfName(std::string_view text, std::size_t at);
/// Where the `3`, `-0.5` or `1/3` that starts at `at` ends; `at` if there is none.
std::size_t endOfNumber(std::string_view text, std::size_t at);

/// Writes the text between two delimiters, with escapes for whatever could not stand there or be seen.
void appendQuoted(std::string& out, std::string_view text, char opener, char closer);
/// Undoes the escapes. A backslash that starts none stands for itself, as in the pattern "\d+".
std::string unescape(std::string_view text);

} // namespace alcove
