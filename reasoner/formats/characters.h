#pragma once

#include "reasoner/base/utf8.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace alcove::formats {

constexpr bool isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
}
constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}
constexpr bool isAscii(char c) {
    return static_cast<unsigned char>(c) < 0x80;
}

struct Character {
    char32_t code = 0;
    std::size_t size = 0; ///< In bytes; 0 where the text is not UTF-8.
};

Character firstCharacter(std::string_view text);
/// As in "U+00E9".
std::string codePointName(char32_t code);

std::string_view trimmed(std::string_view text);
bool equalButForCase(std::string_view first, std::string_view second);
std::string lowerCase(std::string_view text);
/// The start of the text, short enough to quote in a message.
std::string excerpt(std::string_view text);

// XML, Turtle and the functional syntax share these classes of characters, apart from the colon and the dot.
bool startsXmlName(char32_t code);
bool continuesXmlName(char32_t code);
/// A name that all three take after a prefix. Only XML forbids a digit at its start.
bool isLocalName(std::string_view text);
bool isPrefixName(std::string_view text);
/// An NCName, such as rdf:ID takes.
bool isNcName(std::string_view text);

/// Decimal digits, up to `kMaxCardinality`.
std::optional<std::uint32_t> parseCardinality(std::string_view digits);

} // namespace alcove::formats
