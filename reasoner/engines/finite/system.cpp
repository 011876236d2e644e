// Compound concepts, compound roles and their inequalities (Calvanese, De Giacomo, Nardi and Lenzerini,
// "Reasoning in Expressive Description Logics", Section 5.2).
//
// Concept names overlap, so their sizes cannot be added up. Sets of names, the compound concepts, are
// disjoint, and so are the parts of a role between two of them. There is an unknown for the size of each.
//
// The text takes every consistent compound concept, of which there can be exponentially many. Beyond a few,
// only those are kept here that no other dominates and that the targets can reach.

#include "reasoner/engines/finite/system.h"

#include "reasoner/engines/finite/coarse_system.h"

#include <set>

namespace alcove::finite {
namespace {

/// Up to so many, every consistent compound concept is listed, as a textbook does it.
constexpr std::size_t kMostCompoundsInFull = 12;

/// Sets of names that meet the clauses, each of which makes one of `wanted` true that the earlier ones do
/// not.
std::optional<std::vector<pdl::Assignment>>
listNameSets(const NormalTbox& tbox, const std::set<Literal>& wanted, std::size_t most, Budget& budget) {
    pdl::Sat sat(static_cast<int>(tbox.names.size()) - 1);
    for (const pdl::Clause& clause : tbox.clauses)
        sat.add(clause);
    std::vector<pdl::Assignment> found;
    while (sat.solve({}, budget)) {
        if (found.size() == most)
            return std::nullopt;
        const pdl::Assignment& names = found.emplace_back(sat.assignment());
        pdl::Clause better;
        std::ranges::copy_if(wanted, std::back_inserter(better),
                             [&](Literal each) { return !names.holds(each); });
        sat.add(better);
    }
    return found;
}

/// One set of names dominates another, and can take its place, if it keeps these true: it meets as much of
/// what others ask for, and asks for no more itself.
std::set<Literal> dominanceLiterals(const NormalTbox& tbox) {
    std::set<Literal> dominance;
    for (const auto& [guard, count] : tbox.bounds)
        dominance.insert({-guard, count.isAtMost ? -count.counted[0] : count.counted[0]});
    for (const std::vector<Literal>& target : tbox.targets)
        dominance.insert(target.begin(), target.end());
    return dominance;
}

std::vector<pdl::Assignment> neededNameSets(const NormalTbox& tbox, const Limits& limits, Budget& budget) {
    const std::set<Literal> dominance = dominanceLiterals(tbox);
    const auto listed = listNameSets(tbox, dominance, limits.compounds, budget);
    if (!listed)
        throw TooLarge(limits);
    std::vector<pdl::Assignment> needed;
    for (auto names = listed->begin(); names != listed->end(); ++names) {
        const auto dominatesIt = [&](const pdl::Assignment& other) {
            budget.poll();
            return std::ranges::all_of(
                dominance, [&](Literal each) { return !names->holds(each) || other.holds(each); });
        };
        if (std::none_of(names + 1, listed->end(), dominatesIt))
            needed.push_back(*names);
    }
    return needed;
}

bool admits(const CompoundConcept& compound, Role role, const CompoundConcept& neighbour, bool isReduced) {
    return std::ranges::none_of(compound.counts, [&](const NumberRestriction& count) {
        return count.role == role && count.isAtMost && count.number == 0 &&
               (isReduced || count.isValueRestriction()) && count.counts(neighbour.names);
    });
}

bool needs(const CompoundConcept& compound, Role role, const CompoundConcept& neighbour) {
    return std::ranges::any_of(compound.counts, [&](const NumberRestriction& count) {
        return count.role == role && !count.isAtMost && count.counts(neighbour.names);
    });
}

/// The part of a model that the targets need, step by step, is a model too.
void keepReachable(std::vector<CompoundConcept>& compounds, const NormalTbox& tbox, const pdl::Roles& roles,
                   Budget& budget) {
    auto unreached =
        std::stable_partition(compounds.begin(), compounds.end(), [&](const CompoundConcept& compound) {
            return std::ranges::any_of(tbox.targets,
                                       [&](const auto& target) { return compound.isIn(target); });
        });
    for (auto from = compounds.begin(); from != unreached; ++from) {
        for (const NumberRestriction& count : from->counts) {
            if (count.isAtMost)
                continue;
            unreached = std::stable_partition(unreached, compounds.end(), [&](const CompoundConcept& to) {
                budget.poll();
                return count.counts(to.names) && admits(*from, count.role, to, true) &&
                       admits(to, roles.inverse(count.role), *from, true);
            });
        }
    }
    compounds.erase(unreached, compounds.end());
}

void addLinks(System& system, const NormalTbox& tbox, const pdl::Roles& roles, const Limits& limits,
              Budget& budget) {
    std::set<Role> forward;
    for (const NormalTbox::Bound& bound : tbox.bounds)
        forward.insert(std::min(bound.count.role, roles.inverse(bound.count.role)));
    const auto size = static_cast<std::uint32_t>(system.compounds.size());
    for (const Role role : forward) {
        const Role back = roles.inverse(role);
        for (std::uint32_t from = 0; from < size; ++from) {
            for (std::uint32_t to = 0; to < size; ++to) {
                budget.poll();
                const CompoundConcept& first = system.compounds[from];
                const CompoundConcept& second = system.compounds[to];
                if (system.isReduced
                        ? isLinkNeeded(first, role, second, back)
                        : admits(first, role, second, false) && admits(second, back, first, false))
                    system.links.push_back({role, from, to});
            }
            if (system.links.size() > limits.links)
                throw TooLarge(limits);
        }
    }
}

// At-least:      D ⊑ ≥n r.C            At-most:      D ⊑ ≤n r.C
//            ───────────────────                 ───────────────────
//            n·|D| ≤ Σ |r(D, E)|                 n·|D| ≥ Σ |r(D, E)|
// The sums are over the compound concepts E within C.
/// Works out all else from the compound concepts.
void complete(System& system, const NormalTbox& tbox, const pdl::Roles& roles, const Limits& limits,
              Budget& budget) {
    system.links.clear();
    system.inequalities.clear();
    addLinks(system, tbox, roles, limits, budget);
    system.targets.assign(tbox.targets.size(), {});
    std::vector<std::size_t> firstOf;
    for (std::uint32_t compound = 0; compound < system.compounds.size(); ++compound) {
        firstOf.push_back(system.inequalities.size());
        for (const NumberRestriction& count : system.compounds[compound].counts)
            if (!count.isValueRestriction())
                system.inequalities.push_back({compound, count});
        for (std::size_t target = 0; target < tbox.targets.size(); ++target) {
            budget.poll();
            if (system.compounds[compound].isIn(tbox.targets[target]))
                system.targets[target].push_back(compound);
        }
    }
    firstOf.push_back(system.inequalities.size());
    for (std::uint32_t link = 0; link < system.links.size(); ++link) {
        budget.poll();
        const auto countAt = [&](std::uint32_t compound, Role role, std::uint32_t neighbour) {
            for (std::size_t at = firstOf[compound]; at < firstOf[compound + 1]; ++at)
                if (Inequality& each = system.inequalities[at];
                    each.count.role == role && each.count.counts(system.compounds[neighbour].names))
                    each.links.push_back(link);
        };
        const CompoundRole& ends = system.links[link];
        countAt(ends.from, ends.role, ends.to);
        countAt(ends.to, roles.inverse(ends.role), ends.from);
    }
}

} // namespace

TooLarge::TooLarge(const Limits& limits)
    : Interrupted({kTooManyUnknowns, {limits.compounds, limits.links}}) {}

bool isLinkNeeded(const CompoundConcept& from, Role role, const CompoundConcept& to, Role back) {
    return (needs(from, role, to) || needs(to, back, from)) && admits(from, role, to, true) &&
           admits(to, back, from, true);
}

System systemOf(const NormalTbox& tbox, const pdl::Roles& roles, const Limits& limits, Budget& budget) {
    std::set<Literal> everyLiteral;
    for (Literal variable = kTrue; variable < static_cast<Literal>(tbox.names.size()); ++variable)
        everyLiteral.insert({variable, -variable});
    const auto inFull = listNameSets(tbox, everyLiteral, kMostCompoundsInFull, budget);
    std::vector<pdl::Assignment> nameSets = inFull ? *inFull : neededNameSets(tbox, limits, budget);
    std::ranges::sort(nameSets, [](const pdl::Assignment& first, const pdl::Assignment& second) {
        const auto difference =
            std::ranges::count(first.values, true) - std::ranges::count(second.values, true);
        return difference != 0 ? difference < 0 : first.values > second.values;
    });

    System system{.isReduced = !inFull};
    for (pdl::Assignment& names : nameSets) {
        CompoundConcept& compound = system.compounds.emplace_back(CompoundConcept{std::move(names)});
        for (const auto& [guard, count] : tbox.bounds)
            if (compound.names.holds(guard) && std::ranges::count(compound.counts, count) == 0)
                compound.counts.push_back(count);
    }
    if (system.isReduced)
        keepReachable(system.compounds, tbox, roles, budget);
    try {
        complete(system, tbox, roles, limits, budget);
    } catch (const TooLarge&) {
        system.compounds = fewThatSuffice(system.compounds, tbox, roles, limits, budget);
        system.isReduced = true;
        system.isSample = !system.compounds.empty();
        complete(system, tbox, roles, limits, budget);
    }
    return system;
}

void split(System& system, std::uint32_t compound, const NumberRestriction& most, const NormalTbox& tbox,
           const pdl::Roles& roles, const Limits& limits, Budget& budget) {
    CompoundConcept more = system.compounds[compound];
    more.counts.push_back({most.role, false, most.number + 1, most.counted});
    system.compounds[compound].counts.push_back(most);
    system.compounds.push_back(std::move(more));
    if (system.compounds.size() > limits.compounds)
        throw TooLarge(limits);
    complete(system, tbox, roles, limits, budget);
}

} // namespace alcove::finite
