#include "reasoner/formats/characters.h"

#include "reasoner/kb/terms.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdio>

namespace alcove::formats {

Character firstCharacter(std::string_view text) {
    if (!text.empty() && isAscii(text.front()))
        return {static_cast<char32_t>(text.front()), 1};
    const CodePoint first = codePointAt(text, 0);
    return first.isMalformed() ? Character() : Character{first.value, first.size};
}

std::string codePointName(char32_t code) {
    std::array<char, 16> name{};
    std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(code));
    return name.data();
}

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

bool equalButForCase(std::string_view first, std::string_view second) {
    return std::ranges::equal(first, second,
                              [](char a, char b) { return a == b || (isLetter(a) && (a ^ b) == 'a' - 'A'); });
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return lower;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 100;
    std::size_t size = std::min({text.size(), text.find('\n'), kLongest});
    if (size == text.size())
        return std::string(text);
    while (size > 0 && continuesCharacter(text[size]))
        --size;
    return std::string(text.substr(0, size)) + "…";
}

bool startsXmlName(char32_t code) {
    if (code < 0x80)
        return isLetter(static_cast<char>(code)) || code == '_';
    constexpr std::array<std::pair<char32_t, char32_t>, 12> kRanges{{{0xC0, 0xD6},
                                                                     {0xD8, 0xF6},
                                                                     {0xF8, 0x2FF},
                                                                     {0x370, 0x37D},
                                                                     {0x37F, 0x1FFF},
                                                                     {0x200C, 0x200D},
                                                                     {0x2070, 0x218F},
                                                                     {0x2C00, 0x2FEF},
                                                                     {0x3001, 0xD7FF},
                                                                     {0xF900, 0xFDCF},
                                                                     {0xFDF0, 0xFFFD},
                                                                     {0x10000, 0xEFFFF}}};
    return std::ranges::any_of(kRanges,
                               [&](auto range) { return code >= range.first && code <= range.second; });
}

bool continuesXmlName(char32_t code) {
    return startsXmlName(code) || (code >= '0' && code <= '9') || code == '-' || code == 0xB7 ||
           (code >= 0x300 && code <= 0x36F) || code == 0x203F || code == 0x2040;
}

bool isLocalName(std::string_view text) {
    if (text.empty() || text.back() == '.' ||
        !(isDigit(text.front()) || startsXmlName(firstCharacter(text).code)))
        return false;
    while (!text.empty()) {
        const Character next = firstCharacter(text);
        if (!continuesXmlName(next.code) && next.code != '.')
            return false;
        text.remove_prefix(next.size);
    }
    return true;
}

bool isPrefixName(std::string_view text) {
    return text.empty() || (isLocalName(text) && !isDigit(text.front()) && text.front() != '_');
}

bool isNcName(std::string_view text) {
    while (text.ends_with('.'))
        text.remove_suffix(1);
    return isLocalName(text) && !isDigit(text.front());
}

std::optional<std::uint32_t> parseCardinality(std::string_view digits) {
    digits = trimmed(digits);
    if (digits.starts_with('+'))
        digits.remove_prefix(1);
    std::uint32_t number = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = std::from_chars(digits.data(), end, number);
    if (error != std::errc() || stop != end || number > kMaxCardinality)
        return std::nullopt;
    return number;
}

} // namespace alcove::formats
