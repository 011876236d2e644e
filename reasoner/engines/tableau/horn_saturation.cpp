#include "reasoner/engines/tableau/horn_saturation.h"

namespace alcove::tableau {
namespace {

bool addToSorted(decltype(HornSaturation::Slot::core)& lits, Lit lit) {
    const auto place = std::ranges::lower_bound(lits, lit);
    if (lit == kTrue || (place != lits.end() && *place == lit))
        return false;
    lits.insert(place, lit);
    return true;
}

} // namespace

bool HornSaturation::leadsBy(const Slot& slot, Role role) const {
    return std::ranges::any_of(slot.roles, [&](Role own) { return rules_.roles.isSub(own, role); });
}

HornSaturation::ContextId HornSaturation::saturate(std::vector<Lit> core, Budget& budget) {
    std::ranges::sort(core);
    const ContextId root = contextFor({core.begin(), core.end()});
    // The newest context goes first, so that successors are complete when their predecessors go on.
    while (!active_.empty()) {
        budget.poll();
        const std::size_t place = active_.size() - 1;
        const ContextId id = active_[place];
        Context& context = *contexts_[id];
        while (!context.waiting.empty()) {
            budget.poll();
            const Lit lit = context.waiting.back();
            context.waiting.pop_back();
            process(id, lit);
        }
        context.waiting.shrink_to_fit();
        context.active = false;
        active_.erase(active_.begin() + static_cast<std::ptrdiff_t>(place));
        if (!context.label.contains(kFalse))
            updateSlots(id);
    }
    finished_ = size();
    return root;
}

HornSaturation::ContextId HornSaturation::contextFor(const decltype(Slot::core)& core) {
    const auto [entry, added] = byCore_.try_emplace(core, size());
    const ContextId id = entry->second;
    if (!added)
        return id;
    std::vector<Lit>& waiting = contexts_.emplace_back(std::make_unique<Context>())->waiting;
    if (const ContextId base = bestBase(core); base != kNoContext)
        inherit(id, *contexts_[base]);
    else
        waiting = rules_.global;
    waiting.insert(waiting.end(), core.begin(), core.end());
    waiting.push_back(kTrue);
    activate(id);
    if (core.size() == 1) {
        byLit_.resize(std::max<std::size_t>(byLit_.size(), core[0] + 1), kNoContext);
        byLit_[core[0]] = id;
    }
    return id;
}

HornSaturation::ContextId HornSaturation::bestBase(std::span<const Lit> core) {
    ContextId best = kNoContext;
    const auto consider = [&](Lit lit) {
        const ContextId id = lit < byLit_.size() ? byLit_[lit] : kNoContext;
        if (id < finished_ && !contexts_[id]->label.contains(kFalse) &&
            (best == kNoContext || contexts_[id]->label.size() > contexts_[best]->label.size()))
            best = id;
        return id < finished_;
    };
    for (const Lit lit : core)
        if (!consider(lit))
            std::ranges::for_each(rules_.of(lit).implied, consider);
    return best;
}

// Nothing flows from a predecessor into a context, so a finished one is a state that a larger core passes
// through.
void HornSaturation::inherit(ContextId id, const Context& base) {
    Context& context = *contexts_[id];
    context.label = base.label.copy();
    context.universals = base.universals;
    context.limits = base.limits;
    context.loops = base.loops;
    context.beyondHorn = base.beyondHorn;
    for (const Slot& slot : base.slots) {
        if (slot.count == 0)
            continue;
        contexts_[slot.target]->predecessors.push_back(
            {id, static_cast<std::uint32_t>(context.slots.size())});
        context.slots.push_back(slot);
    }
}

void HornSaturation::activate(ContextId id) {
    if (!std::exchange(contexts_[id]->active, true))
        active_.push_back(id);
}

void HornSaturation::derive(ContextId id, Lit lit) {
    if (contexts_[id]->label.contains(lit))
        return;
    contexts_[id]->waiting.push_back(lit);
    activate(id);
}

HornSaturation::Slot* HornSaturation::slotOf(Predecessor predecessor, ContextId target) {
    Slot& slot = contexts_[predecessor.context]->slots[predecessor.slot];
    return slot.target == target && slot.count != 0 ? &slot : nullptr;
}

void HornSaturation::process(ContextId id, Lit lit) {
    Context& context = *contexts_[id];
    if (context.label.contains(kFalse) || !context.label.insert(lit))
        return;
    if (lit == kFalse) {
        for (const Predecessor& predecessor : context.predecessors)
            derive(predecessor.context, kFalse);
        return;
    }
    if (context.label.contains(negate(lit)))
        return derive(id, kFalse);
    const Consequences& consequences = rules_.of(lit);
    for (const Lit implied : consequences.implied)
        derive(id, implied);
    applyPairs(id, lit, consequences);
    for (const Lit disjunction : consequences.weakened)
        if (context.label.contains(disjunction))
            narrow(id, disjunction);
    if (!qualifiers_.empty() && qualifiers_.contains(lit))
        recountAround(id);

    const Concept& what = rules_.concepts[lit];
    switch (what.form) {
    case Form::Or:
        narrow(id, lit);
        [[fallthrough]];
    case Form::Nominal:
        return context.beyondHorn.push_back(lit);
    case Form::All:
        return addUniversal(id, {what.role, consequences.passed});
    case Form::AtMost:
        context.limits.push_back(lit);
        context.countsChanged = true;
        if (what.number == 1 && what.filler != kTrue)
            qualifiers_.insert(rules_.markOf(what.filler));
        return;
    case Form::AtLeast:
        if (rules_.roles.isData(what.role))
            return context.beyondHorn.push_back(lit);
        context.slots.emplace_back().count = what.number;
        addToSorted(context.slots.back().core, what.filler);
        return addRole(id, context.slots.back(), what.role);
    case Form::Self:
        addLoop(id, what.role);
        return addLoop(id, rules_.roles.inverse(what.role));
    default:
        return;
    }
}

void HornSaturation::applyPairs(ContextId id, Lit lit, const Consequences& consequences) {
    const saturation::IdSet& label = contexts_[id]->label;
    if (consequences.partners.size() <= std::size_t{label.size()} * 4) {
        for (const auto& [other, result] : consequences.partners)
            if (label.contains(other))
                derive(id, result);
        return;
    }
    label.forEach([&](Lit other) {
        if (const Lit result = rules_.findPair(lit, other); result != kNoLit)
            derive(id, result);
    });
}

void HornSaturation::narrow(ContextId id, Lit disjunction) {
    Lit open = kFalse;
    for (const Lit disjunct : rules_.concepts[disjunction].parts)
        if (!contexts_[id]->label.contains(negate(disjunct)) && std::exchange(open, disjunct) != kFalse)
            return;
    derive(id, open);
}

void HornSaturation::addUniversal(ContextId id, Universal universal) {
    Context& context = *contexts_[id];
    context.universals.push_back(universal);
    for (const Role loop : context.loops)
        if (rules_.roles.isSub(loop, universal.role))
            derive(id, universal.passed);
    for (const Predecessor& predecessor : context.predecessors)
        if (const Slot* slot = slotOf(predecessor, id); slot != nullptr && leadsBackBy(*slot, universal.role))
            derive(predecessor.context, universal.passed);
}

void HornSaturation::addLoop(ContextId id, Role role) {
    Context& context = *contexts_[id];
    context.loops.push_back(role);
    for (const Lit domain : rules_.domains(role))
        derive(id, domain);
    for (const Universal& universal : context.universals)
        if (rules_.roles.isSub(role, universal.role))
            derive(id, universal.passed);
}

void HornSaturation::addRole(ContextId id, Slot& slot, Role role) {
    if (leadsBy(slot, role))
        return;
    slot.roles.push_back(role);
    slot.nextUniversal = 0;
    slot.changed = true;
    for (const Lit range : rules_.domains(rules_.roles.inverse(role)))
        addToSorted(slot.core, range);
    for (const Lit domain : rules_.domains(role))
        derive(id, domain);
    contexts_[id]->countsChanged = true;
    activate(id);
}

void HornSaturation::recountAround(ContextId id) {
    const auto recount = [&](ContextId neighbour) {
        contexts_[neighbour]->countsChanged = true;
        activate(neighbour);
    };
    for (const Predecessor& predecessor : contexts_[id]->predecessors)
        recount(predecessor.context);
    for (const Slot& slot : contexts_[id]->slots)
        if (slot.target != kNoContext)
            recount(slot.target);
}

void HornSaturation::updateSlots(ContextId id) {
    Context& context = *contexts_[id];
    const bool hasLimits = !context.limits.empty();
    bool recount = std::exchange(context.countsChanged, false);
    if (recount && hasLimits)
        mergeSuccessors(id);
    if (!context.waiting.empty()) {
        context.countsChanged = true;
        return;
    }
    for (std::uint32_t position = 0; position < context.slots.size(); ++position) {
        Slot& slot = context.slots[position];
        if (slot.count == 0)
            continue;
        for (; slot.nextUniversal < context.universals.size(); ++slot.nextUniversal)
            if (const Universal& universal = context.universals[slot.nextUniversal];
                leadsBy(slot, universal.role))
                slot.changed = addToSorted(slot.core, universal.passed) || slot.changed;
        if (std::exchange(slot.changed, false)) {
            link(id, position);
            recount = true;
        }
    }
    if (recount && hasLimits) {
        mergeSuccessors(id);
        for (const Predecessor& predecessor : context.predecessors)
            mergeWithPredecessor(id, predecessor);
    }
}

void HornSaturation::link(ContextId id, std::uint32_t position) {
    Slot& slot = contexts_[id]->slots[position];
    const ContextId targetId = contextFor(slot.core);
    Context& target = *contexts_[targetId];
    if (std::exchange(slot.target, targetId) != targetId)
        target.predecessors.push_back({id, position});
    if (target.label.contains(kFalse))
        return derive(id, kFalse);
    for (const Universal& universal : target.universals)
        if (leadsBackBy(slot, universal.role))
            derive(id, universal.passed);
    mergeWithPredecessor(targetId, {id, position});
}

bool HornSaturation::isCounted(const Slot& slot, const Concept& limit) const {
    return slot.count != 0 && leadsBy(slot, limit.role) &&
           (limit.filler == kTrue || (slot.target != kNoContext &&
                                      contexts_[slot.target]->label.contains(rules_.markOf(limit.filler))));
}

//  X ⊑ ∃r.Y   X ⊑ ∃s.Z   X ⊑ ≤1 t.C   r, s ⊑ t   Y, Z ⊑ C
//  -------------------------------------------------------
//                  X ⊑ ∃(r ⊓ s).(Y ⊓ Z)
void HornSaturation::mergeSuccessors(ContextId id) {
    Context& context = *contexts_[id];
    for (const Lit lit : context.limits) {
        const Concept& limit = rules_.concepts[lit];
        Slot* kept = nullptr;
        for (Slot& slot : context.slots) {
            if (!isCounted(slot, limit))
                continue;
            if (slot.count > limit.number)
                return derive(id, kFalse);
            if (limit.number > 1 || (kept = kept == nullptr ? &slot : kept) == &slot)
                continue;
            for (const Role role : slot.roles)
                addRole(id, *kept, role);
            for (const Lit part : slot.core)
                kept->changed = addToSorted(kept->core, part) || kept->changed;
            slot.count = 0;
            activate(id);
        }
    }
}

//  X ⊑ ∃r.Y   Y ⊑ ∃s.Z   Y ⊑ ≤1 t.C   r⁻, s ⊑ t   X, Z ⊑ C
//  --------------------------------------------------------
//                X ⊑ Z      X ⊑ ∃(r ⊓ s⁻).Y
void HornSaturation::mergeWithPredecessor(ContextId id, Predecessor predecessor) {
    const Context& context = *contexts_[id];
    Slot* incoming = slotOf(predecessor, id);
    if (incoming == nullptr)
        return;
    for (const Lit lit : context.limits) {
        const Concept& limit = rules_.concepts[lit];
        if (limit.number != 1 || !leadsBackBy(*incoming, limit.role) ||
            !contexts_[predecessor.context]->label.contains(rules_.markOf(limit.filler)))
            continue;
        for (const Slot& slot : context.slots) {
            if (!isCounted(slot, limit))
                continue;
            for (const Lit part : slot.core)
                derive(predecessor.context, part);
            // A copy, because a context can be its own predecessor.
            for (const Role role : decltype(slot.roles)(slot.roles))
                addRole(predecessor.context, *incoming, rules_.roles.inverse(role));
        }
    }
}

} // namespace alcove::tableau
