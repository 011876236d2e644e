// The part of the index for inverse roles. With them a path can lead up a link and down another, which no
// composed link stands for. So ∃r.C is derived step by step from C, along the automaton of r.

#include "reasoner/engines/saturation/index.h"

namespace alcove::saturation {
namespace {

// Inverse roles can take exponentially many atoms and roots. What would need more than this is unsettled.
constexpr std::size_t kMostAtomsForEachAxiom = 8;
constexpr std::size_t kSpareRootsForEachAxiom = 2;
constexpr std::size_t kFewestAxiomsAllowedFor = 1000;

} // namespace

void Index::findBackwardRoles(std::size_t axiomCount) {
    allowance_ = std::max(axiomCount, kFewestAxiomsAllowedFor);
    goesBack_.resize(roles.size());
    propagatedBack_.resize(roles.size());
    counted_.resize(roles.size());
    const auto markFrom = [&](Role role) {
        for (const Role super : roles.supers(role))
            goesBack_[super] = true;
    };
    for (Role name = 0; name < roles.size(); name += 2)
        markFrom(roles.inverse(name));
    for (bool grown = true; std::exchange(grown, false);) {
        for (const RoleBox::Chain& chain : roles.chains()) {
            budget_->poll();
            if (!goesBack(chain.super) &&
                std::ranges::any_of(chain.parts, [&](Role part) { return goesBack(part); })) {
                markFrom(chain.super);
                grown = true;
            }
        }
    }
}

void Index::addRangeByInverse(Role role, Term range) {
    const auto missesIt = [&](const RoleBox::Chain& chain) {
        return roles.isSub(chain.super, role) &&
               !std::ranges::binary_search(ranges[chain.parts.back()], range);
    };
    if (goesBack(role) || std::ranges::any_of(roles.chains(), missesIt))
        addEffectsTo(existential(roles.inverse(role), kTopAtom), range);
}

// With E for ∃r.C, and S for what may come after an edge of r:
//
//     C ⊑ S   ∃r.S ⊑ E   for one edge        r ∘ t ⊑ r   ∃t.S ⊑ S        s ∘ r ⊑ r   ∃s.E ⊑ E
//     q ⊑ r   ∃q.S ⊑ E                       r ∘ r ⊑ r      E ⊑ S        s ∘ t ⊑ r   ∃s.∃t.S ⊑ E
void Index::unfold(const Unfolding& what) {
    const Role role = what.role;
    if (unfoldedAtoms_ > allowance_ * kMostAtomsForEachAxiom)
        return file(what.filler, {Effect::kAdd, kUnsettledAtom});
    const std::size_t atomsBefore = atoms.size();
    const auto along = [&](std::span<const Role> path, Atom end) {
        for (auto step = path.rbegin(); step != path.rend(); ++step)
            end = existential(*step, end);
        return end;
    };
    Atom after = what.filler;
    if (std::ranges::any_of(roles.chains(), [&](const RoleBox::Chain& chain) {
            return chain.super == role && chain.parts.front() == role;
        })) {
        after = newAtom();
        file(what.filler, {Effect::kAdd, after});
    }
    atoms[after].existentials.emplace_back(role, what.result);
    for (const RoleBox::Chain& chain : roles.chains()) {
        budget_->poll();
        const std::span<const Role> parts = chain.parts;
        if (chain.super != role) {
            if (roles.isSub(chain.super, role))
                file(existential(chain.super, after), {Effect::kAdd, what.result});
        } else if (parts.size() == 2 && parts[0] == role && parts[1] == role) {
            file(what.result, {Effect::kAdd, after});
        } else if (parts.front() == role) {
            file(along(parts.subspan(1), after), {Effect::kAdd, after});
        } else if (parts.back() == role) {
            file(along(parts.first(parts.size() - 1), what.result), {Effect::kAdd, what.result});
        } else {
            file(along(parts, after), {Effect::kAdd, what.result});
        }
    }
    unfoldedAtoms_ += atoms.size() - atomsBefore;
}

void Index::findTrackedRoles() {
    const auto isBelowOneOf = [&](Role role, const std::vector<bool>& marked) {
        return std::ranges::any_of(roles.supers(role), [&](Role super) -> bool { return marked[super]; });
    };
    tracked_.resize(roles.size());
    for (Role name = 0; name < roles.size(); name += 2) {
        const Role back = roles.inverse(name);
        const bool propagates = isBelowOneOf(back, propagatedBack_);
        tracked_[roles.inverse(back)] = propagates || isBelowOneOf(name, counted_);
        if (propagates)
            spareRootCount = allowance_ * kSpareRootsForEachAxiom;
    }
    firstSpareRoot = static_cast<Root>(roots.size());
    roots.resize(roots.size() + spareRootCount);
}

} // namespace alcove::saturation
