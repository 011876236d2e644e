#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/datatypes/cut_set.h"

#include <string>
#include <string_view>

namespace alcove::data {

using CharacterSet = CutSet<char32_t>;
using LengthSet = CutSet<std::uint64_t>;

inline constexpr char32_t kEndOfUnicode = 0x110000;
/// Larger automata are refused.
inline constexpr std::size_t kMostStates = 50'000;

/// A set of words: a deterministic automaton whose states each accept words of certain lengths.
/// Counting lengths in the states instead would make `maxLength 1000000` a million states.
struct WordSet {
    static constexpr std::uint32_t kNowhere = UINT32_MAX;

    /// Holds from its symbol up to that of the next edge. The first is at 0, and the last leads nowhere.
    struct Edge {
        char32_t first = 0;
        std::uint32_t target = kNowhere;
    };
    struct State {
        std::vector<Edge> edges{Edge{}};
        LengthSet lengths;

        /// Symbols must come in ascending order.
        void leadFrom(char32_t symbol, std::uint32_t target);
    };

    /// Starts in the first; none for the empty set.
    std::vector<State> states;

    static WordSet over(const CharacterSet& alphabet, LengthSet lengths = LengthSet::from(0));

    [[nodiscard]] bool contains(std::u32string_view word) const;
    /// Drops the states from which no word is accepted at any length.
    void trim();
};

/// Throws `Interrupted` if the result would be too large.
WordSet combine(Operation operation, const WordSet& first, const WordSet& second);

/// The number of words, or `limit` if there are more.
std::uint64_t countWords(const WordSet& set, std::uint64_t limit, Budget& budget);
/// `count` is the number of words in the set.
std::vector<std::u32string> listWords(const WordSet& set, std::uint64_t count, Budget& budget);

} // namespace alcove::data
