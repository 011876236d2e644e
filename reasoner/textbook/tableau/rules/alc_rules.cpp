// The expansion rules of ALC (Baader, "Description Logics", Section 3.1, Fig. 4; Glimm and Kazakov,
// "Classical Algorithms for Reasoning and Explanation in Description Logics", Section 3.1, Table 2).
//
// Concepts are in negation normal form, so each constructor has one rule, and ¬ needs none.

#include "reasoner/textbook/tableau/rules/expansion_rule.h"

namespace alcove::calculus {

// ⊓-rule:  C₁ ⊓ … ⊓ Cₙ ∈ L(x),  some Cᵢ ∉ L(x)
//          ───────────────────────────────────
//                 add C₁, …, Cₙ to L(x)
constexpr ExpansionRule kAndRule{
    .word = "and",
    .name = messageType("rule-and", "⊓-rule"),
    .statement = messageType("rule-and-text", "if x has C ⊓ D but not both C and D, add them"),
    .trigger = Kind::And,
    .condition =
        [](Match& match) {
            const std::span<const Term> conjuncts = match.problem.terms().arguments(match.subject());
            if (!std::ranges::all_of(conjuncts, [&](Term part) { return match.graph.has(match.x, part); }))
                match.applies();
        },
    .effect =
        [](Effect& effect) {
            for (const Term conjunct : effect.graph.problem().terms().arguments(effect.application.subject))
                effect.add(Fact::label(effect.x, conjunct));
        },
};

// ⊔-rule:  C₁ ⊔ … ⊔ Cₙ ∈ L(x),  no Cᵢ ∈ L(x)
//          ─────────────────────────────────
//           choose a Cᵢ, and add it to L(x)
constexpr ExpansionRule kOrRule{
    .word = "or",
    .name = messageType("rule-or", "⊔-rule"),
    .statement = messageType("rule-or-text", "if x has C ⊔ D but neither C nor D, add one of them"),
    .trigger = Kind::Or,
    .condition =
        [](Match& match) {
            const std::span<const Term> disjuncts = match.problem.terms().arguments(match.subject());
            if (std::ranges::any_of(disjuncts, [&](Term part) { return match.graph.has(match.x, part); }))
                return;
            std::vector<Option> options;
            for (const Term disjunct : disjuncts)
                options.push_back({disjunct});
            match.applies(std::move(options));
        },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.x, effect.chosen.term)); },
};

// ∃-rule:  ∃r.C ∈ L(x),  x not blocked,  no safe r-neighbour of x has C
//          ────────────────────────────────────────────────────────────
//                   create y with L(x, y) = {r} and L(y) = {C}
//
// A neighbour is safe unless x is a root (a nominal node) and the neighbour is a blocked node that is not its
// child.
constexpr ExpansionRule kSomeRule{
    .word = "some",
    .name = messageType("rule-some", "∃-rule"),
    .statement = messageType("rule-some-text",
                             "if x has ∃r.C, is not blocked, and has no r-neighbour with C, create one"),
    .trigger = Kind::Some,
    .condition =
        [](Match& match) {
            if (!witnessesOf(match.graph, match.blocks, match.trigger, match.budget))
                match.applies();
        },
    .effect = [](Effect& effect) { effect.generateSuccessors(effect.application.subject); },
};

// ∀-rule:  ∀r.C ∈ L(x),  y an r-neighbour of x,  C ∉ L(y)
//          ──────────────────────────────────────────────
//                          add C to L(y)
constexpr ExpansionRule kAllRule{
    .word = "all",
    .name = messageType("rule-all", "∀-rule"),
    .statement = messageType("rule-all-text", "if x has ∀r.C and an r-neighbour y without C, add C to y"),
    .trigger = Kind::All,
    .condition =
        [](Match& match) {
            const ConceptInfo& all = match.info();
            match.appliesToNeighboursWithout(all.role, {{all.filler}});
        },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.y(), effect.chosen.term)); },
};

} // namespace alcove::calculus
