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
        const auto leadsToFailed = [&](const Slot& slot) {
            return slot.count != 0 && slot.target < first && !isModel_[slot.target];
        };
        if (!isModelAt(contexts_[id], budget) || std::ranges::any_of(contexts_[id].slots, leadsToFailed))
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
            if (const Slot& slot = contexts_[predecessor].slots[position];
                slot.count != 0 && slot.target == id)
                failed.push_back(predecessor);
    }
}

bool HornCheck::mayHold(const Context& context, Lit lit) const {
    lit = rules_.markOf(lit);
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
    const auto isMarkedAbsent = [&](Lit lit) {
        return rules_.concepts[rules_.markOf(lit)].form == Form::Atom && !mayHold(context, lit);
    };
    const auto holds = [&](Lit lit) { return context.label.contains(lit) || isMarkedAbsent(negate(lit)); };
    for (const Lit lit : context.beyondHorn) {
        const Concept& what = rules_.concepts[lit];
        if (what.form == Form::Nominal || (what.form == Form::AtLeast && !hasValueFor(context, what, budget)))
            return false;
        if (what.form == Form::Or && !isMarkedAbsent(negate(lit)) && std::ranges::none_of(what.parts, holds))
            return false;
    }
    for (const Slot& slot : context.slots) {
        if (slot.count == 0)
            continue;
        const Context& target = contexts_[slot.target];
        const auto isMet = [&](Lit limit) {
            return !contexts_.leadsBackBy(slot, rules_.concepts[limit].role) ||
                   meetsLimit(target, limit, &context);
        };
        if (hasDisjointRoles(slot.roles) || !std::ranges::all_of(target.limits, isMet))
            return false;
    }
    return std::ranges::all_of(context.limits,
                               [&](Lit limit) { return meetsLimit(context, limit, nullptr); });
}

std::uint64_t HornCheck::countBelow(const Context& context, const Concept& limit) const {
    const auto isBelow = [&](Role role) { return rules_.roles.isSub(role, limit.role); };
    std::uint64_t counted =
        std::ranges::any_of(context.loops, isBelow) && mayHold(context, limit.filler) ? 1 : 0;
    for (const Lit other : context.beyondHorn)
        if (const Concept& demand = rules_.concepts[other];
            demand.form == Form::AtLeast && isBelow(demand.role))
            counted += demand.number;
    for (const Slot& slot : context.slots)
        if (slot.target != HornSaturation::kNoContext && contexts_.leadsBy(slot, limit.role) &&
            mayHold(contexts_[slot.target], limit.filler))
            counted += slot.count;
    return counted;
}

bool HornCheck::meetsLimit(const Context& context, Lit lit, const Context* predecessor) const {
    const Concept& limit = rules_.concepts[lit];
    const auto isMergedIntoPredecessor = [&](const Slot& slot) {
        return limit.number == 1 && predecessor->label.contains(rules_.markOf(limit.filler)) &&
               contexts_.isCounted(slot, limit);
    };
    const bool oneMore = predecessor != nullptr && mayHold(*predecessor, limit.filler) &&
                         std::ranges::none_of(context.slots, isMergedIntoPredecessor);
    return countBelow(context, limit) + (oneMore ? 1 : 0) <= limit.number;
}

bool HornCheck::hasRoomIn(const Result& result, Lit limit) const {
    return countBelow(contexts_[result.context], rules_.concepts[limit]) < rules_.concepts[limit].number;
}

bool HornCheck::hasValueFor(const Context& context, const Concept& demand, Budget& budget) {
    if (demand.number > 1 || !rules_.disjointFrom(demand.role).empty())
        return false;
    const std::span<const Lit> ranges = rules_.domains(rules_.roles.inverse(demand.role));
    std::vector<Lit> lits(ranges.begin(), ranges.end());
    lits.push_back(demand.filler);
    for (const HornSaturation::Universal& universal : context.universals)
        if (rules_.roles.isSub(demand.role, universal.role))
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
