#pragma once

#include "reasoner/textbook/fl0/subsets.h"

namespace alcove::procedures::fl0 {

using Word = std::vector<Term>; ///< Of role names.

/// `∀w.A`
struct Restriction {
    Word word;
    Term name{};
};

/// The conjuncts that are left when each ∀ is distributed over ⊓, each once, in their order in the concept.
std::vector<Restriction> normalFormOf(const Terms& terms, Term conceptTerm, Budget& budget);

/// The states that some start states of a finished automaton lead to, breadth first.
struct Reach {
    Reach(const SubsetAutomaton& automaton, std::span<const StateId> starts, Budget& budget);

    /// A shortest word that leads to the state at this position, from the start that reached it.
    [[nodiscard]] Word wordTo(std::size_t position) const;

    std::vector<StateId> states;
    absl::flat_hash_map<StateId, std::size_t> positions;
    /// For each state, the position before it and the role between. A start has its own position.
    std::vector<std::pair<std::size_t, Term>> arrivals;
};

/// The first words, by length, that lead from the state to one that holds the name.
std::vector<Word> firstWords(const SubsetAutomaton& automaton, StateId start, Term name, std::size_t most,
                             Budget& budget);

/// A restriction that `super` implies and `sub` does not: a shortest with a preferred name if that is quickly
/// found, and otherwise a shortest of all. There must be one.
Restriction refutingWord(const Terms& terms, const SubsetAutomaton& automaton, StateId sub, StateId super,
                         const std::function<bool(Term)>& isPreferred, Budget& budget);

} // namespace alcove::procedures::fl0
