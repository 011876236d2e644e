// Satisfiability in ALC as the emptiness of a looping tree automaton (Baader, "Description Logics", Section
// 3.2).
//
// A satisfiable concept has a tree model, and the automaton accepts just the trees of Hintikka sets that
// describe one. A state is bad if it occurs in no run, which is found bottom-up: it has no transition without
// a bad state. Building all states first is always exponential, so that way is kept for showing small
// automata, and the answer comes from building them on the fly.

#include "reasoner/textbook/automata/automaton.h"

#include "reasoner/base/assertion.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::procedures::automata {
namespace {

constexpr MessageType kTooManyStates =
    messageType("automata-too-many-states", "the tree automaton reached its limit at %1 states");
constexpr std::size_t kMostConceptsInStates = 60'000'000;

std::vector<Term> conceptsOf(std::span<const Universal> universals) {
    std::vector<Term> concepts;
    for (const Universal& universal : universals)
        concepts.push_back(universal.conceptTerm);
    return concepts;
}

} // namespace

StateId Automaton::stateWith(const Terms& terms, const ConceptSet& concepts, Budget& budget) {
    if (const auto known = stateIds_.find(concepts); known != stateIds_.end())
        return known->second;
    // Nothing is added until the work that can be interrupted is done.
    std::vector<std::pair<Term, ConceptSet>> needs;
    for (const Term term : concepts) {
        budget.poll();
        if (terms.kind(term) == Kind::Some)
            needs.emplace_back(term, requirementOf(terms, concepts, term));
    }
    size += concepts.size();
    const auto id = static_cast<StateId>(states.size());
    stateIds_.emplace(concepts, id);
    State& state = states.emplace_back(State{concepts});
    for (const auto& [term, requirement] : needs)
        state.needs.push_back({term, requirementFor(requirement)});
    return id;
}

RequirementId Automaton::requirementFor(const ConceptSet& concepts) {
    const auto [entry, isNew] = requirementIds_.try_emplace(concepts, requirements.size());
    if (isNew)
        requirements.push_back({concepts});
    return entry->second;
}

std::optional<StateId> Automaton::goodStateFor(RequirementId requirement) const {
    for (const StateId state : requirements[requirement].states)
        if (states[state].badIn == 0)
            return state;
    return std::nullopt;
}

EmptinessTest::EmptinessTest(const Terms& terms, std::span<const Universal> universals,
                             std::size_t mostStates)
    : terms_(terms), universals_(conceptsOf(universals)), mostStates_(mostStates),
      solver_(terms, universals_, 1, {}) {}

bool EmptinessTest::isConsistent(const Abox& abox, std::vector<PreCompletion>& tried, Budget& budget) {
    if (abox.contradicted)
        return false;
    // A lone element needs no solver of its own, and then profits from all that has been learnt.
    std::unique_ptr<HintikkaSolver> own;
    if (!abox.isOneConcept())
        own = std::make_unique<HintikkaSolver>(terms_, universals_, abox.individuals.size(), abox.links);
    std::vector<ConceptSet> wanted;
    for (const Abox::Individual& individual : abox.individuals)
        wanted.push_back(individual.concepts);
    while (const auto sets = (own ? *own : solver_).find(wanted, budget).sets) {
        PreCompletion& states = tried.emplace_back();
        for (const ConceptSet& set : *sets)
            states.push_back(enter(set, budget));
        settle(states, budget);
        bool isGood = true;
        for (std::size_t place = 0; place < states.size(); ++place) {
            if (automaton.states[states[place]].badIn == 0)
                continue;
            isGood = false;
            if (own)
                own->forbid(place, causeOf(states[place]), budget);
        }
        if (isGood)
            return true;
    }
    return false;
}

StateId EmptinessTest::enter(const ConceptSet& concepts, Budget& budget) {
    const StateId state = automaton.stateWith(terms_, concepts, budget);
    if (state < served_.size())
        return state;
    if (state >= mostStates_ || automaton.size > kMostConceptsInStates)
        throw Interrupted({kTooManyStates, {state}});
    served_.emplace_back();
    waiting_.resize(automaton.requirements.size());
    for (auto need = static_cast<std::uint32_t>(automaton.states[state].needs.size()); need-- > 0;) {
        const RequirementId requirement = automaton.states[state].needs[need].requirement;
        waiting_[requirement].needs.emplace_back(state, need);
        open_.push_back(requirement);
        if (waiting_[requirement].blamed && automaton.states[state].badIn == 0) {
            ++automaton.rounds;
            markBad(state, need, budget);
        }
    }
    return state;
}

void EmptinessTest::settle(std::span<const StateId> roots, Budget& budget) {
    const auto isBad = [&](StateId state) { return automaton.states[state].badIn != 0; };
    while (!open_.empty() && !(roots.size() == 1 && isBad(roots[0]))) {
        budget.poll();
        const RequirementId requirement = open_.back();
        open_.pop_back();
        if (waiting_[requirement].blamed || automaton.goodStateFor(requirement) ||
            std::ranges::all_of(waiting_[requirement].needs,
                                [&](const auto& need) { return isBad(need.first); }))
            continue;
        HintikkaSolver::Result found =
            solver_.find(std::array{automaton.requirements[requirement].concepts}, budget);
        if (found.sets) {
            open_.push_back(requirement); // The state may be bad at once.
            const StateId state = enter(found.sets->front(), budget);
            automaton.requirements[requirement].states.push_back(state);
            served_[state].push_back(requirement);
            continue;
        }
        waiting_[requirement].blamed = std::move(found.blamed);
        ++automaton.rounds;
        for (const auto& [state, need] : waiting_[requirement].needs)
            if (!isBad(state))
                markBad(state, need, budget);
    }
}

void EmptinessTest::markBad(StateId state, std::uint32_t need, Budget& budget) {
    ALCOVE_ASSERT(automaton.rounds > 0 && automaton.states[state].badIn == 0);
    automaton.states[state].badIn = automaton.rounds;
    automaton.states[state].badNeed = need;
    open_.insert(open_.end(), served_[state].begin(), served_[state].end());
    solver_.forbid(0, causeOf(state), budget);
}

ConceptSet EmptinessTest::causeOf(StateId state) const {
    const Automaton::State& bad = automaton.states[state];
    const auto [existential, requirement] = bad.needs[bad.badNeed];
    const ConceptSet blamed = waiting_[requirement].blamed.value_or(ConceptSet());
    ConceptSet cause;
    for (const Term term : bad.concepts)
        if (term == existential ||
            (terms_.kind(term) == Kind::All && terms_.argument(term, 0) == terms_.argument(existential, 0) &&
             contains(blamed, terms_.argument(term, 1))))
            cause.push_back(term);
    return cause;
}

bool completeAndTest(const Terms& terms, std::span<const Universal> universals, Automaton& automaton,
                     std::size_t mostStates, Budget& budget) {
    for (RequirementId requirement = 0; requirement < automaton.requirements.size(); ++requirement) {
        std::vector<Term> concepts = conceptsOf(universals);
        std::ranges::copy(automaton.requirements[requirement].concepts, std::back_inserter(concepts));
        const std::optional<std::vector<ConceptSet>> sets =
            allHintikkaSets(terms, concepts, mostStates, budget);
        if (!sets)
            return false;
        for (const ConceptSet& set : *sets) {
            const StateId state = automaton.stateWith(terms, set, budget);
            automaton.requirements[requirement].states.push_back(state);
        }
        if (automaton.states.size() > mostStates)
            return false;
    }
    for (;;) {
        std::vector<bool> isUnmet;
        for (RequirementId requirement = 0; requirement < automaton.requirements.size(); ++requirement)
            isUnmet.push_back(!automaton.goodStateFor(requirement));
        bool changed = false;
        for (Automaton::State& state : automaton.states) {
            const auto need =
                std::ranges::find_if(state.needs, [&](const auto& any) { return isUnmet[any.requirement]; });
            if (state.badIn != 0 || need == state.needs.end())
                continue;
            state.badIn = automaton.rounds + 1;
            state.badNeed = static_cast<std::uint32_t>(need - state.needs.begin());
            changed = true;
        }
        if (!changed)
            return true;
        ++automaton.rounds;
    }
}

Interpretation modelOf(const Terms& terms, const Automaton& automaton, const Abox& abox,
                       const PreCompletion& accepted, std::vector<StateId>& used) {
    Interpretation model{.hasNoData = true};
    used = accepted;
    for (Element element = 0; element < used.size(); ++element)
        for (const Term name : abox.individuals[element].names)
            model.individuals[name] = element;
    for (const Abox::Link& link : abox.links)
        model.roles[link.role].emplace_back(link.from, link.to);
    // No new link goes to an individual, so negated role assertions stay true.
    absl::flat_hash_map<StateId, Element> elements;
    if (abox.individuals[0].names.empty())
        elements[accepted[0]] = 0;
    for (Element element = 0; element < used.size(); ++element) {
        const Automaton::State& state = automaton.states[used[element]];
        ALCOVE_ASSERT(state.badIn == 0);
        for (const Term term : state.concepts)
            if (terms.kind(term) == Kind::Class && term != kTop && !isInternalName(terms, term))
                model.concepts[term].push_back(element);
        absl::flat_hash_set<std::pair<Term, Element>> linked;
        for (const Automaton::Need& need : state.needs) {
            const auto [child, isNew] =
                elements.try_emplace(automaton.goodStateFor(need.requirement).value_or(0), used.size());
            if (isNew)
                used.push_back(child->first);
            if (const Term role = terms.argument(need.existential, 0);
                linked.emplace(role, child->second).second)
                model.roles[role].emplace_back(element, child->second);
        }
    }
    model.domain.resize(used.size());
    return model;
}

} // namespace alcove::procedures::automata
