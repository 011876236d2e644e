#pragma once

#include "reasoner/semantics/interpretation.h"
#include "reasoner/textbook/automata/hintikka.h"

namespace alcove::procedures::automata {

using StateId = std::uint32_t;
using RequirementId = std::uint32_t;

/// A part of the looping tree automaton of a TBox, with what is known of its bad states.
///
/// The states are Hintikka sets. A transition gives a state one child for each of its `∃r.C`, and each child
/// can be chosen by itself among the states that meet that restriction's requirement. So the transitions are
/// kept as these choices, rather than multiplied out.
struct Automaton {
    /// An `∃r.C` of a state, for which a transition needs a child.
    struct Need {
        Term existential{};
        RequirementId requirement = 0;
    };
    struct State {
        ConceptSet concepts;
        std::vector<Need> needs;
        std::uint32_t badIn = 0;   ///< The round in which it is found bad; 0 while it is not.
        std::uint32_t badNeed = 0; ///< The need for which only bad states are left.
    };
    /// What a child must contain. See `requirementOf`.
    struct Requirement {
        ConceptSet concepts;
        std::vector<StateId> states; ///< That contain the concepts.
    };

    /// Adds the state, and a requirement for each of its needs, unless they are there.
    StateId stateWith(const Terms& terms, const ConceptSet& concepts, Budget& budget);
    RequirementId requirementFor(const ConceptSet& concepts);
    [[nodiscard]] std::optional<StateId> goodStateFor(RequirementId requirement) const;

    std::vector<State> states;
    std::vector<Requirement> requirements;
    std::uint32_t rounds = 0;
    std::size_t size = 0; ///< Of all states together.

private:
    absl::flat_hash_map<ConceptSet, StateId> stateIds_;
    absl::flat_hash_map<ConceptSet, RequirementId> requirementIds_;
};

/// A state for each individual of an ABox, such that each `∀r.C` passes C along the stated links.
using PreCompletion = std::vector<StateId>;

/// The emptiness test on the fly. Each requirement has one state at a time, and gets another when that turns
/// out bad. The restrictions that made it bad are remembered, which rules out all states that share them.
/// When nothing is left to do, the states that are not bad support each other, and so form a run.
class EmptinessTest {
public:
    /// Its functions throw `Interrupted` at more than `mostStates`, after which it is not fit for use.
    EmptinessTest(const Terms& terms, std::span<const Universal> universals, std::size_t mostStates);

    /// Tries pre-completions until one has no bad state, and says whether there is one.
    /// `tried` gets each in turn.
    bool isConsistent(const Abox& abox, std::vector<PreCompletion>& tried, Budget& budget);

    Automaton automaton;

private:
    struct Waiting {
        std::vector<std::pair<StateId, std::uint32_t>> needs; ///< The states that have it, and as which.
        std::optional<ConceptSet> blamed;                     ///< Once it is known that it cannot be met.
    };

    StateId enter(const ConceptSet& concepts, Budget& budget);
    void settle(std::span<const StateId> roots, Budget& budget);
    void markBad(StateId state, std::uint32_t need, Budget& budget);
    [[nodiscard]] ConceptSet causeOf(StateId state) const;

    const Terms& terms_;
    std::vector<Term> universals_;
    std::size_t mostStates_;
    HintikkaSolver solver_;
    std::vector<Waiting> waiting_;                   ///< For each requirement.
    std::vector<std::vector<RequirementId>> served_; ///< For each state.
    std::vector<RequirementId> open_;
};

/// The textbook's way: all minimal Hintikka sets that the requirements so far lead to, and then the rounds of
/// the bottom-up test. False if that takes more than `mostStates`.
bool completeAndTest(const Terms& terms, std::span<const Universal> universals, Automaton& automaton,
                     std::size_t mostStates, Budget& budget);

/// The individuals, then one element for each state that an accepting run below them uses.
/// `used` gets each element's state. The elements have no names yet.
Interpretation modelOf(const Terms& terms, const Automaton& automaton, const Abox& abox,
                       const PreCompletion& accepted, std::vector<StateId>& used);

} // namespace alcove::procedures::automata
