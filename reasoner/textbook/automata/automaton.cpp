#include "reasoner/textbook/automata/automaton.h"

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
            needs.emplace_back(term, demandOf(terms, concepts, term));
    }
    size += concepts.size();
    const auto id = static_cast<StateId>(states.size());
    stateIds_.emplace(concepts, id);
    State& state = states.emplace_back(State{concepts});
    for (const auto& [term, demand] : needs)
        state.needs.push_back({term, demandFor(demand)});
    return id;
}

DemandId Automaton::demandFor(const ConceptSet& concepts) {
    const auto [entry, isNew] = demandIds_.try_emplace(concepts, demands.size());
    if (isNew)
        demands.push_back({concepts});
    return entry->second;
}

std::optional<StateId> Automaton::goodStateFor(DemandId demand) const {
    for (const StateId state : demands[demand].states)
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
    waiting_.resize(automaton.demands.size());
    for (auto need = static_cast<std::uint32_t>(automaton.states[state].needs.size()); need-- > 0;) {
        const DemandId demand = automaton.states[state].needs[need].demand;
        waiting_[demand].needs.emplace_back(state, need);
        open_.push_back(demand);
        if (waiting_[demand].blamed && automaton.states[state].badIn == 0) {
            ++automaton.rounds;
            strike(state, need, budget);
        }
    }
    return state;
}

void EmptinessTest::settle(std::span<const StateId> roots, Budget& budget) {
    const auto isBad = [&](StateId state) { return automaton.states[state].badIn != 0; };
    while (!open_.empty() && !(roots.size() == 1 && isBad(roots[0]))) {
        budget.poll();
        const DemandId demand = open_.back();
        open_.pop_back();
        if (waiting_[demand].blamed || automaton.goodStateFor(demand) ||
            std::ranges::all_of(waiting_[demand].needs, [&](const auto& need) { return isBad(need.first); }))
            continue;
        HintikkaSolver::Result found = solver_.find(std::array{automaton.demands[demand].concepts}, budget);
        if (found.sets) {
            open_.push_back(demand); // The state may be bad at once.
            const StateId state = enter(found.sets->front(), budget);
            automaton.demands[demand].states.push_back(state);
            served_[state].push_back(demand);
            continue;
        }
        waiting_[demand].blamed = std::move(found.blamed);
        ++automaton.rounds;
        for (const auto& [state, need] : waiting_[demand].needs)
            if (!isBad(state))
                strike(state, need, budget);
    }
}

void EmptinessTest::strike(StateId state, std::uint32_t need, Budget& budget) {
    automaton.states[state].badIn = automaton.rounds;
    automaton.states[state].badNeed = need;
    open_.insert(open_.end(), served_[state].begin(), served_[state].end());
    solver_.forbid(0, causeOf(state), budget);
}

ConceptSet EmptinessTest::causeOf(StateId state) const {
    const Automaton::State& bad = automaton.states[state];
    const auto [existential, demand] = bad.needs[bad.badNeed];
    const ConceptSet blamed = waiting_[demand].blamed.value_or(ConceptSet());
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
    for (DemandId demand = 0; demand < automaton.demands.size(); ++demand) {
        std::vector<Term> concepts = conceptsOf(universals);
        std::ranges::copy(automaton.demands[demand].concepts, std::back_inserter(concepts));
        const std::optional<std::vector<ConceptSet>> sets =
            allHintikkaSets(terms, concepts, mostStates, budget);
        if (!sets)
            return false;
        for (const ConceptSet& set : *sets) {
            const StateId state = automaton.stateWith(terms, set, budget);
            automaton.demands[demand].states.push_back(state);
        }
        if (automaton.states.size() > mostStates)
            return false;
    }
    for (;;) {
        std::vector<bool> isDead;
        for (DemandId demand = 0; demand < automaton.demands.size(); ++demand)
            isDead.push_back(!automaton.goodStateFor(demand));
        bool changed = false;
        for (Automaton::State& state : automaton.states) {
            const auto need =
                std::ranges::find_if(state.needs, [&](const auto& any) { return isDead[any.demand]; });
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
        for (const Term term : state.concepts)
            if (terms.kind(term) == Kind::Class && term != kTop && !isInternalName(terms, term))
                model.concepts[term].push_back(element);
        absl::flat_hash_set<std::pair<Term, Element>> linked;
        for (const Automaton::Need& need : state.needs) {
            const auto [child, isNew] =
                elements.try_emplace(automaton.goodStateFor(need.demand).value_or(0), used.size());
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
