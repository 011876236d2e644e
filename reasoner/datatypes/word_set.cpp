#include "reasoner/datatypes/word_set.h"

#include "reasoner/datatypes/messages.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::data {

void WordSet::State::leadFrom(char32_t symbol, std::uint32_t target) {
    if (edges.back().first == symbol)
        edges.pop_back();
    if (edges.empty() || edges.back().target != target)
        edges.push_back({symbol, target});
}

WordSet WordSet::over(const CharacterSet& alphabet, LengthSet lengths) {
    if (lengths.empty())
        return {};
    State state{.lengths = std::move(lengths)};
    for (const char32_t cut : alphabet.cuts)
        state.leadFrom(cut, alphabet.contains(cut) ? 0 : kNowhere);
    return {{std::move(state)}};
}

bool WordSet::contains(std::u32string_view word) const {
    std::uint32_t state = states.empty() ? kNowhere : 0;
    for (std::size_t at = 0; at < word.size() && state != kNowhere; ++at)
        state = std::prev(std::ranges::upper_bound(states[state].edges, word[at], {}, &Edge::first))->target;
    return state != kNowhere && states[state].lengths.contains(word.size());
}

void WordSet::trim() {
    std::vector<std::vector<std::uint32_t>> sources(states.size());
    std::vector<std::uint32_t> waiting;
    for (std::uint32_t state = 0; state < states.size(); ++state) {
        for (const Edge& edge : states[state].edges)
            if (edge.target != kNowhere &&
                (sources[edge.target].empty() || sources[edge.target].back() != state))
                sources[edge.target].push_back(state);
        if (!states[state].lengths.empty())
            waiting.push_back(state);
    }
    std::vector<bool> live(states.size());
    while (!waiting.empty()) {
        const std::uint32_t state = waiting.back();
        waiting.pop_back();
        if (!live[state])
            waiting.insert(waiting.end(), sources[state].begin(), sources[state].end());
        live[state] = true;
    }
    std::vector<std::uint32_t> renamed(states.size(), kNowhere);
    std::vector<State> kept;
    for (std::uint32_t state = 0; state < states.size(); ++state) {
        if (live[state]) {
            renamed[state] = static_cast<std::uint32_t>(kept.size());
            kept.push_back(std::move(states[state]));
        }
    }
    for (State& state : kept)
        for (const Edge& edge : std::exchange(state.edges, {Edge{}}))
            state.leadFrom(edge.first, edge.target == kNowhere ? kNowhere : renamed[edge.target]);
    states = std::move(kept);
}

WordSet combine(Operation operation, const WordSet& first, const WordSet& second) {
    if (first.states.empty() || second.states.empty()) {
        if (!apply(operation, !first.states.empty(), !second.states.empty()))
            return {};
        return first.states.empty() ? second : first;
    }
    using Pair = std::pair<std::uint32_t, std::uint32_t>;
    constexpr std::size_t kMostEdges = 100 * kMostStates;
    const WordSet::State stuck;
    std::vector<Pair> pairs{{0, 0}};
    absl::flat_hash_map<Pair, std::uint32_t> ids{{{0, 0}, 0}};
    const auto idOf = [&](Pair pair) {
        const bool hasFirst = pair.first != WordSet::kNowhere;
        const bool hasSecond = pair.second != WordSet::kNowhere;
        if (!apply(operation, hasFirst, hasSecond) && !apply(operation, hasFirst, false))
            return WordSet::kNowhere;
        const auto [found, isNew] = ids.try_emplace(pair, static_cast<std::uint32_t>(pairs.size()));
        if (isNew)
            pairs.push_back(pair);
        return found->second;
    };
    WordSet product;
    for (std::size_t edgeCount = 0; product.states.size() < pairs.size();) {
        if (pairs.size() > kMostStates || edgeCount > kMostEdges)
            throw Interrupted({kTooHard});
        const Pair pair = pairs[product.states.size()];
        const WordSet::State& one = pair.first == WordSet::kNowhere ? stuck : first.states[pair.first];
        const WordSet::State& other = pair.second == WordSet::kNowhere ? stuck : second.states[pair.second];
        WordSet::State state{.lengths = combine(operation, one.lengths, other.lengths)};
        for (std::size_t i = 0, j = 0; i < one.edges.size() && j < other.edges.size(); ++edgeCount) {
            state.leadFrom(std::max(one.edges[i].first, other.edges[j].first),
                           idOf({one.edges[i].target, other.edges[j].target}));
            const char32_t oneEnd = i + 1 < one.edges.size() ? one.edges[i + 1].first : kEndOfUnicode + 1;
            const char32_t otherEnd =
                j + 1 < other.edges.size() ? other.edges[j + 1].first : kEndOfUnicode + 1;
            i += oneEnd <= otherEnd ? 1 : 0;
            j += otherEnd <= oneEnd ? 1 : 0;
        }
        product.states.push_back(std::move(state));
    }
    product.trim();
    return product;
}

} // namespace alcove::data
