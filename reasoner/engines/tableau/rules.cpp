// The absorbed axioms, filed under the concepts that fire them, and role chains as automata.
//
// A ∀ restriction on a role that chains imply carries a state of that role's automaton along the edges.
// Adding the implied edges to the graph instead would spoil its tree shape, which blocking relies on.

#include "reasoner/engines/tableau/rules.h"

namespace alcove::tableau {
namespace {

constexpr std::size_t kMostPlainSteps = 256;

bool isTransitivity(const RoleBox::Chain& chain) {
    return chain.parts.size() == 2 && chain.parts[0] == chain.super && chain.parts[1] == chain.super;
}

void sortUnique(std::vector<std::uint32_t>& values) {
    std::ranges::sort(values);
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// For each role, what is stated for it or for a role above it.
std::vector<std::vector<std::uint32_t>>
inherited(const RoleBox& roles, const std::vector<std::vector<std::uint32_t>>& stated, Budget& budget) {
    std::vector<std::vector<std::uint32_t>> result(roles.size());
    for (Role role = 0; role < roles.size(); ++role) {
        budget.poll();
        for (const Role super : roles.supers(role))
            result[role].insert(result[role].end(), stated[super].begin(), stated[super].end());
        sortUnique(result[role]);
    }
    return result;
}

} // namespace

Rules::Rules(const Terms& terms, std::span<const Term> axioms, Budget& budget)
    : roles(terms, axioms, budget), concepts(roles), statedDomains_(roles.size()), disjoint_(roles.size()),
      chainsInto_(roles.size()), chainedBelow_(roles.size()) {
    // Only a regular hierarchy unfolds into finite automata.
    if (!roles.irregularCycles(budget).empty())
        throw Interrupted({kIrregularBesideOtherLogic});
    for (const RoleBox::Chain& chain : roles.chains()) {
        const bool first = chainsInto_[chain.super].empty();
        chainsInto_[chain.super].push_back(&chain);
        for (const Role super : roles.supers(chain.super)) {
            if (first && super != chain.super)
                chainedBelow_[super].push_back(chain.super);
        }
    }
    for (std::vector<Role>& below : chainedBelow_) {
        budget.poll();
        const std::vector<Role> all = below;
        std::erase_if(below, [&](Role role) {
            return std::ranges::any_of(all,
                                       [&](Role other) { return other != role && roles.isSub(role, other); });
        });
    }
}

void Rules::addRule(Lit premise, Lit result) {
    if (premise == kTrue)
        global.push_back(result);
    else if (premise != result && result != kTrue)
        stated(premise).implied.push_back(result);
}

Lit Rules::pairOf(Lit first, Lit second) {
    if (first == second)
        return first;
    const auto [entry, added] = pairs_.emplace(std::minmax(first, second), kNoLit);
    if (added) {
        entry->second = concepts.newAtom();
        stated(first).partners.push_back({second, entry->second});
        stated(second).partners.push_back({first, entry->second});
    }
    return entry->second;
}

Lit Rules::findPair(Lit first, Lit second) const {
    const auto found = pairs_.find(std::pair<Lit, Lit>(std::minmax(first, second)));
    return found == pairs_.end() ? kNoLit : found->second;
}

Lit Rules::exactTriggerOf(Lit lit) const {
    const bool marked = concepts[lit].absorbable == Absorbable::Exactly && lit < byLit_.size() &&
                        byLit_[lit]->trigger != kNoLit;
    return marked ? byLit_[lit]->trigger : lit;
}

void Rules::addDisjoint(Role first, Role second) {
    for (const auto& [one, other] : {std::pair(first, second), std::pair(second, first)}) {
        disjoint_[one].push_back(other);
        if (!roles.isData(one))
            disjoint_[roles.inverse(one)].push_back(roles.inverse(other));
    }
}

void Rules::finish(Budget& budget) {
    domains_ = inherited(roles, statedDomains_, budget);
    // Edges see to a domain, unless a chain implies the role and its first edge does not. Then it takes a ∀.
    for (const RoleBox::Chain& chain : roles.chains()) {
        for (const Role super : roles.supers(chain.super)) {
            budget.poll();
            for (const Lit domain : statedDomains_[super])
                if (!plainlyImply(domains_[chain.parts.front()], domain))
                    addRule(kTrue, concepts.all(roles.inverse(super), domain));
        }
    }
    disjoint_ = inherited(roles, disjoint_, budget);
    sortUnique(global);
}

bool Rules::plainlyImply(std::vector<Lit> premises, Lit result) {
    for (std::size_t next = 0; next < premises.size(); ++next) {
        if (premises[next] == result)
            return true;
        if (const std::vector<Lit>& implied = stated(premises[next]).implied;
            premises.size() < kMostPlainSteps)
            premises.insert(premises.end(), implied.begin(), implied.end());
    }
    return false;
}

Consequences& Rules::stated(Lit lit) {
    while (byLit_.size() <= lit)
        byLit_.push_back(&storage_.emplace_back());
    return *byLit_[lit];
}

const Consequences& Rules::prepare(Lit lit) {
    Consequences& consequences = stated(lit);
    consequences.prepared = true;
    std::vector<Lit>& implied = consequences.implied;
    const Concept& what = concepts[lit];
    // Adding these before a successor exists or a choice is made completes the label sooner, so more is
    // blocked.
    if (consequences.trigger != kNoLit && consequences.trigger != lit)
        implied.push_back(consequences.trigger);
    if (const Lit opposite = exactTriggerOf(negate(lit)); opposite != negate(lit))
        implied.push_back(negate(opposite));
    switch (what.form) {
    case Form::And:
        implied.insert(implied.end(), what.parts.begin(), what.parts.end());
        break;
    case Form::Or:
        for (const Lit part : what.parts)
            stated(negate(part)).weakened.push_back(lit);
        break;
    case Form::Self:
        for (const Role super : roles.supers(what.role))
            implied.push_back(concepts.self(super));
        break;
    case Form::AtLeast:
        implied.insert(implied.end(), domains_[what.role].begin(), domains_[what.role].end());
        break;
    case Form::All:
        consequences.passed = what.filler;
        if (!roles.isSimple(what.role))
            prepareNonSimpleAll(lit, consequences);
        break;
    case Form::Atom:
    case Form::NotAtom:
    case Form::Nominal:
    case Form::Data:
    case Form::AtMost:
        break;
    }
    return consequences;
}

// The automaton of a regular hierarchy, unfolded on demand. ∀r.C is its initial state, and an atom its final
// one:
//
//     s ∘ t ⊑ r   initial ⊑ ∀s.∀t.final        r ∘ t ⊑ r   final ⊑ ∀t.final
//     s ∘ r ⊑ r   initial ⊑ ∀s.initial         r ∘ r ⊑ r   final ⊑ initial
void Rules::prepareNonSimpleAll(Lit lit, Consequences& consequences) {
    const Concept& what = concepts[lit];
    const std::vector<const RoleBox::Chain*>& chains = chainsInto_[what.role];
    Lit final = what.filler;
    if (std::ranges::any_of(chains,
                            [&](const RoleBox::Chain* chain) { return chain->parts.front() == what.role; })) {
        final = concepts.newAtom();
        addRule(final, what.filler);
    }
    consequences.passed = final;
    for (const RoleBox::Chain* chain : chains) {
        const std::span<const Role> parts = chain->parts;
        if (isTransitivity(*chain))
            addRule(final, lit);
        else if (parts.front() == what.role)
            addRule(final, allAlong(parts.subspan(1), final));
        else if (parts.back() == what.role)
            addRule(lit, allAlong(parts.first(parts.size() - 1), lit));
        else
            addRule(lit, allAlong(parts, final));
    }
    for (const Role below : chainedBelow_[what.role])
        addRule(lit, concepts.all(below, final));
}

Lit Rules::allAlong(std::span<const Role> path, Lit filler) {
    for (auto role = path.rbegin(); role != path.rend(); ++role)
        filler = concepts.all(*role, filler);
    return filler;
}

} // namespace alcove::tableau
