#include "reasoner/tableau/rules.h"

namespace alcove::tableau {
namespace {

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
      chainsInto_(roles.size()), chainedBelow_(roles.size()), properChains_(roles.size()) {
    for (const RoleBox::Chain& chain : roles.chains()) {
        const bool first = chainsInto_[chain.super].empty();
        chainsInto_[chain.super].push_back(&chain);
        for (const Role super : roles.supers(chain.super)) {
            properChains_[super] = properChains_[super] || !isTransitivity(chain);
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

void Rules::addDisjoint(Role first, Role second) {
    for (const auto& [one, other] : {std::pair(first, second), std::pair(second, first)}) {
        disjoint_[one].push_back(other);
        if (!roles.isData(one))
            disjoint_[roles.inverse(one)].push_back(roles.inverse(other));
    }
}

void Rules::finish(Budget& budget) {
    domains_ = inherited(roles, statedDomains_, budget);
    disjoint_ = inherited(roles, disjoint_, budget);
    sortUnique(global);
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
        // Adding these before the successor exists completes the label sooner, so more nodes are blocked.
        implied.insert(implied.end(), domains_[what.role].begin(), domains_[what.role].end());
        if (consequences.trigger != kNoLit)
            implied.push_back(consequences.trigger);
        break;
    case Form::All:
        consequences.passed = what.filler;
        if (!roles.isSimple(what.role))
            prepareNonSimpleAll(lit, consequences);
        break;
    default:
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
