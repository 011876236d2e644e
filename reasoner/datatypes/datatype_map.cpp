#include "reasoner/datatypes/datatype_map.h"

#include "reasoner/datatypes/calendar.h"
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
    return {parse, std::move(region), unzoned};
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
        type.parse = parseString;
        type.region.words(Space::String) = compilePattern(pattern);
    }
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
        {xsd("date"), calendarType<Date>()},
        {xsd("time"), calendarType<Time>()},
        {xsd("gYear"), calendarType<Year>()},
        {std::string(iri::kPlainLiteral), {parsePlainLiteral, Region::of({String, TaggedString})}},
        {inNamespace(iri::kRdf, "langString"), {nullptr, Region::of({TaggedString})}},
        {inNamespace(iri::kRdf, "XMLLiteral"), {parseXmlLiteral, Region::of({Xml})}},
    };
    addIntegerTypes(map);
    addStringTypes(map);
    return map;
}

} // namespace

const Datatype* findDatatype(std::string_view iri) {
    static const DatatypeMap map = makeDatatypeMap();
    const auto found = map.find(iri);
    return found == map.end() ? nullptr : &found->second;
}

std::string shortName(std::string_view iri) {
    for (const auto& [name, space] : Prefixes().all())
        if (iri.starts_with(space))
            return inNamespace(name.empty() ? name : name + ':', iri.substr(space.size()));
    return std::string("<").append(iri) + '>';
}

} // namespace alcove::data
