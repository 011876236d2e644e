#include "reasoner/datatypes/datatype_map.h"

#include "reasoner/datatypes/calendar.h"
#include "reasoner/datatypes/duration.h"
#include "reasoner/datatypes/pattern.h"
#include "reasoner/kb/prefixes.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::data {
namespace {

using DatatypeMap = std::map<std::string, Datatype, std::less<>>;

std::string inNamespace(std::string_view space, std::string_view name) {
    return std::string(space).append(name);
}

template <Space unzoned>
Datatype calendarType(Region region = Region::of({unzoned, zonedTwinOf(unzoned)})) {
    const auto parse = [](std::string_view text) {
        const std::optional<Moment> moment = parseMoment(unzoned, text);
        return moment ? std::optional(valueOf(*moment)) : std::nullopt;
    };
    const bool ranksKeepOrder = unzoned != Space::MonthDay && unzoned != Space::Day;
    return {parse, std::move(region), ranksKeepOrder ? std::optional(unzoned) : std::nullopt};
}

bool isOfType(std::string_view xsdName, std::u32string_view word) {
    return findDatatype(inNamespace(iri::kXsd, xsdName))
        ->region.contains({.space = Space::String, .word = std::u32string(word)});
}

/// RDF has no namespaces for a literal's prefix to refer to, so the name is taken as it is written.
template <Space space>
std::optional<Value> parseQualifiedName(std::string_view text) {
    const std::u32string word = decode(trimmed(text));
    const std::size_t colon = word.find(':');
    const bool isSound = isOfType("NCName", word.substr(0, colon)) &&
                         (colon == std::u32string::npos || isOfType("NCName", word.substr(colon + 1)));
    return isSound ? std::optional(Value{.space = space, .word = word}) : std::nullopt;
}

std::optional<Value> parseTokens(std::string_view text) {
    Value list{.space = Space::Tokens, .word = parseToken(text).value_or(Value()).word};
    for (std::size_t begin = 0, end = 0; begin <= list.word.size(); begin = end + 1) {
        end = std::min(list.word.find(' ', begin), list.word.size());
        const std::u32string_view token = std::u32string_view(list.word).substr(begin, end - begin);
        if (!isOfType("NMTOKEN", token))
            return std::nullopt;
        if (!isOfType("NCName", token))
            list.position = -1;
    }
    return list;
}

void addIntegerTypes(DatatypeMap& map) {
    const auto add = [&](std::string_view name, Intervals intervals) {
        Datatype& type = map[inNamespace(iri::kXsd, name)];
        type.parse = parseInteger;
        type.region.intervals(Space::Integer) = std::move(intervals);
    };
    add("integer", Intervals::all());
    add("nonNegativeInteger", Intervals::from({0}));
    add("positiveInteger", Intervals::from({1}));
    add("nonPositiveInteger", Intervals::before({1}));
    add("negativeInteger", Intervals::before({0}));
    struct Width {
        std::string_view signedName;
        std::string_view unsignedName;
        unsigned bits;
    };
    constexpr Width kWidths[] = {{"long", "unsignedLong", 64},
                                 {"int", "unsignedInt", 32},
                                 {"short", "unsignedShort", 16},
                                 {"byte", "unsignedByte", 8}};
    for (const Width& width : kWidths) {
        const mpq_class half(mpz_class(1) << (width.bits - 1));
        add(width.signedName, Intervals::between({-half}, {half}));
        add(width.unsignedName, Intervals::between({0}, {2 * half}));
    }
}

void addStringTypes(DatatypeMap& map) {
    constexpr std::pair<std::string_view, std::string_view> kPatterns[] = {
        {"string", "[\\s\\S]*"},      {"normalizedString", "[ \\S]*"},
        {"token", "(\\S+( \\S+)*)?"}, {"language", "[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*"},
        {"Name", "\\i\\c*"},          {"NCName", "[\\i-[:]][\\c-[:]]*"},
        {"NMTOKEN", "\\c+"},
    };
    for (const auto& [name, pattern] : kPatterns) {
        Datatype& type = map[inNamespace(iri::kXsd, name)];
        type.parse = name == "string"             ? parseString
                     : name == "normalizedString" ? parseNormalizedString
                                                  : parseToken;
        type.region.words(Space::String) = compilePattern(pattern);
    }
    for (const std::string_view name : {"ID", "IDREF", "ENTITY"})
        map[inNamespace(iri::kXsd, name)] = map[inNamespace(iri::kXsd, "NCName")];
}

void addTypesOutsideOwl(DatatypeMap& map) {
    using enum Space;
    const auto add = [&](std::string_view name, Datatype type) -> Region& {
        return (map[inNamespace(iri::kXsd, name)] = std::move(type)).region;
    };
    add("date", calendarType<Date>());
    add("time", calendarType<Time>());
    add("gYear", calendarType<Year>());
    add("gYearMonth", calendarType<YearMonth>());
    add("gMonth", calendarType<Month>());
    add("gMonthDay", calendarType<MonthDay>());
    add("gDay", calendarType<Day>());
    add("duration", {parseDuration, Region::of({Months, Seconds, MonthsAndSeconds})});
    add("dayTimeDuration", {parseDayTimeDuration, Region::of({Seconds})});
    add("yearMonthDuration", {parseYearMonthDuration, Region::of({Months})}).intervals(Seconds) =
        closedInterval(0, 0);
    add("QName", {parseQualifiedName<QName>, Region::of({QName})});
    add("NOTATION", {parseQualifiedName<Notation>, Region::of({Notation})});
    add("NMTOKENS", {parseTokens, Region::of({Tokens})});
    for (const std::string_view name : {"IDREFS", "ENTITIES"})
        add(name, {parseTokens}).intervals(Tokens) = Intervals::from({0});
    const Region simple = combine(Operation::Subtract, Region::everything(),
                                  Region::of({Rational, Irrational, Xml, Unnamed, TaggedString}));
    // Ontologies use these two to mean any value.
    add("anyType", {nullptr, Region::everything()});
    add("anySimpleType", {nullptr, Region::everything()});
    add("anyAtomicType", {nullptr, simple}).intervals(Tokens) = {};
}

DatatypeMap makeDatatypeMap() {
    using enum Space;
    const auto xsd = [](std::string_view name) { return inNamespace(iri::kXsd, name); };
    DatatypeMap map{
        {std::string(iri::kLiteral), {nullptr, Region::everything()}},
        {inNamespace(iri::kOwl, "real"), {nullptr, Region::of({Integer, Decimal, Rational, Irrational})}},
        {std::string(iri::kRational), {parseRational, Region::of({Integer, Decimal, Rational})}},
        {xsd("decimal"), {parseDecimal, Region::of({Integer, Decimal})}},
        {xsd("float"), {parseFloat, Region::of({Float})}},
        {xsd("double"), {parseDouble, Region::of({Double})}},
        {xsd("boolean"), {parseBoolean, Region::of({Boolean})}},
        {xsd("anyURI"), {parseUri, Region::of({Uri})}},
        {xsd("hexBinary"), {parseHexBinary, Region::of({HexBinary})}},
        {xsd("base64Binary"), {parseBase64Binary, Region::of({Base64Binary})}},
        {xsd("dateTime"), calendarType<DateTime>()},
        {xsd("dateTimeStamp"), calendarType<DateTime>(Region::of({ZonedDateTime}))},
        {std::string(iri::kPlainLiteral), {parsePlainLiteral, Region::of({String, TaggedString})}},
        {inNamespace(iri::kRdf, "langString"), {nullptr, Region::of({TaggedString})}},
        {inNamespace(iri::kRdf, "XMLLiteral"), {parseXmlLiteral, Region::of({Xml})}},
    };
    addIntegerTypes(map);
    addStringTypes(map);
    addTypesOutsideOwl(map);
    return map;
}

} // namespace

const Datatype* findDatatype(std::string_view iri) {
    static const DatatypeMap map = makeDatatypeMap();
    const auto found = map.find(iri);
    return found == map.end() ? nullptr : &found->second;
}

std::optional<Value> parseLiteral(const Terms& terms, Term literal) {
    const std::string_view text = terms.text(terms.argument(literal, 0));
    const Term type = terms.argument(literal, 1);
    const bool isTagged = terms.kind(type) == Kind::LanguageTag;
    const Datatype* datatype = findDatatype(isTagged ? iri::kPlainLiteral : terms.text(type));
    if (datatype == nullptr || datatype->parse == nullptr)
        return std::nullopt;
    std::optional<Value> value = isTagged ? taggedString(text, terms.text(type)) : datatype->parse(text);
    return value && datatype->region.contains(*value) ? std::move(value) : std::nullopt;
}

std::string shortName(std::string_view iri) {
    for (const auto& [name, space] : Prefixes().all())
        if (iri.starts_with(space))
            return inNamespace(name.empty() ? name : name + ':', iri.substr(space.size()));
    return std::string("<").append(iri) + '>';
}

} // namespace alcove::data
