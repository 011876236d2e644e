// Consequence-based saturation of the Horn part of the axioms, inside the tableau.
//
// Unlike engines/saturation, it works on the tableau's own concepts and absorbed axioms, with ∀, inverse
// roles and functionality, so its labels can complete and block nodes. X, Y, Z are the cores of contexts: the
// concepts that their elements start with. A successor that is told more gets a context with a larger core.

#include "reasoner/engines/tableau/horn_saturation.h"

#include "reasoner/base/statistics.h"

namespace alcove::tableau {
namespace {

bool addToSorted(decltype(HornSaturation::Successor::core)& lits, Lit lit) {
    const auto place = std::ranges::lower_bound(lits, lit);
    if (lit == kTrue || (place != lits.end() && *place == lit))
        return false;
    lits.insert(place, lit);
    return true;
}

} // namespace

bool HornSaturation::leadsBy(const Successor& successor, Role role) const {
    return std::ranges::any_of(successor.roles, [&](Role own) { return rules_.roles.isSub(own, role); });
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
            updateSuccessors(id);
    }
    finished_ = size();
    return root;
}

HornSaturation::ContextId HornSaturation::contextFor(const decltype(Successor::core)& core) {
    const auto [entry, added] = byCore_.try_emplace(core, size());
    const ContextId id = entry->second;
    if (!added)
        return id;
    statistics::count(statistics::Counter::HornContexts);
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
    context.atMosts = base.atMosts;
    context.loops = base.loops;
    context.beyondHorn = base.beyondHorn;
    for (const Successor& successor : base.successors) {
        if (successor.count == 0)
            continue;
        contexts_[successor.target]->predecessors.push_back(
            {id, static_cast<std::uint32_t>(context.successors.size())});
        context.successors.push_back(successor);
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

HornSaturation::Successor* HornSaturation::successorOf(Predecessor predecessor, ContextId target) {
    Successor& successor = contexts_[predecessor.context]->successors[predecessor.successor];
    return successor.target == target && successor.count != 0 ? &successor : nullptr;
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
    applyBinaryRules(id, lit, consequences);
    for (const Lit disjunction : consequences.weakened)
        if (context.label.contains(disjunction))
            propagateUnit(id, disjunction);
    if (!qualifiers_.empty() && qualifiers_.contains(lit))
        recountAround(id);

    const Concept& what = rules_.concepts[lit];
    switch (what.form) {
    case Form::Or:
        propagateUnit(id, lit);
        [[fallthrough]];
    case Form::Nominal:
        return context.beyondHorn.push_back(lit);
    case Form::All:
        return addUniversal(id, {what.role, consequences.passed});
    case Form::AtMost:
        context.atMosts.push_back(lit);
        context.countsChanged = true;
        if (what.number == 1 && what.filler != kTrue)
            qualifiers_.insert(rules_.exactTriggerOf(what.filler));
        return;
    case Form::AtLeast:
        if (rules_.roles.isData(what.role))
            return context.beyondHorn.push_back(lit);
        context.successors.emplace_back().count = what.number;
        addToSorted(context.successors.back().core, what.filler);
        return addRole(id, context.successors.back(), what.role);
    case Form::Self:
        addLoop(id, what.role);
        return addLoop(id, rules_.roles.inverse(what.role));
    case Form::Atom:
    case Form::NotAtom:
    case Form::Data:
    case Form::And:
        return;
    }
}

void HornSaturation::applyBinaryRules(ContextId id, Lit lit, const Consequences& consequences) {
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

void HornSaturation::propagateUnit(ContextId id, Lit disjunction) {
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
        if (const Successor* successor = successorOf(predecessor, id);
            successor != nullptr && leadsBackBy(*successor, universal.role))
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

void HornSaturation::addRole(ContextId id, Successor& successor, Role role) {
    if (leadsBy(successor, role))
        return;
    successor.roles.push_back(role);
    successor.nextUniversal = 0;
    successor.changed = true;
    for (const Lit range : rules_.domains(rules_.roles.inverse(role)))
        addToSorted(successor.core, range);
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
    for (const Successor& successor : contexts_[id]->successors)
        if (successor.target != kNoContext)
            recount(successor.target);
}

void HornSaturation::updateSuccessors(ContextId id) {
    Context& context = *contexts_[id];
    const bool hasAtMosts = !context.atMosts.empty();
    bool recount = std::exchange(context.countsChanged, false);
    if (recount && hasAtMosts)
        mergeSuccessors(id);
    if (!context.waiting.empty()) {
        context.countsChanged = true;
        return;
    }
    for (std::uint32_t position = 0; position < context.successors.size(); ++position) {
        Successor& successor = context.successors[position];
        if (successor.count == 0)
            continue;
        for (; successor.nextUniversal < context.universals.size(); ++successor.nextUniversal)
            if (const Universal& universal = context.universals[successor.nextUniversal];
                leadsBy(successor, universal.role))
                successor.changed = addToSorted(successor.core, universal.passed) || successor.changed;
        if (std::exchange(successor.changed, false)) {
            link(id, position);
            recount = true;
        }
    }
    if (recount && hasAtMosts) {
        mergeSuccessors(id);
        for (const Predecessor& predecessor : context.predecessors)
            mergeWithPredecessor(id, predecessor);
    }
}

void HornSaturation::link(ContextId id, std::uint32_t position) {
    Successor& successor = contexts_[id]->successors[position];
    const ContextId targetId = contextFor(successor.core);
    Context& target = *contexts_[targetId];
    if (std::exchange(successor.target, targetId) != targetId)
        target.predecessors.push_back({id, position});
    if (target.label.contains(kFalse))
        return derive(id, kFalse);
    for (const Universal& universal : target.universals)
        if (leadsBackBy(successor, universal.role))
            derive(id, universal.passed);
    mergeWithPredecessor(targetId, {id, position});
}

bool HornSaturation::isCounted(const Successor& successor, const Concept& atMost) const {
    return successor.count != 0 && leadsBy(successor, atMost.role) &&
           (atMost.filler == kTrue ||
            (successor.target != kNoContext &&
             contexts_[successor.target]->label.contains(rules_.exactTriggerOf(atMost.filler))));
}

// Successor merging:  X ⊑ ∃r.Y   X ⊑ ∃s.Z   X ⊑ ≤1 t.C   r, s ⊑ t   Y, Z ⊑ C
//                     ──────────────────────────────────────────────────────
//                                      X ⊑ ∃(r ⊓ s).(Y ⊓ Z)
void HornSaturation::mergeSuccessors(ContextId id) {
    Context& context = *contexts_[id];
    for (const Lit lit : context.atMosts) {
        const Concept& atMost = rules_.concepts[lit];
        Successor* kept = nullptr;
        for (Successor& successor : context.successors) {
            if (!isCounted(successor, atMost))
                continue;
            if (successor.count > atMost.number)
                return derive(id, kFalse);
            if (atMost.number > 1 || (kept = kept == nullptr ? &successor : kept) == &successor)
                continue;
            for (const Role role : successor.roles)
                addRole(id, *kept, role);
            for (const Lit part : successor.core)
                kept->changed = addToSorted(kept->core, part) || kept->changed;
            successor.count = 0;
            activate(id);
        }
    }
}

// Predecessor merging:  X ⊑ ∃r.Y   Y ⊑ ∃s.Z   Y ⊑ ≤1 t.C   r⁻, s ⊑ t   X, Z ⊑ C
//                       ───────────────────────────────────────────────────────
//                                      X ⊑ Z      X ⊑ ∃(r ⊓ s⁻).Y
void HornSaturation::mergeWithPredecessor(ContextId id, Predecessor predecessor) {
    const Context& context = *contexts_[id];
    Successor* incoming = successorOf(predecessor, id);
    if (incoming == nullptr)
        return;
    for (const Lit lit : context.atMosts) {
        const Concept& atMost = rules_.concepts[lit];
        if (atMost.number != 1 || !leadsBackBy(*incoming, atMost.role) ||
            !contexts_[predecessor.context]->label.contains(rules_.exactTriggerOf(atMost.filler)))
            continue;
        for (const Successor& successor : context.successors) {
            if (!isCounted(successor, atMost))
                continue;
            for (const Lit part : successor.core)
                derive(predecessor.context, part);
            // A copy, because a context can be its own predecessor.
            for (const Role role : decltype(successor.roles)(successor.roles))
                addRole(predecessor.context, *incoming, rules_.roles.inverse(role));
        }
    }
}

} // namespace alcove::tableau
