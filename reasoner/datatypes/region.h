#pragma once

#include "reasoner/datatypes/value.h"
#include "reasoner/datatypes/word_set.h"

#include <array>
#include <map>

namespace alcove::data {

/// A point just before or just after a position.
struct Boundary {
    mpq_class position;
    bool after = false;

    friend bool operator<(const Boundary& a, const Boundary& b) {
        const int order = cmp(a.position, b.position);
        return order != 0 ? order < 0 : !a.after && b.after;
    }
};

using Intervals = CutSet<Boundary>;

Intervals closedInterval(const mpq_class& first, const mpq_class& last);

/// A set of data values that datatypes and facets describe. It is closed under the Boolean operations.
class Region {
public:
    /// All of the data domain.
    static const Region& everything();
    /// All of those spaces.
    static Region of(std::initializer_list<Space> spaces);

    Intervals& intervals(Space space) { return ordered_[static_cast<std::size_t>(space)]; }
    [[nodiscard]] const Intervals& intervals(Space space) const {
        return ordered_[static_cast<std::size_t>(space)];
    }
    /// For `TaggedString`, the words that go with tags that match no range given to `setTagged`.
    WordSet& words(Space space) { return words_[static_cast<std::size_t>(space) - kOrderedCount]; }
    [[nodiscard]] const WordSet& words(Space space) const {
        return words_[static_cast<std::size_t>(space) - kOrderedCount];
    }
    /// `range` is a basic language range in lower case, such as "en" for "en" and "en-gb".
    void setTagged(const std::string& range, WordSet words) { byLanguage_[range] = std::move(words); }

    [[nodiscard]] bool contains(const Value& value) const;
    /// False only if it has no value of that space.
    [[nodiscard]] bool touches(Space space) const;
    /// The number of values, or `limit` if there are more.
    [[nodiscard]] std::uint64_t count(std::uint64_t limit, Budget& budget) const;
    /// The region must be finite.
    [[nodiscard]] std::vector<Value> list(Budget& budget) const;

    friend Region combine(Operation operation, const Region& first, const Region& second);

private:
    static constexpr auto kOrderedCount = static_cast<std::size_t>(Space::String);
    static constexpr auto kSpaceCount = static_cast<std::size_t>(Space::TaggedString) + 1;

    [[nodiscard]] const WordSet& wordsWithTag(std::string_view tag) const;

    std::array<Intervals, kOrderedCount> ordered_;
    std::array<WordSet, kSpaceCount - kOrderedCount> words_;
    /// A tag goes with the longest range that matches it.
    std::map<std::string, WordSet, std::less<>> byLanguage_;
};

} // namespace alcove::data
