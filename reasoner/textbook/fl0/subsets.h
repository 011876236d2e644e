#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/logic/inclusions.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <deque>
#include <map>

namespace alcove::procedures::fl0 {

/// Why the axioms or the goals are not FL0: ⊤, names, ⊓ and ∀, in inclusions between concepts.
std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget);

/// A goal that asks for the range of a role, as `⊤ ⊑ ∀r.C`. Any other stays as it is.
ConceptInclusion restated(Terms& terms, const ConceptInclusion& goal);

using StateId = std::uint32_t;

/// The deterministic word automaton of a TBox, built on the fly.
///
/// From the state of C, the word w leads to a state that holds just the names A with C ⊑ ∀w.A. For acyclic
/// definitions this is the subset construction on the TBox's word automaton. Beyond those, a state also takes
/// the right side of each axiom whose left side it meets, which may depend on the states that follow it.
/// Unravelled, the automaton is the least model of C in which every role is a function.
class SubsetAutomaton {
public:
    struct State {
        std::vector<Term> seeds;      ///< What the state is the least one to have.
        std::vector<Term> holds;      ///< The concepts of the input that are found to hold, in that order.
        std::vector<Term> applied;    ///< The axioms whose left side holds.
        std::map<Term, StateId> next; ///< By role.
    };

    /// Without `allRoles`, a state has successors only by those roles that can tell on an answer.
    SubsetAutomaton(Terms& terms, std::span<const Term> axioms, bool allRoles, std::size_t mostStates,
                    Budget& budget);

    /// Lets states hold the concept. Call it before there are any.
    void watch(Term conceptTerm, Budget& budget);
    [[nodiscard]] bool watches(Term conceptTerm) const { return watched_.contains(conceptTerm); }
    StateId stateOf(Term conceptTerm) { return stateWith({conceptTerm}); }
    /// Whether a watched concept holds in the state. Builds no more than it must.
    bool holds(StateId state, Term conceptTerm, Budget& budget);
    /// Builds all that the states so far lead to.
    void finish(Budget& budget);

    [[nodiscard]] bool has(StateId state, Term conceptTerm) const {
        return held_.contains({state, conceptTerm});
    }
    [[nodiscard]] const State& operator[](StateId state) const { return states_[state]; }

private:
    struct Task {
        StateId state;
        Term term;
        bool told; ///< It is required there, rather than seen to hold.
    };
    struct Surroundings {
        std::vector<std::pair<StateId, Term>> before; ///< By which role it follows which state.
        std::map<Term, std::vector<Term>> required;   ///< Of each successor.
    };

    StateId stateWith(std::vector<Term> seeds);
    bool advance();
    void require(StateId state, Term term);
    void notice(StateId state, Term term);
    void link(StateId state);
    void lookAhead(StateId state, Term role, Term heldNext);

    Terms& terms_;
    bool allRoles_;
    std::size_t mostStates_;
    /// By left side: the right side, and the axiom.
    absl::flat_hash_map<Term, std::vector<std::pair<Term, Term>>> rules_;
    /// Each watched concept, with the watched ones that it is a part of.
    absl::flat_hash_map<Term, std::vector<Term>> watched_;
    absl::flat_hash_set<Term> roles_;

    std::vector<State> states_;
    std::vector<Surroundings> surroundings_;
    absl::flat_hash_map<std::vector<Term>, StateId> ids_;
    absl::flat_hash_set<std::pair<StateId, Term>> held_;
    absl::flat_hash_set<std::pair<StateId, Term>> told_;
    std::deque<Task> tasks_;
    std::deque<StateId> unlinked_;
    std::vector<bool> isUnlinked_;
};

} // namespace alcove::procedures::fl0
