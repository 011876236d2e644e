#pragma once

#include <string>
#include <string_view>

namespace alcove {

struct CodePoint {
    char32_t value = 0;
    std::size_t size = 0; ///< In bytes: 0 at the end of the text, and 1 for a malformed byte.

    [[nodiscard]] bool isMalformed() const { return size == 1 && value >= 0x80; }
};

/// A malformed byte reads as U+FFFD.
CodePoint codePointAt(std::string_view text, std::size_t at);
void appendUtf8(std::string& out, char32_t value);

/// Whether the byte is any but the first of its character.
constexpr bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace alcove
