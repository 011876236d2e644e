#pragma once

#include <array>
#include <string>
#include <string_view>

namespace alcove {

/// The bytes that no IRI may hold: controls, the space, and <>"{}|^`\.
inline constexpr std::array<bool, 256> kIllegalInIri = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte <= ' '; ++byte)
        table[byte] = true;
    for (const char c : std::string_view("<>\"{}|^`\\"))
        table[static_cast<unsigned char>(c)] = true;
    return table;
}();

inline bool hasIllegalCharacter(std::string_view iri) {
    unsigned found = 0;
    for (const char c : iri)
        found |= static_cast<unsigned>(kIllegalInIri[static_cast<unsigned char>(c)]);
    return found != 0;
}

inline void appendPercentEncoded(std::string& out, char byte) {
    constexpr std::string_view kHexDigits = "0123456789ABCDEF";
    const auto value = static_cast<unsigned char>(byte);
    out += {'%', kHexDigits[value / 16], kHexDigits[value % 16]};
}

/// With its illegal characters percent-encoded, so that "a b" and "a%20b" are one name.
inline std::string legalIri(std::string_view iri) {
    std::string legal;
    for (const char c : iri) {
        if (kIllegalInIri[static_cast<unsigned char>(c)])
            appendPercentEncoded(legal, c);
        else
            legal += c;
    }
    return legal;
}

} // namespace alcove
