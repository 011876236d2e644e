// Data ranges as sets that are closed under intersection, union and complement. The data domain is split
// into disjoint value spaces. In an ordered space a set is a union of intervals, and in one of words it is
// an automaton, so a set's size can be told without listing it.

#include "reasoner/datatypes/region.h"

#include "reasoner/datatypes/calendar.h"
#include "reasoner/datatypes/character_classes.h"

namespace alcove::data {
namespace {

/// Consecutive values: those at whole positions of a discrete space, or the zones at one position of another.
struct Run {
    Value first;
    mpz_class size;
};

Run runAtPosition(Space space, const mpq_class& position) {
    if (space == Space::Decimal || space == Space::Rational || space == Space::Irrational)
        return {{space, position}, spaceOfNumber(position) == space ? 1 : 0};
    if (space != Space::ZonedDateTime && space != Space::ZonedTime)
        return {{space, position}, 1};
    long first = -kWidestZone;
    long last = kWidestZone;
    // The local time has to stay within the day.
    if (space == Space::ZonedTime) {
        const long midnight = -floorOf(position / 60).get_si();
        first = std::max(first, midnight);
        last = std::min(last, midnight + kSecondsPerDay / 60 - 1);
    }
    return {{space, position, static_cast<int>(first)}, std::max(last - first + 1, 0L)};
}

mpz_class firstWholeFrom(const Boundary& boundary) {
    return boundary.after ? mpz_class(floorOf(boundary.position) + 1)
                          : mpz_class(-floorOf(-boundary.position));
}

/// Nothing if the values are infinitely many.
std::optional<std::vector<Run>> runsOf(Space space, const Intervals& intervals) {
    if (intervals.startsInside || intervals.endsInside())
        return std::nullopt;
    std::vector<Run> runs;
    for (std::size_t at = 0; at < intervals.cuts.size(); at += 2) {
        const Boundary& begin = intervals.cuts[at];
        const Boundary& end = intervals.cuts[at + 1];
        if (isDiscrete(space))
            runs.push_back({{space, firstWholeFrom(begin)}, firstWholeFrom(end) - firstWholeFrom(begin)});
        else if (begin.position == end.position)
            runs.push_back(runAtPosition(space, begin.position));
        else
            return std::nullopt;
    }
    return runs;
}

Intervals wholeOf(Space space) {
    switch (space) {
    case Space::Float:
    case Space::Double:
        return closedInterval(mpz_class(-rankOfInfinity(space) - 1), mpz_class(rankOfInfinity(space) + 1));
    case Space::Boolean:
        return closedInterval(0, 1);
    case Space::Month:
    case Space::ZonedMonth:
    case Space::MonthDay:
    case Space::ZonedMonthDay:
    case Space::Day:
    case Space::ZonedDay:
        return closedInterval(0, countOfRecurring(space) - 1);
    case Space::Months:
    case Space::MonthsAndSeconds:
        return combine(Operation::Subtract, Intervals::all(), closedInterval(0, 0));
    case Space::Time:
        return Intervals::between({0}, {kSecondsPerDay});
    case Space::ZonedTime:
        return Intervals::between({-kWidestZone * 60}, {kSecondsPerDay + kWidestZone * 60});
    default:
        return Intervals::all();
    }
}

} // namespace

Intervals closedInterval(const mpq_class& first, const mpq_class& last) {
    return Intervals::between({first, false}, {last, true});
}

const Region& Region::everything() {
    static const Region all = [] {
        Region region;
        for (std::size_t space = 0; space < kSpaceCount; ++space)
            region = combine(Operation::Unite, region, of({static_cast<Space>(space)}));
        return region;
    }();
    return all;
}

Region Region::of(std::initializer_list<Space> spaces) {
    Region region;
    for (const Space space : spaces) {
        const bool holdsBytes = space == Space::HexBinary || space == Space::Base64Binary;
        if (holdsWords(space))
            region.words(space) = WordSet::over(holdsBytes ? CharacterSet::between(0, 256) : xmlCharacters());
        else
            region.intervals(space) = wholeOf(space);
    }
    return region;
}

const WordSet& Region::wordsWithTag(std::string_view tag) const {
    for (std::size_t end = tag.size(); end != std::string_view::npos; end = tag.rfind('-')) {
        tag = tag.substr(0, end);
        if (const auto found = byLanguage_.find(tag); found != byLanguage_.end())
            return found->second;
    }
    return words(Space::TaggedString);
}

bool Region::contains(const Value& value) const {
    if (value.space == Space::TaggedString)
        return wordsWithTag(value.tag).contains(value.word);
    if (holdsWords(value.space))
        return words(value.space).contains(value.word);
    const Intervals& own = intervals(value.space);
    return own.cuts.empty() ? own.startsInside : own.contains({value.position});
}

bool Region::touches(Space space) const {
    if (!holdsWords(space))
        return !intervals(space).empty();
    return !words(space).states.empty() || (space == Space::TaggedString && !byLanguage_.empty());
}

std::uint64_t Region::count(std::uint64_t limit, Budget& budget) const {
    mpz_class total;
    for (std::size_t space = 0; space < kOrderedCount; ++space) {
        const std::optional<std::vector<Run>> runs = runsOf(static_cast<Space>(space), ordered_[space]);
        if (!runs)
            return limit;
        for (const Run& run : *runs)
            total += run.size;
    }
    // A language range leaves infinitely many tags, whatever longer ranges are taken from it.
    const auto hasWord = [&](const WordSet& set) { return countWords(set, 1, budget) > 0; };
    if (hasWord(words(Space::TaggedString)) ||
        std::ranges::any_of(byLanguage_, [&](const auto& entry) { return hasWord(entry.second); }))
        return limit;
    for (const WordSet& set : words_)
        if (total < limit)
            total += countWords(set, limit, budget);
    return total < limit ? total.get_ui() : limit;
}

std::vector<Value> Region::list(Budget& budget) const {
    std::vector<Value> values;
    for (std::size_t space = 0; space < kOrderedCount; ++space) {
        for (Run& run : runsOf(static_cast<Space>(space), ordered_[space]).value_or(std::vector<Run>())) {
            for (; run.size > 0; --run.size) {
                budget.poll();
                values.push_back(run.first);
                if (isDiscrete(run.first.space))
                    ++run.first.position;
                else
                    ++run.first.zone;
            }
        }
    }
    for (const Space space : {Space::String, Space::Uri, Space::HexBinary, Space::Base64Binary})
        for (std::u32string& word :
             listWords(words(space), countWords(words(space), UINT32_MAX, budget), budget))
            values.push_back({.space = space, .word = std::move(word)});
    return values;
}

Region combine(Operation operation, const Region& first, const Region& second) {
    Region result;
    for (std::size_t at = 0; at < result.ordered_.size(); ++at)
        result.ordered_[at] = combine(operation, first.ordered_[at], second.ordered_[at]);
    for (std::size_t at = 0; at < result.words_.size(); ++at)
        result.words_[at] = combine(operation, first.words_[at], second.words_[at]);
    for (const Region* region : {&first, &second})
        for (const auto& entry : region->byLanguage_)
            result.setTagged(entry.first, combine(operation, first.wordsWithTag(entry.first),
                                                  second.wordsWithTag(entry.first)));
    return result;
}

} // namespace alcove::data
