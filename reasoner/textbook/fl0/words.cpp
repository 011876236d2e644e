// The normal form of FL0 concepts as sets of words (Baader, "Description Logics", before Fig. 9), and the
// words that show an answer.
//
// A word that refutes a subsumption is found breadth first in the product of the automaton with itself, so
// that it is a short one.

#include "reasoner/textbook/fl0/words.h"

#include <queue>

namespace alcove::procedures::fl0 {
namespace {

constexpr std::size_t kMostPairsForPreferred = 20'000;

/// Spells out a word that is kept as a link to the word before its last letter.
Word wordAt(std::span<const std::pair<std::size_t, Term>> arrivals, std::size_t position) {
    Word word;
    for (; arrivals[position].first != position; position = arrivals[position].first)
        word.push_back(arrivals[position].second);
    return {word.rbegin(), word.rend()};
}

} // namespace

std::vector<Restriction> normalFormOf(const Terms& terms, Term conceptTerm, Budget& budget) {
    std::vector<Restriction> found;
    absl::flat_hash_set<std::pair<Word, Term>> seen;
    Word word;
    for (std::vector<std::pair<Term, std::size_t>> open{{conceptTerm, 0}}; !open.empty();) {
        budget.poll();
        const auto [term, depth] = open.back();
        open.pop_back();
        word.resize(depth);
        const std::span<const Term> parts = terms.arguments(term);
        if (terms.kind(term) == Kind::All) {
            word.push_back(parts[0]);
            open.emplace_back(parts[1], depth + 1);
        } else if (terms.kind(term) == Kind::And) {
            for (auto part = parts.rbegin(); part != parts.rend(); ++part)
                open.emplace_back(*part, depth);
        } else if (term != kTop && seen.emplace(word, term).second) {
            found.push_back({word, term});
        }
    }
    return found;
}

Reach::Reach(const SubsetAutomaton& automaton, std::span<const StateId> starts, Budget& budget) {
    const auto arrive = [&](StateId state, std::size_t from, Term role) {
        if (!positions.emplace(state, states.size()).second)
            return;
        states.push_back(state);
        arrivals.emplace_back(from, role);
    };
    std::size_t next = 0;
    for (const StateId start : starts) {
        for (arrive(start, states.size(), kTopRole); next < states.size(); ++next) {
            budget.poll();
            for (const auto& [role, state] : automaton[states[next]].next)
                arrive(state, next, role);
        }
    }
}

Word Reach::wordTo(std::size_t position) const {
    return wordAt(arrivals, position);
}

std::vector<Word> firstWords(const SubsetAutomaton& automaton, StateId start, Term name, std::size_t most,
                             Budget& budget) {
    // How far each state is from the name guides the search, so that no word is tried in vain.
    absl::flat_hash_map<StateId, std::vector<StateId>> before;
    absl::flat_hash_map<StateId, std::size_t> distances;
    std::vector<StateId> queue;
    for (const StateId state : Reach(automaton, std::array{start}, budget).states) {
        for (const auto& [role, next] : automaton[state].next)
            before[next].push_back(state);
        if (automaton.has(state, name)) {
            distances[state] = 0;
            queue.push_back(state);
        }
    }
    for (std::size_t next = 0; next < queue.size(); ++next)
        for (const StateId state : before[queue[next]])
            if (distances.emplace(state, distances.at(queue[next]) + 1).second)
                queue.push_back(state);

    using Entry = std::tuple<std::size_t, Word, StateId>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    if (distances.contains(start))
        open.emplace(distances[start], Word(), start);
    std::vector<Word> words;
    while (!open.empty() && words.size() < most) {
        budget.poll();
        const auto [length, word, state] = open.top();
        open.pop();
        if (length == word.size())
            words.push_back(word);
        for (const auto& [role, next] : automaton[state].next) {
            if (!distances.contains(next))
                continue;
            Word longer = word;
            longer.push_back(role);
            open.emplace(word.size() + 1 + distances[next], std::move(longer), next);
        }
    }
    return words;
}

Restriction refutingWord(const Terms& terms, const SubsetAutomaton& automaton, StateId sub, StateId super,
                         const std::function<bool(Term)>& isPreferred, Budget& budget) {
    std::vector<std::pair<StateId, StateId>> pairs{{sub, super}};
    std::vector<std::pair<std::size_t, Term>> arrivals{{0, kTopRole}};
    absl::flat_hash_set<std::pair<StateId, StateId>> seen{pairs[0]};
    std::optional<Restriction> first;
    for (std::size_t at = 0; at < pairs.size() && !(first && at > kMostPairsForPreferred); ++at) {
        budget.poll();
        const auto [below, above] = pairs[at];
        for (const Term name : automaton[above].holds) {
            if (terms.kind(name) != Kind::Class || automaton.has(below, name))
                continue;
            if (isPreferred(name))
                return {wordAt(arrivals, at), name};
            if (!first)
                first = {wordAt(arrivals, at), name};
        }
        for (const auto& [role, next] : automaton[above].next) {
            if (const std::pair pair(automaton[below].next.at(role), next); seen.insert(pair).second) {
                pairs.push_back(pair);
                arrivals.emplace_back(at, role);
            }
        }
    }
    return first.value_or(Restriction{{}, kBottom});
}

} // namespace alcove::procedures::fl0
