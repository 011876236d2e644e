#include "reasoner/datatypes/value.h"

#include "reasoner/syntax/lex/characters.h"

#include <algorithm>
#include <bit>
#include <clocale>
#include <cmath>
#include <cstdlib>
#include <limits>

namespace alcove::data {
namespace {

bool isDigits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, isAsciiDigit);
}

std::string_view withoutSign(std::string_view text) {
    return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

/// The digits of `12`, `1.2`, `.12` or `12.`; empty for anything else.
std::string digitsOfDecimal(std::string_view text) {
    std::string digits(withoutSign(text));
    if (const std::size_t point = digits.find('.'); point != std::string::npos)
        digits.erase(point, 1);
    return isDigits(digits) ? digits : std::string();
}

Value numberValue(mpq_class number) {
    number.canonicalize();
    return {spaceOfNumber(number), number};
}

template <typename Bits, typename Real>
mpz_class rankOf(Real number) {
    const mpz_class magnitude(static_cast<long>(std::bit_cast<Bits>(std::abs(number))));
    return std::signbit(number) ? mpz_class(-magnitude - 1) : magnitude;
}

std::optional<Value> parseFloatingPoint(Space space, std::string_view text) {
    text = trimmed(text);
    if (text == "NaN")
        return Value{space, mpz_class(rankOfInfinity(space) + 1)};
    const std::size_t exponent = text.find_first_of("eE");
    const bool isFinite =
        !digitsOfDecimal(text.substr(0, exponent)).empty() &&
        (exponent == std::string_view::npos || isDigits(withoutSign(text.substr(exponent + 1))));
    if (!isFinite && withoutSign(text) != "INF")
        return std::nullopt;
    // The process's locale may have a decimal comma.
    static auto* const plain = newlocale(LC_ALL_MASK, "C", nullptr);
    const std::string written(text);
    return Value{space, space == Space::Float
                            ? rankOf<std::uint32_t>(strtof_l(written.c_str(), nullptr, plain))
                            : rankOf<std::uint64_t>(strtod_l(written.c_str(), nullptr, plain))};
}

char lowered(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

std::string withPlainSpaces(std::string_view text) {
    std::string plain(text);
    std::ranges::replace_if(
        plain, [](char c) { return c == '\t' || c == '\n' || c == '\r'; }, ' ');
    return plain;
}

std::string collapsed(std::string_view text) {
    std::string plain = withPlainSpaces(trimmed(text));
    plain.erase(std::unique(plain.begin(), plain.end(), [](char a, char b) { return a == ' ' && b == ' '; }),
                plain.end());
    return plain;
}

/// Reads digits of `width` bits each into bytes. Bits that are left over must be zero.
std::optional<Value> parseBits(Space space, std::string_view digits, std::string_view alphabet,
                               unsigned width) {
    Value value{space};
    unsigned bits = 0;
    unsigned count = 0;
    for (const char c : digits) {
        const std::size_t digit = alphabet.find(space == Space::HexBinary ? lowered(c) : c);
        if (digit == std::string_view::npos)
            return std::nullopt;
        bits = (bits << width) | static_cast<unsigned>(digit);
        count += width;
        if (count >= 8) {
            count -= 8;
            value.word += static_cast<char32_t>(bits >> count);
            bits &= (1U << count) - 1;
        }
    }
    return bits == 0 ? std::optional(std::move(value)) : std::nullopt;
}

} // namespace

std::string Value::key() const {
    std::string key(1, static_cast<char>(space));
    key += holdsWords(space) ? tag : position.get_str(32) + ' ' + std::to_string(zone);
    key += '\xFF'; // No UTF-8 holds it.
    for (const char32_t symbol : word)
        appendUtf8(key, symbol);
    return key;
}

std::optional<Value> parseInteger(std::string_view text) {
    return isDigits(withoutSign(trimmed(text))) ? parseDecimal(text) : std::nullopt;
}

std::optional<Value> parseDecimal(std::string_view text) {
    text = trimmed(text);
    const std::string digits = digitsOfDecimal(text);
    if (digits.empty())
        return std::nullopt;
    const std::size_t point = text.find('.');
    mpq_class number(mpz_class(digits, 10) * (text.starts_with('-') ? -1 : 1));
    mpz_ui_pow_ui(number.get_den_mpz_t(), 10, point == std::string_view::npos ? 0 : text.size() - point - 1);
    return numberValue(std::move(number));
}

std::optional<Value> parseRational(std::string_view text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string_view::npos)
        return std::nullopt;
    const std::optional<Value> above = parseInteger(text.substr(0, slash));
    const std::optional<Value> below = parseInteger(text.substr(slash + 1));
    if (!above || !below || below->position <= 0)
        return std::nullopt;
    return numberValue(above->position / below->position);
}

std::optional<Value> parseFloat(std::string_view text) {
    return parseFloatingPoint(Space::Float, text);
}

std::optional<Value> parseDouble(std::string_view text) {
    return parseFloatingPoint(Space::Double, text);
}

std::optional<Value> parseBoolean(std::string_view text) {
    text = trimmed(text);
    const bool isTrue = text == "true" || text == "1";
    if (!isTrue && text != "false" && text != "0")
        return std::nullopt;
    return Value{Space::Boolean, isTrue ? 1 : 0};
}

std::optional<Value> parseString(std::string_view text) {
    return Value{.space = Space::String, .word = decode(text)};
}

std::optional<Value> parseNormalizedString(std::string_view text) {
    return parseString(withPlainSpaces(text));
}

std::optional<Value> parseToken(std::string_view text) {
    return parseString(collapsed(text));
}

std::optional<Value> parsePlainLiteral(std::string_view text) {
    const std::size_t at = text.rfind('@');
    if (at == std::string_view::npos)
        return std::nullopt;
    return taggedString(text.substr(0, at), text.substr(at + 1));
}

std::optional<Value> parseUri(std::string_view text) {
    return Value{.space = Space::Uri, .word = decode(collapsed(text))};
}

std::optional<Value> parseHexBinary(std::string_view text) {
    text = trimmed(text);
    return text.size() % 2 == 0 ? parseBits(Space::HexBinary, text, "0123456789abcdef", 4) : std::nullopt;
}

std::optional<Value> parseBase64Binary(std::string_view text) {
    std::string digits(text);
    std::erase_if(digits, [](char c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; });
    if (digits.size() % 4 != 0)
        return std::nullopt;
    for (int padding = 0; padding < 2 && digits.ends_with('='); ++padding)
        digits.pop_back();
    return parseBits(Space::Base64Binary, digits,
                     "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", 6);
}

Value taggedString(std::string_view text, std::string_view tag) {
    Value value{.space = tag.empty() ? Space::String : Space::TaggedString, .word = decode(text)};
    std::ranges::transform(tag, std::back_inserter(value.tag), lowered);
    return value;
}

std::u32string decode(std::string_view utf8) {
    std::u32string word;
    for (std::size_t at = 0; at < utf8.size();) {
        const CodePoint next = codePointAt(utf8, at);
        word += next.value;
        at += next.size;
    }
    return word;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kWhite = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(kWhite), text.size()));
    return text.substr(0, text.find_last_not_of(kWhite) + 1);
}

Space spaceOfNumber(const mpq_class& number) {
    mpz_class rest = number.get_den();
    if (rest == 1)
        return Space::Integer;
    for (const int factor : {2, 5})
        mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(factor).get_mpz_t());
    return rest == 1 ? Space::Decimal : Space::Rational;
}

mpz_class floorOf(const mpq_class& number) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), number.get_num_mpz_t(), number.get_den_mpz_t());
    return whole;
}

mpz_class rankOfInfinity(Space floatOrDouble) {
    return floatOrDouble == Space::Float ? rankOf<std::uint32_t>(std::numeric_limits<float>::infinity())
                                         : rankOf<std::uint64_t>(std::numeric_limits<double>::infinity());
}

mpq_class numberOfRank(Space floatOrDouble, const mpz_class& rank) {
    const mpz_class magnitude = rank < 0 ? mpz_class(-rank - 1) : rank;
    mpq_class number;
    if (magnitude == rankOfInfinity(floatOrDouble))
        number = mpz_class(1) << std::numeric_limits<double>::max_exponent;
    else if (floatOrDouble == Space::Float)
        number = static_cast<double>(std::bit_cast<float>(static_cast<std::uint32_t>(magnitude.get_ui())));
    else
        number = std::bit_cast<double>(std::uint64_t{magnitude.get_ui()});
    return rank < 0 ? mpq_class(-number) : number;
}

} // namespace alcove::data
