// Thompson's construction, then the subset construction.

#include "reasoner/datatypes/pattern.h"

#include "reasoner/datatypes/character_classes.h"
#include "reasoner/datatypes/messages.h"
#include "reasoner/datatypes/value.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::data {
namespace {

/// Keeps the refusal of a huge pattern within a fraction of a second.
constexpr std::size_t kMostPatternSteps = 10'000'000;

struct Nfa {
    static constexpr std::uint32_t kNoClass = UINT32_MAX;
    static constexpr std::uint32_t kFinal = 1;

    struct State {
        std::vector<std::uint32_t> free;     ///< Reached without reading.
        std::uint32_t characters = kNoClass; ///< Reading one of this class leads to the next state.
    };

    std::vector<State> states;
    std::vector<CharacterSet> classes;
};

class PatternReader {
public:
    explicit PatternReader(std::string_view pattern) : written_(pattern), text_(decode(pattern)) {}

    Nfa read() {
        openGroup();
        while (at_ < text_.size()) {
            if (accept('(')) {
                openGroup();
            } else if (accept('|')) {
                link(groups_.back().tail, groups_.back().start + 1);
                groups_.back().tail = groups_.back().start;
            } else if (groups_.size() > 1 && accept(')')) {
                append(closeGroup());
            } else {
                const std::uint32_t start = addStates(2);
                nfa_.states[start].characters = static_cast<std::uint32_t>(nfa_.classes.size());
                nfa_.classes.push_back(readAtom());
                append(start);
            }
        }
        if (groups_.size() > 1)
            fail();
        closeGroup();
        return std::move(nfa_);
    }

private:
    // A fragment is its start, its end right after it, and all later states.
    struct Group {
        std::uint32_t start;
        std::uint32_t tail;
    };
    struct Repetition {
        std::uint32_t least = 1;
        std::optional<std::uint32_t> most = 1;
    };

    [[noreturn]] void fail() const {
        throw Unsupported{{kBadPattern, {written_, std::min(at_ + 1, text_.size())}}};
    }
    [[nodiscard]] char32_t peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : 0;
    }
    bool accept(char32_t symbol) {
        const bool found = peek() == symbol;
        at_ += found ? 1 : 0;
        return found;
    }
    void expect(char32_t symbol) {
        if (!accept(symbol))
            fail();
    }

    std::uint32_t addStates(std::size_t count) {
        const std::size_t first = nfa_.states.size();
        if (first + count > 4 * kMostStates)
            throw Unsupported{{kLargePattern, {written_}}};
        nfa_.states.resize(first + count);
        return static_cast<std::uint32_t>(first);
    }
    void link(std::uint32_t from, std::uint32_t to) { nfa_.states[from].free.push_back(to); }

    void openGroup() {
        const std::uint32_t start = addStates(2);
        groups_.push_back({start, start});
    }

    std::uint32_t closeGroup() {
        const Group group = groups_.back();
        groups_.pop_back();
        link(group.tail, group.start + 1);
        return group.start;
    }

    /// Adds the last fragment to the open branch, as often as its quantifier says.
    void append(std::uint32_t start) {
        const Repetition repetition = readRepetition();
        const auto size = static_cast<std::uint32_t>(nfa_.states.size()) - start;
        const std::uint32_t copies = repetition.most.value_or(std::max(repetition.least, 1U));
        for (std::uint32_t copy = 1; copy < copies; ++copy) {
            const std::uint32_t first = addStates(size);
            for (std::uint32_t state = 0; state < size; ++state) {
                nfa_.states[first + state] = nfa_.states[start + state];
                for (std::uint32_t& target : nfa_.states[first + state].free)
                    target += first - start;
            }
        }
        const std::uint32_t end = addStates(1);
        std::uint32_t& tail = groups_.back().tail;
        for (std::uint32_t copy = 0; copy < copies; ++copy) {
            if (copy >= repetition.least)
                link(tail, end);
            link(tail, start + copy * size);
            tail = start + copy * size + 1;
        }
        if (!repetition.most)
            link(tail, tail - 1);
        link(tail, end);
        tail = end;
    }

    Repetition readRepetition() {
        if (accept('?'))
            return {0, 1};
        if (accept('*'))
            return {0, std::nullopt};
        if (accept('+'))
            return {1, std::nullopt};
        Repetition repetition;
        if (accept('{')) {
            repetition.most = repetition.least = readCount();
            if (accept(','))
                repetition.most = peek() == '}' ? std::nullopt : std::optional(readCount());
            if (repetition.most.value_or(repetition.least) < repetition.least)
                fail();
            expect('}');
        }
        return repetition;
    }

    std::uint32_t readCount() {
        const std::size_t start = at_;
        std::uint32_t count = 0;
        for (; peek() >= '0' && peek() <= '9'; ++at_)
            count = std::min<std::uint32_t>(count * 10 + (peek() - '0'), 100'000'000);
        if (at_ == start)
            fail();
        return count;
    }

    CharacterSet readAtom() {
        if (accept('['))
            return readClass();
        if (accept('.'))
            return complementOf({false, {'\n', '\v', '\r', 0xE}});
        if (std::u32string_view(U"?*+{})]").find(peek()) != std::u32string_view::npos)
            fail();
        return readCharacters();
    }

    /// One character, or an escape.
    CharacterSet readCharacters() {
        if (at_ == text_.size())
            fail();
        const char32_t symbol = text_[at_++];
        if (symbol != '\\')
            return CharacterSet::between(symbol, symbol + 1);
        const char32_t letter = peek();
        std::optional<CharacterSet> characters;
        if (accept('p') || accept('P')) {
            expect('{');
            std::string name;
            for (; peek() > ' ' && peek() < '{'; ++at_)
                name += static_cast<char>(peek());
            characters = peek() == '}' ? charactersWithProperty(name) : std::nullopt;
        } else {
            characters = escapedCharacters(letter);
        }
        if (!characters)
            fail();
        ++at_;
        return letter == 'P' ? complementOf(*characters) : *characters;
    }

    /// `[a-z-[aeiou]]` takes the inner class from the outer.
    CharacterSet readClass() {
        std::vector<CharacterSet> nested{readClassGroup()};
        while (accept('-')) {
            expect('[');
            nested.push_back(readClassGroup());
        }
        CharacterSet members;
        for (; !nested.empty(); nested.pop_back()) {
            expect(']');
            members = combine(Operation::Subtract, nested.back(), members);
        }
        return members;
    }

    CharacterSet readClassGroup() {
        const bool isNegated = accept('^');
        const auto isSingle = [](const CharacterSet& set) {
            return set.cuts.size() == 2 && set.cuts[0] + 1 == set.cuts[1];
        };
        CharacterSet members;
        do {
            if (peek() == '[' || peek() == ']')
                fail();
            CharacterSet part = readCharacters();
            if (isSingle(part) && peek(1) != ']' && peek(1) != '[' && accept('-')) {
                const CharacterSet last = readCharacters();
                if (!isSingle(last) || last.cuts[0] < part.cuts[0])
                    fail();
                part.cuts[1] = last.cuts[1];
            }
            members = combine(Operation::Unite, members, part);
        } while (peek() != ']' && (peek() != '-' || peek(1) != '['));
        return isNegated ? complementOf(members) : members;
    }

    std::string_view written_;
    std::u32string text_;
    std::size_t at_ = 0;
    Nfa nfa_;
    std::vector<Group> groups_;
};

class Determiniser {
public:
    Determiniser(const Nfa& nfa, std::string_view pattern)
        : nfa_(nfa), pattern_(pattern), seenIn_(nfa.states.size()) {}

    WordSet run() {
        WordSet set;
        idOf({0});
        while (set.states.size() < subsets_.size())
            set.states.push_back(expand(Subset(subsets_[set.states.size()])));
        set.trim();
        return set;
    }

private:
    using Subset = std::vector<std::uint32_t>;

    void spend(std::size_t steps) {
        steps_ += steps;
        if (steps_ > kMostPatternSteps || subsets_.size() > kMostStates)
            throw Unsupported{{kLargePattern, {pattern_}}};
    }

    WordSet::State expand(const Subset& subset) {
        WordSet::State state;
        std::vector<char32_t> cuts;
        Subset readers;
        for (const std::uint32_t member : subset) {
            if (member == Nfa::kFinal) {
                state.lengths = LengthSet::from(0);
                continue;
            }
            const std::vector<char32_t>& own = classOf(member).cuts;
            spend(own.size());
            cuts.insert(cuts.end(), own.begin(), own.end());
            readers.push_back(member);
        }
        std::ranges::sort(cuts);
        cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
        absl::flat_hash_map<Subset, std::uint32_t> targets{{{}, WordSet::kNowhere}};
        for (const char32_t cut : cuts) {
            spend(readers.size());
            Subset next;
            for (const std::uint32_t reader : readers)
                if (classOf(reader).contains(cut))
                    next.push_back(reader + 1);
            const auto [found, isNew] = targets.try_emplace(next, 0);
            if (isNew)
                found->second = idOf(std::move(next));
            state.leadFrom(cut, found->second);
        }
        return state;
    }

    [[nodiscard]] const CharacterSet& classOf(std::uint32_t state) const {
        return nfa_.classes[nfa_.states[state].characters];
    }

    /// Of all that is reached without reading, a subset keeps the states that read, and the final one.
    std::uint32_t idOf(Subset waiting) {
        ++round_;
        Subset subset;
        while (!waiting.empty()) {
            spend(1);
            const std::uint32_t member = waiting.back();
            waiting.pop_back();
            if (std::exchange(seenIn_[member], round_) == round_)
                continue;
            const Nfa::State& state = nfa_.states[member];
            waiting.insert(waiting.end(), state.free.begin(), state.free.end());
            if (state.characters != Nfa::kNoClass || member == Nfa::kFinal)
                subset.push_back(member);
        }
        std::ranges::sort(subset);
        const auto [found, isNew] = ids_.try_emplace(subset, static_cast<std::uint32_t>(subsets_.size()));
        if (isNew)
            subsets_.push_back(std::move(subset));
        return found->second;
    }

    const Nfa& nfa_;
    std::string_view pattern_;
    std::vector<Subset> subsets_;
    absl::flat_hash_map<Subset, std::uint32_t> ids_;
    std::vector<std::size_t> seenIn_;
    std::size_t round_ = 0;
    std::size_t steps_ = 0;
};

} // namespace

WordSet compilePattern(std::string_view pattern) {
    const Nfa nfa = PatternReader(pattern).read();
    return Determiniser(nfa, pattern).run();
}

} // namespace alcove::data
