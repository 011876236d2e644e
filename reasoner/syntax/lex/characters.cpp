#include "reasoner/syntax/lex/characters.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdlib>
#include <memory>

namespace alcove {
namespace {

const utf8proc_uint8_t* bytesOf(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

utf8proc_category_t categoryOf(char32_t value) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(value));
}

/// A short cut for the block of ⊑, ⊓ and ∃.
bool isMathematical(char32_t value) {
    return value >= 0x2200 && value < 0x2300;
}

bool continuesName(char32_t value) {
    if (value < 0x80) {
        const auto c = static_cast<char>(value);
        return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '\'';
    }
    const utf8proc_category_t category = categoryOf(value);
    const bool isJoiner = value == 0x200C || value == 0x200D;
    const bool isSubscriptDigit = value >= 0x2080 && value <= 0x2089;
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NL) || isJoiner ||
           isSubscriptDigit;
}

std::size_t endOfDigits(std::string_view text, std::size_t at) {
    while (at < text.size() && isAsciiDigit(text[at]))
        ++at;
    return at;
}

void appendCodeEscape(std::string& out, char32_t value) {
    out += "\\u";
    for (int shift = 12; shift >= 0; shift -= 4)
        out += "0123456789ABCDEF"[(value >> shift) & 0xFU];
}

/// What editors take for a line end, or do not show.
bool isUnprintable(char32_t value) {
    return value < 0x20 || (value >= 0x7F && value < 0xA0) || value == 0x2028 || value == 0x2029 ||
           value == 0xFEFF;
}

/// The character of a `\uXXXX` at the start of the text.
CodePoint codeEscape(std::string_view text) {
    constexpr std::size_t kSize = 6;
    std::uint32_t value = 0;
    if (text.size() < kSize || text[1] != 'u' ||
        std::from_chars(text.data() + 2, text.data() + kSize, value, 16).ptr != text.data() + kSize ||
        !utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(value)))
        return {};
    return {value, kSize};
}

} // namespace

std::string toNfc(std::string_view text) {
    // Nothing below U+0300, whose first byte is 0xCC, changes.
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0xCC; }))
        return std::string(text);
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t size =
        utf8proc_map(bytesOf(text), static_cast<utf8proc_ssize_t>(text.size()), &mapped,
                     static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
    return size < 0 ? std::string(text) : std::string(mapped, mapped + size);
}

bool isBlank(char32_t value) {
    if (value < 0x80)
        return value == ' ' || value == '\t' || value == '\f' || value == '\v';
    if (isMathematical(value))
        return false;
    const utf8proc_category_t category = categoryOf(value);
    return value == 0x85 || category == UTF8PROC_CATEGORY_CF ||
           (category >= UTF8PROC_CATEGORY_ZS && category <= UTF8PROC_CATEGORY_ZP) ||
           (value >= 0xFE00 && value <= 0xFE0F);
}

bool isLowerCase(char32_t value) {
    return categoryOf(value) == UTF8PROC_CATEGORY_LL;
}

bool isUpperCase(char32_t value) {
    return categoryOf(value) == UTF8PROC_CATEGORY_LU;
}

bool startsName(char32_t value) {
    if (value < 0x80)
        return isAsciiLetter(static_cast<char>(value)) || value == '_';
    if (isMathematical(value))
        return false;
    const utf8proc_category_t category = categoryOf(value);
    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           category == UTF8PROC_CATEGORY_NL;
}

char32_t toLowerCase(char32_t value) {
    if (value < 0x80)
        return value >= 'A' && value <= 'Z' ? value + ('a' - 'A') : value;
    return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(value)));
}

std::string withPlainLetters(std::string_view text) {
    constexpr char32_t kItalicH = 0x210E; // Unicode had it before the others.
    std::string plain;
    for (std::size_t at = 0; at < text.size();) {
        const CodePoint next = codePointAt(text, at);
        utf8proc_int32_t letter = 0;
        if (((next.value >= 0x1D400 && next.value <= 0x1D7FF) || next.value == kItalicH) &&
            utf8proc_decompose_char(static_cast<utf8proc_int32_t>(next.value), &letter, 1,
                                    static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT),
                                    nullptr) == 1)
            appendUtf8(plain, static_cast<char32_t>(letter));
        else
            plain += text.substr(at, next.size);
        at += next.size;
    }
    return plain;
}

bool equalIgnoringCase(std::string_view first, std::string_view second) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c; };
    return std::ranges::equal(first, second, {}, lower, lower);
}

std::size_t endOfName(std::string_view text, std::size_t at) {
    const std::size_t start = at;
    std::size_t end = at;
    while (at < text.size()) {
        if (isAsciiLetter(text[at]) || isAsciiDigit(text[at])) {
            end = ++at;
            continue;
        }
        const CodePoint next = codePointAt(text, at);
        if (continuesName(next.value))
            end = at + next.size;
        else if (next.value != '-' || at == start)
            break;
        at += next.size;
    }
    return end;
}

std::size_t endOfNumber(std::string_view text, std::size_t at) {
    const std::size_t digits = at < text.size() && text[at] == '-' ? at + 1 : at;
    const std::size_t end = endOfDigits(text, digits);
    if (end == digits)
        return at;
    const bool goesOn =
        end + 1 < text.size() && (text[end] == '.' || text[end] == '/') && isAsciiDigit(text[end + 1]);
    return goesOn ? endOfDigits(text, end + 1) : end;
}

void appendQuoted(std::string& out, std::string_view text, char opener, char closer) {
    const bool isIri = opener == '<';
    out += opener;
    for (std::size_t at = 0; at < text.size();) {
        const CodePoint next = codePointAt(text, at);
        const char c = text[at];
        // At its start, these would make the `<` a comparison.
        const bool misleads = at == 0 && (isAsciiDigit(c) || c == '=' || c == '-' || c == '"');
        if (c == '\\' || (c == closer && !isIri))
            (out += '\\') += c;
        else if (c == '\n' || c == '\r' || c == '\t')
            out += c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t";
        else if (isUnprintable(next.value) || (isIri && (c == ' ' || c == closer || misleads)))
            appendCodeEscape(out, next.value);
        else if (next.size == 1)
            out += c;
        else
            out += text.substr(at, next.size);
        at += next.size;
    }
    out += closer;
}

std::string unescape(std::string_view text) {
    constexpr std::string_view kEscaped = "\\\"`nrt";
    constexpr std::string_view kMeant = "\\\"`\n\r\t";
    std::string out;
    for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\')) {
        out += text.substr(0, at);
        text.remove_prefix(at);
        const std::size_t known = text.size() > 1 ? kEscaped.find(text[1]) : std::string_view::npos;
        CodePoint meant = known == std::string_view::npos
                              ? codeEscape(text)
                              : CodePoint{static_cast<char32_t>(kMeant[known]), 2};
        if (meant.size == 0)
            meant = {'\\', 1};
        appendUtf8(out, meant.value);
        text.remove_prefix(meant.size);
    }
    return out += text;
}

} // namespace alcove
