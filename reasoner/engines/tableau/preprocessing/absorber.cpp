// Absorption: binary, role, nominal and partial (Glimm and Kazakov, "Classical Algorithms for Reasoning and
// Explanation in Description Logics", Section 5).
//
// The textbook puts ¬C ⊔ D into every label, which costs a choice for each axiom and node. Here each part of
// C that a label can witness gets a trigger: an atom that rules derive wherever the part holds. Only the
// rest stays in a disjunction, and only where the triggers fire. Horn axioms need no choices at all.

#include "reasoner/engines/tableau/preprocessing/absorber.h"

#include <absl/container/flat_hash_set.h>

#include <bit>

namespace alcove::tableau {
namespace {

/// More concepts than this are kept apart by a binary code, since rules for all pairs take quadratic space.
constexpr std::size_t kMostSeparatedPairwise = 48;

/// The leaves of nested conjunctions or disjunctions, each once.
std::vector<Lit> operandsOf(const Concepts& concepts, Lit root, Form form) {
    if (concepts[root].form != form)
        return {root};
    std::vector<Lit> operands;
    std::vector<Lit> open{root};
    absl::flat_hash_set<Lit> seen;
    while (!open.empty()) {
        const Lit lit = open.back();
        open.pop_back();
        for (const Lit part : concepts[lit].parts)
            if (seen.insert(part).second)
                (concepts[part].form == form ? open : operands).push_back(part);
    }
    return operands;
}

} // namespace

void Absorber::include(Lit sub, Lit super) {
    if (sub == super || sub == kFalse || super == kTrue)
        return;
    if (!enabled_)
        return rules_.addRule(kTrue, concepts_.disjunction(std::array{negate(sub), super}));

    // ¬A need not unfold, since C gives A. But where unfolding needs no choice, it prunes the search.
    if (concepts_[super].form == Form::Atom && concepts_[sub].form == Form::Or)
        rules_.addRule(negate(super), negate(sub));

    const std::vector<Lit> results = operandsOf(concepts_, super, Form::And);
    const bool exact = concepts_[sub].absorbable == Absorbable::Exactly;
    for (const Lit premise : exact ? std::vector{sub} : operandsOf(concepts_, sub, Form::Or)) {
        std::vector<Lit> whole;
        for (const Lit result : results) {
            budget_.poll();
            const Concept& what = concepts_[result];
            if (premise == kTrue && what.form == Form::All)
                rules_.addRange(what.role, what.filler);
            else if (premise == kTrue || (exact && what.form == Form::Or))
                forbid(std::array{premise, negate(result)});
            else
                whole.push_back(result);
        }
        if (concepts_[premise].absorbable == Absorbable::Exactly) {
            for (const Lit result : whole)
                rules_.addRule(trigger(premise), result);
        } else if (!whole.empty()) {
            forbid(std::array{premise, negate(concepts_.conjunction(whole))});
        }
    }
}

void Absorber::forbid(std::span<const Lit> conditions) {
    const Lit all = concepts_.conjunction(conditions);
    if (all == kFalse)
        return;
    std::vector<Lit> triggers;
    std::vector<Lit> disjuncts;
    for (const Lit condition : operandsOf(concepts_, all, Form::And)) {
        if (concepts_[condition].absorbable == Absorbable::Exactly)
            triggers.push_back(trigger(condition));
        else
            disjuncts.push_back(negate(condition));
    }
    if (triggers.empty() || disjuncts.size() > 1)
        for (const Lit disjunct : disjuncts)
            if (concepts_[negate(disjunct)].absorbable == Absorbable::Partly)
                triggers.push_back(trigger(negate(disjunct)));
    rules_.addRule(combine(std::move(triggers)), concepts_.disjunction(disjuncts));
}

void Absorber::separate(std::span<const Lit> disjointConcepts) {
    if (disjointConcepts.size() > kMostSeparatedPairwise) {
        for (unsigned bit = 0; bit < std::bit_width(disjointConcepts.size() - 1); ++bit) {
            const Lit digit = concepts_.newAtom();
            for (std::size_t i = 0; i < disjointConcepts.size(); ++i)
                include(disjointConcepts[i], (i >> bit & 1U) != 0 ? digit : negate(digit));
        }
        return;
    }
    for (std::size_t i = 0; i < disjointConcepts.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            Lit first = disjointConcepts[i];
            Lit second = disjointConcepts[j];
            if (concepts_[first].absorbable < concepts_[second].absorbable)
                std::swap(first, second);
            include(first, negate(second));
            if (concepts_[first].form == Form::Atom && concepts_[second].form == Form::Atom)
                include(second, negate(first));
        }
    }
}

Lit Absorber::combine(std::vector<Lit> triggers) {
    std::ranges::sort(triggers);
    Lit all = kTrue;
    for (const Lit next : triggers)
        all = all == kTrue ? next : rules_.pairOf(all, next);
    return all;
}

Lit Absorber::trigger(Lit root) {
    std::vector<Lit> stack{root};
    while (!stack.empty()) {
        budget_.poll();
        const Lit lit = stack.back();
        if (rules_.stated(lit).trigger != kNoLit) {
            stack.pop_back();
            continue;
        }
        std::vector<Lit> partTriggers;
        for (const Lit part : triggeringParts(lit)) {
            partTriggers.push_back(rules_.stated(part).trigger);
            if (partTriggers.back() == kNoLit)
                stack.push_back(part);
        }
        if (stack.back() == lit)
            rules_.stated(lit).trigger = makeTrigger(lit, std::move(partTriggers));
    }
    return rules_.stated(root).trigger;
}

std::vector<Lit> Absorber::triggeringParts(Lit lit) const {
    const Concept& what = concepts_[lit];
    std::vector<Lit> parts = what.form == Form::AtLeast ? std::vector{what.filler} : what.parts;
    std::erase_if(parts, [&](Lit part) { return concepts_[part].absorbable == Absorbable::No; });
    return parts;
}

Lit Absorber::makeTrigger(Lit lit, std::vector<Lit> partTriggers) {
    const Concept& what = concepts_[lit];
    if (what.form == Form::And)
        return combine(std::move(partTriggers));
    if (what.form == Form::Or) {
        const Lit any = concepts_.newAtom();
        for (const Lit part : partTriggers)
            rules_.addRule(part, any);
        return any;
    }
    if (what.form != Form::AtLeast)
        return lit;

    // ∃r.C ⊑ T is C ⊑ ∀r⁻.T.
    const Lit successor = partTriggers.empty() ? kTrue : partTriggers[0];
    const auto [entry, added] = predecessorTriggers_.emplace(std::pair(what.role, successor), kNoLit);
    if (added) {
        entry->second = concepts_.newAtom();
        const Role back = rules_.roles.inverse(what.role);
        if (successor == kTrue)
            rules_.addRange(back, entry->second);
        else
            rules_.addRule(successor, concepts_.all(back, entry->second));
    }
    return entry->second;
}

} // namespace alcove::tableau
