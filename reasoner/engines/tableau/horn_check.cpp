// Model checking of the canonical model that the Horn saturation describes.
//
// The saturation makes no choice, so it can miss a clash. But if each context that a concept reaches already
// meets its disjunctions and ≤ restrictions, the concept is satisfiable. Asking that all axioms be Horn would
// be simpler, but one union anywhere would then send every concept to the tableau.

#include "reasoner/engines/tableau/horn_check.h"

namespace alcove::tableau {

HornCheck::Result HornCheck::test(std::vector<Lit> lits, Budget& budget) {
    const HornSaturation::ContextId id = contexts_.saturate(std::move(lits), budget);
    judgeNewContexts(budget);
    const saturation::IdSet& label = contexts_[id].label;
    return {label.contains(kFalse) ? Verdict::No : isModel_[id] ? Verdict::Yes : Verdict::Unknown, label, id};
}

void HornCheck::judgeNewContexts(Budget& budget) {
    const auto first = static_cast<HornSaturation::ContextId>(isModel_.size());
    std::vector<HornSaturation::ContextId> failed;
    for (HornSaturation::ContextId id = first; id < contexts_.size(); ++id) {
        budget.poll();
        const auto leadsToFailed = [&](const Successor& successor) {
            return successor.count != 0 && successor.target < first && !isModel_[successor.target];
        };
        if (!isModelAt(contexts_[id], budget) || std::ranges::any_of(contexts_[id].successors, leadsToFailed))
            failed.push_back(id);
    }
    isModel_.resize(contexts_.size(), true);
    while (!failed.empty()) {
        const HornSaturation::ContextId id = failed.back();
        failed.pop_back();
        if (!isModel_[id])
            continue;
        isModel_[id] = false;
        for (const auto& [predecessor, position] : contexts_[id].predecessors)
            if (const Successor& successor = contexts_[predecessor].successors[position];
                successor.count != 0 && successor.target == id)
                failed.push_back(predecessor);
    }
}

bool HornCheck::mayHold(const Context& context, Lit lit) const {
    lit = rules_.exactTriggerOf(lit);
    return rules_.concepts[lit].form == Form::Atom ? context.label.contains(lit)
                                                   : !context.label.contains(negate(lit));
}

bool HornCheck::hasDisjointRoles(std::span<const Role> roles) const {
    for (const Role role : roles)
        for (const Role disjoint : rules_.disjointFrom(role))
            if (std::ranges::any_of(roles, [&](Role other) { return rules_.roles.isSub(other, disjoint); }))
                return true;
    return false;
}

bool HornCheck::isModelAt(const Context& context, Budget& budget) {
    if (context.label.contains(kFalse) || hasDisjointRoles(context.loops))
        return false;
    const auto lacksTrigger = [&](Lit lit) {
        return rules_.concepts[rules_.exactTriggerOf(lit)].form == Form::Atom && !mayHold(context, lit);
    };
    const auto holds = [&](Lit lit) { return context.label.contains(lit) || lacksTrigger(negate(lit)); };
    for (const Lit lit : context.beyondHorn) {
        const Concept& what = rules_.concepts[lit];
        if (what.form == Form::Nominal || (what.form == Form::AtLeast && !hasValueFor(context, what, budget)))
            return false;
        if (what.form == Form::Or && !lacksTrigger(negate(lit)) && std::ranges::none_of(what.parts, holds))
            return false;
    }
    for (const Successor& successor : context.successors) {
        if (successor.count == 0)
            continue;
        const Context& target = contexts_[successor.target];
        const auto isMet = [&](Lit atMost) {
            return !contexts_.leadsBackBy(successor, rules_.concepts[atMost].role) ||
                   meetsAtMost(target, atMost, &context);
        };
        if (hasDisjointRoles(successor.roles) || !std::ranges::all_of(target.atMosts, isMet))
            return false;
    }
    return std::ranges::all_of(context.atMosts,
                               [&](Lit atMost) { return meetsAtMost(context, atMost, nullptr); });
}

std::uint64_t HornCheck::countBelow(const Context& context, const Concept& atMost) const {
    const auto isBelow = [&](Role role) { return rules_.roles.isSub(role, atMost.role); };
    std::uint64_t counted =
        std::ranges::any_of(context.loops, isBelow) && mayHold(context, atMost.filler) ? 1 : 0;
    for (const Lit other : context.beyondHorn)
        if (const Concept& atLeast = rules_.concepts[other];
            atLeast.form == Form::AtLeast && isBelow(atLeast.role))
            counted += atLeast.number;
    for (const Successor& successor : context.successors)
        if (successor.target != HornSaturation::kNoContext && contexts_.leadsBy(successor, atMost.role) &&
            mayHold(contexts_[successor.target], atMost.filler))
            counted += successor.count;
    return counted;
}

bool HornCheck::meetsAtMost(const Context& context, Lit lit, const Context* predecessor) const {
    const Concept& atMost = rules_.concepts[lit];
    const auto isMergedIntoPredecessor = [&](const Successor& successor) {
        return atMost.number == 1 && predecessor->label.contains(rules_.exactTriggerOf(atMost.filler)) &&
               contexts_.isCounted(successor, atMost);
    };
    const bool oneMore = predecessor != nullptr && mayHold(*predecessor, atMost.filler) &&
                         std::ranges::none_of(context.successors, isMergedIntoPredecessor);
    return countBelow(context, atMost) + (oneMore ? 1 : 0) <= atMost.number;
}

bool HornCheck::hasRoomIn(const Result& result, Lit atMost) const {
    return countBelow(contexts_[result.context], rules_.concepts[atMost]) < rules_.concepts[atMost].number;
}

bool HornCheck::hasValueFor(const Context& context, const Concept& atLeast, Budget& budget) {
    if (atLeast.number > 1 || !rules_.disjointFrom(atLeast.role).empty())
        return false;
    const std::span<const Lit> ranges = rules_.domains(rules_.roles.inverse(atLeast.role));
    std::vector<Lit> lits(ranges.begin(), ranges.end());
    lits.push_back(atLeast.filler);
    for (const HornSaturation::Universal& universal : context.universals)
        if (rules_.roles.isSub(atLeast.role, universal.role))
            lits.push_back(universal.passed);
    DataProblem problem;
    problem.variables.emplace_back();
    for (const Lit lit : lits)
        if (lit != kTrue)
            problem.variables[0].push_back(
                {lit == kFalse ? kAnyLiteral : Term{rules_.concepts[lit].number}, isNegated(lit)});
    return data_.isSatisfiable(problem, budget);
}

} // namespace alcove::tableau
