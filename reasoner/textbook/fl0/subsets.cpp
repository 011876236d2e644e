// Subsumption in FL0 by word automata (Baader, "Description Logics", Fig. 9 and Theorem 3).
//
// An FL0 concept says, for each name A, along which words w of roles ∀w.A holds, and subsumption is inclusion
// of these languages. The text reads an automaton off the definitions, which general inclusions do not allow.
// So the deterministic automaton is built directly, and only as far as a question needs it.

#include "reasoner/textbook/fl0/subsets.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/textbook/fragment.h"

namespace alcove::procedures::fl0 {
namespace {

constexpr MessageType kTooManySubsets = messageType(
    "fl0-too-many-states", "the word automaton needs more than %1 sets of states, which is its limit");

} // namespace

ConceptInclusion restated(Terms& terms, const ConceptInclusion& goal) {
    // ∃r.X ⊑ ∃r.(X ⊓ C), for a new name X.
    if (terms.kind(goal.sub) != Kind::Some || terms.kind(goal.super) != Kind::Some)
        return goal;
    const Term role = terms.argument(goal.sub, 0);
    const Term mark = terms.argument(goal.sub, 1);
    const std::span<const Term> both = terms.arguments(terms.argument(goal.super, 1));
    if (!isInternalName(terms, mark) || terms.kind(terms.argument(goal.super, 1)) != Kind::And ||
        terms.argument(goal.super, 0) != role || both.size() != 2 || both[0] != mark)
        return goal;
    return {kTop, terms.make(Kind::All, {role, both[1]})};
}

std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget) {
    const auto isFl0 = [&](Term term) {
        const Kind kind = terms.kind(term);
        return (kind == Kind::Class && term != kBottom) || kind == Kind::And || kind == Kind::All ||
               isRoleName(terms, term);
    };
    // On the right of a goal, ⊥ is like a name that nothing implies.
    const auto partOutside = [&](const ConceptInclusion& inclusion, bool isGoal) {
        const std::optional<Term> part = firstPartOutside(terms, inclusion.sub, isFl0, budget);
        return part || (isGoal && inclusion.super == kBottom)
                   ? part
                   : firstPartOutside(terms, inclusion.super, isFl0, budget);
    };
    for (const ConceptInclusion& goal : goals)
        if (const std::optional<Term> part = partOutside(restated(terms, goal), true))
            return questionOutside(terms, *part, "FL0");
    for (const Term axiom : axioms) {
        if (!isLogicalAxiom(terms.kind(axiom)))
            continue;
        const auto inclusions = asConceptInclusions(terms, axiom);
        if (!inclusions)
            return axiomOutside(terms, axiom, axiom, "FL0");
        for (const ConceptInclusion& inclusion : *inclusions)
            if (const std::optional<Term> part = partOutside(inclusion, false))
                return axiomOutside(terms, *part, axiom, "FL0");
    }
    return std::nullopt;
}

SubsetAutomaton::SubsetAutomaton(Terms& terms, std::span<const Term> axioms, bool allRoles,
                                 std::size_t mostStates, Budget& budget)
    : terms_(terms), allRoles_(allRoles), mostStates_(mostStates) {
    for (const Term axiom : axioms) {
        for (const auto& [sub, super] :
             asConceptInclusions(terms, axiom).value_or(std::vector<ConceptInclusion>())) {
            watch(sub, budget);
            rules_[sub].emplace_back(super, axiom);
        }
    }
    for (const Term term : allRoles ? subterms(terms, axioms) : std::vector<Term>())
        if (terms.kind(term) == Kind::ObjectProperty)
            roles_.insert(term);
}

void SubsetAutomaton::watch(Term conceptTerm, Budget& budget) {
    visitBottomUp(
        terms_, conceptTerm, [&](Term term) { return watches(term); },
        [&](Term term) {
            budget.poll();
            watched_[term];
            if (terms_.kind(term) == Kind::ObjectProperty)
                roles_.insert(term);
            for (const Term part : terms_.arguments(term))
                watched_[part].push_back(term);
            if (terms_.kind(term) == Kind::And && terms_.arguments(term).empty())
                watched_[kTop].push_back(term);
        });
}

StateId SubsetAutomaton::stateWith(std::vector<Term> seeds) {
    std::ranges::sort(seeds);
    if (const auto known = ids_.find(seeds); known != ids_.end())
        return known->second;
    const auto id = static_cast<StateId>(states_.size());
    ids_.emplace(seeds, id);
    for (const Term seed : seeds)
        tasks_.push_back({id, seed, true});
    tasks_.push_back({id, kTop, true});
    states_.push_back({std::move(seeds)});
    surroundings_.emplace_back();
    unlinked_.push_back(id);
    isUnlinked_.push_back(true);
    return id;
}

bool SubsetAutomaton::holds(StateId state, Term conceptTerm, Budget& budget) {
    while (!has(state, conceptTerm) && advance())
        budget.poll();
    return has(state, conceptTerm);
}

void SubsetAutomaton::finish(Budget& budget) {
    while (advance())
        budget.poll();
}

bool SubsetAutomaton::advance() {
    // Successors are made last, so that few are made for a state that is still growing.
    if (!tasks_.empty()) {
        const Task task = tasks_.front();
        tasks_.pop_front();
        task.told ? require(task.state, task.term) : notice(task.state, task.term);
        return true;
    }
    if (unlinked_.empty())
        return false;
    if (states_.size() > mostStates_)
        throw Interrupted({kTooManySubsets, {mostStates_}});
    const StateId state = unlinked_.front();
    unlinked_.pop_front();
    link(state);
    return true;
}

void SubsetAutomaton::require(StateId state, Term term) {
    if (!told_.emplace(state, term).second)
        return;
    const std::span<const Term> parts = terms_.arguments(term);
    if (terms_.kind(term) == Kind::And) {
        for (const Term part : parts)
            tasks_.push_back({state, part, true});
    } else if (terms_.kind(term) == Kind::All && (allRoles_ || roles_.contains(parts[0]))) {
        surroundings_[state].required[parts[0]].push_back(parts[1]);
        if (!isUnlinked_[state])
            unlinked_.push_back(state);
        isUnlinked_[state] = true;
    }
    notice(state, term);
}

void SubsetAutomaton::notice(StateId state, Term term) {
    if (!held_.emplace(state, term).second)
        return;
    states_[state].holds.push_back(term);
    if (const auto rules = rules_.find(term); rules != rules_.end()) {
        for (const auto& [super, axiom] : rules->second) {
            tasks_.push_back({state, super, true});
            states_[state].applied.push_back(axiom);
        }
    }
    const auto wholes = watched_.find(term);
    if (wholes == watched_.end())
        return;
    for (const Term whole : wholes->second) {
        const std::span<const Term> parts = terms_.arguments(whole);
        if (terms_.kind(whole) == Kind::All) {
            for (const auto& [before, role] : surroundings_[state].before)
                if (role == parts[0])
                    tasks_.push_back({before, whole, false});
        } else if (std::ranges::all_of(parts, [&](Term part) { return has(state, part); })) {
            tasks_.push_back({state, whole, false});
        }
    }
}

void SubsetAutomaton::link(StateId state) {
    isUnlinked_[state] = false;
    std::map<Term, std::vector<Term>> required = surroundings_[state].required;
    for (const Term role : roles_)
        required[role];
    for (auto& [role, seeds] : required) {
        const StateId next = stateWith(std::move(seeds));
        const auto [entry, isNew] = states_[state].next.try_emplace(role, next);
        if (!isNew && std::exchange(entry->second, next) == next)
            continue;
        surroundings_[next].before.emplace_back(state, role);
        for (const Term held : states_[next].holds)
            lookAhead(state, role, held);
    }
}

void SubsetAutomaton::lookAhead(StateId state, Term role, Term heldNext) {
    if (const auto wholes = watched_.find(heldNext); wholes != watched_.end())
        for (const Term whole : wholes->second)
            if (terms_.kind(whole) == Kind::All && terms_.argument(whole, 0) == role)
                tasks_.push_back({state, whole, false});
}

} // namespace alcove::procedures::fl0
