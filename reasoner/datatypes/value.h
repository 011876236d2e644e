#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace alcove::data {

/// Disjoint parts that together make the data domain.
enum class Space : std::uint8_t {
    // Values at whole positions.
    Integer,
    Float,
    Double,
    Boolean,
    Date,
    ZonedDate,
    Year,
    ZonedYear,
    YearMonth,
    ZonedYearMonth,
    Month,
    ZonedMonth,
    MonthDay,
    ZonedMonthDay,
    Day,
    ZonedDay,
    Months, ///< Durations of whole months, other than 0.

    // Infinitely many values between any two positions.
    Decimal,  ///< Those that are no integers.
    Rational, ///< Those that are no decimals.
    Irrational,
    DateTime,
    ZonedDateTime,
    Time,
    ZonedTime,
    Seconds,          ///< Durations without months.
    MonthsAndSeconds, ///< The other durations. The word holds the months.
    Xml,
    QName,
    Notation,
    Tokens,  ///< Lists. Those of NCNames stand at 0, and the others at -1.
    Unnamed, ///< What belongs to no datatype. OWL 2 lets the data domain be larger than their union.

    // Words.
    String,
    Uri,
    HexBinary,
    Base64Binary,
    TaggedString,
};

constexpr bool isDiscrete(Space space) {
    return space < Space::Decimal;
}
constexpr bool holdsWords(Space space) {
    return space >= Space::String;
}

struct Value {
    Space space = Space::Unnamed;
    /// Its place in an ordered space: a number, the seconds of an instant, or a rank.
    mpq_class position;
    /// The time zone, in minutes east. Values of one instant in different zones are different values.
    int zone = 0;
    std::u32string word; ///< Characters or bytes.
    std::string tag;     ///< In lower case.

    /// Equal exactly for identical values.
    [[nodiscard]] std::string key() const;
};

// Each of these gives nothing if the text is no lexical form of its type.

std::optional<Value> parseInteger(std::string_view text);
std::optional<Value> parseDecimal(std::string_view text);
std::optional<Value> parseRational(std::string_view text);
std::optional<Value> parseFloat(std::string_view text);
std::optional<Value> parseDouble(std::string_view text);
std::optional<Value> parseBoolean(std::string_view text);
std::optional<Value> parseString(std::string_view text);
/// These two first tidy white space, as the facet `whiteSpace` of their types says.
std::optional<Value> parseNormalizedString(std::string_view text);
std::optional<Value> parseToken(std::string_view text);
std::optional<Value> parsePlainLiteral(std::string_view text);
std::optional<Value> parseUri(std::string_view text);
std::optional<Value> parseHexBinary(std::string_view text);
std::optional<Value> parseBase64Binary(std::string_view text);
std::optional<Value> parseXmlLiteral(std::string_view text);

Value taggedString(std::string_view text, std::string_view tag);
std::u32string decode(std::string_view utf8);
std::string_view trimmed(std::string_view text);
/// `Integer`, `Decimal` or `Rational`.
Space spaceOfNumber(const mpq_class& number);
mpz_class floorOf(const mpq_class& number);

/// Floating-point numbers are ranked in their order: +0 is 0, -0 is -1, and NaN comes after +INF.
mpz_class rankOfInfinity(Space floatOrDouble);
/// The number of a rank other than NaN's. An infinity is a number beyond all the finite ones.
mpq_class numberOfRank(Space floatOrDouble, const mpz_class& rank);

} // namespace alcove::data
