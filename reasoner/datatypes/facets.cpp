#include "reasoner/datatypes/facets.h"

#include "reasoner/datatypes/datatype_map.h"
#include "reasoner/datatypes/messages.h"
#include "reasoner/datatypes/pattern.h"

namespace alcove::data {
namespace {

/// Keeps the values after a boundary, or those before it.
struct Bound {
    bool isLower = false;
    bool isInclusive = false;

    [[nodiscard]] Boundary at(mpq_class position) const {
        return {std::move(position), isLower != isInclusive};
    }
    [[nodiscard]] Intervals beyond(Boundary boundary) const {
        return isLower ? Intervals::from(std::move(boundary)) : Intervals::before(std::move(boundary));
    }
};

// The two zeros are different values but equal numbers, and NaN meets no bound.
Intervals floatingPointRanks(Space space, Bound bound, const Boundary& boundary) {
    const mpq_class nan(rankOfInfinity(space) + 1);
    mpz_class low = -nan.get_num();
    mpz_class high = nan.get_num();
    while (low < high) {
        const mpz_class middle = low + (high - low) / 2;
        if (Boundary{numberOfRank(space, middle)} < boundary)
            low = middle + 1;
        else
            high = middle;
    }
    return combine(Operation::Intersect, bound.beyond({low}), Intervals::before({nan}));
}

FacetMeaning boundOnNumbers(Bound bound, const Value& value) {
    using enum Space;
    const bool isFloatingPoint = value.space == Float || value.space == Double;
    if (!isFloatingPoint && value.space != Integer && value.space != Decimal && value.space != Rational)
        return {};
    FacetMeaning meaning{{}, {Float, Double}};
    if (isFloatingPoint && value.position > rankOfInfinity(value.space))
        return meaning;
    const Boundary boundary =
        bound.at(isFloatingPoint ? numberOfRank(value.space, value.position.get_num()) : value.position);
    for (const Space space : {Float, Double})
        meaning.region.intervals(space) = floatingPointRanks(space, bound, boundary);
    // An infinity has no place among the real numbers.
    const bool isInfinite =
        isFloatingPoint && abs(boundary.position) == numberOfRank(Double, rankOfInfinity(Double));
    for (const Space space : {Integer, Decimal, Rational, Irrational}) {
        meaning.spaces.push_back(space);
        if (!isInfinite)
            meaning.region.intervals(space) = bound.beyond(boundary);
        else if (bound.isLower == (boundary.position < 0))
            meaning.region.intervals(space) = Intervals::all();
    }
    return meaning;
}

// A moment without a zone is before or after one with a zone only if it is so in every zone.
FacetMeaning boundOnMoments(Bound bound, const Moment& moment) {
    FacetMeaning meaning{{}, {moment.unzoned, zonedTwinOf(moment.unzoned)}};
    for (const Space space : meaning.spaces) {
        const bool isAlike = (space != moment.unzoned) == moment.zone.has_value();
        const int margin = (bound.isLower ? kWidestZone : -kWidestZone) * 60;
        Boundary boundary =
            isAlike ? bound.at(moment.seconds) : Bound{bound.isLower, false}.at(moment.seconds + margin);
        if (isDiscrete(space))
            boundary = {firstRankFrom(space, floorOf(boundary.position) + (boundary.after ? 1 : 0))};
        meaning.region.intervals(space) = bound.beyond(std::move(boundary));
    }
    return meaning;
}

// Months are compared with months and seconds with seconds. Between the two the order is partial.
FacetMeaning boundOnDurations(Bound bound, const Value& value) {
    using enum Space;
    FacetMeaning meaning{{}, {Months, Seconds}, Region::of({MonthsAndSeconds})};
    const Intervals beyond = bound.beyond(bound.at(value.position));
    meaning.region.intervals(Months) = meaning.region.intervals(Seconds) = beyond;
    if (value.space == MonthsAndSeconds)
        meaning.undecided = Region::of({Months, Seconds, MonthsAndSeconds});
    else if (value.position != 0)
        meaning.undecided->intervals(value.space == Months ? Seconds : Months) =
            Region::of({Months}).intervals(Months);
    else
        meaning.undecided.reset();
    // The months and the seconds of one duration have the same sign, which is all that a bound of 0 asks.
    meaning.region.intervals(MonthsAndSeconds) = beyond;
    return meaning;
}

FacetMeaning wordsIn(const WordSet& words, std::vector<Space> spaces) {
    FacetMeaning meaning{{}, std::move(spaces)};
    for (const Space space : meaning.spaces)
        meaning.region.words(space) = words;
    return meaning;
}

FacetMeaning boundOnLength(std::string_view facet, const Value& value) {
    if (value.space != Space::Integer || value.position < 0 || value.position > INT64_MAX)
        return {};
    const std::uint64_t length = value.position.get_num().get_ui();
    const LengthSet lengths = facet == "xsd:minLength"
                                  ? LengthSet::from(length)
                                  : LengthSet::between(facet == "xsd:length" ? length : 0, length + 1);
    return wordsIn(WordSet::over(CharacterSet::between(0, kEndOfUnicode), lengths),
                   {Space::String, Space::TaggedString, Space::Uri, Space::HexBinary, Space::Base64Binary});
}

FacetMeaning languageRange(std::string_view range) {
    FacetMeaning meaning{Region::of({Space::TaggedString}), {Space::TaggedString}};
    if (range == "*")
        return meaning;
    if (!findDatatype("http://www.w3.org/2001/XMLSchema#language")->region.contains(taggedString(range, "")))
        return {};
    meaning.region.setTagged(taggedString("", range).tag,
                             std::exchange(meaning.region.words(Space::TaggedString), {}));
    return meaning;
}

} // namespace

FacetMeaning meaningOfFacet(std::string_view facetIri, const FacetArgument& argument) {
    const std::string facet = shortName(facetIri);
    const bool isLower = facet == "xsd:minInclusive" || facet == "xsd:minExclusive";
    if (isLower || facet == "xsd:maxInclusive" || facet == "xsd:maxExclusive") {
        const Bound bound{isLower, facet.ends_with("Inclusive")};
        if (const Space space = argument.value.space;
            space == Space::Months || space == Space::Seconds || space == Space::MonthsAndSeconds)
            return boundOnDurations(bound, argument.value);
        return argument.moment ? boundOnMoments(bound, *argument.moment)
                               : boundOnNumbers(bound, argument.value);
    }
    if (facet == "xsd:length" || facet == "xsd:minLength" || facet == "xsd:maxLength")
        return boundOnLength(facet, argument.value);
    if (facet != "xsd:pattern" && facet != "rdf:langRange")
        throw Unsupported{{kUnknownFacet, {facet}}};
    if (argument.value.space != Space::String)
        return {};
    // As an rdf:PlainLiteral, a string is written with a final "@".
    const bool hasTagMark = decode(argument.text).size() > argument.value.word.size();
    const std::string_view text = argument.text.substr(0, argument.text.size() - (hasTagMark ? 1 : 0));
    if (facet == "rdf:langRange")
        return languageRange(text);
    return wordsIn(compilePattern(text), {Space::String, Space::TaggedString, Space::Uri});
}

} // namespace alcove::data
