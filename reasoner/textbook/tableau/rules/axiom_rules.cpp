// The expansion rules that apply axioms: general inclusions (Glimm and Kazakov, "Classical Algorithms for
// Reasoning and Explanation in Description Logics", Section 3.2, Table 3), lazy unfolding, role inclusions
// and transitivity.
//
// The ⊤-rule could apply every concept inclusion, but C ⊑ D then puts the choice ¬C ⊔ D into each label. Lazy
// unfolding needs no choice, and acts only where the name occurs.

#include "reasoner/textbook/tableau/rules/expansion_rule.h"

namespace alcove::calculus {
namespace {

/// The rule applies once for each inclusion whose right side is not in L(x).
void matchInclusions(Match& match, const std::vector<Inclusion>& inclusions) {
    for (const Inclusion& inclusion : inclusions) {
        match.budget.poll();
        if (match.isFull())
            return;
        if (!match.graph.has(match.x, inclusion.conclusion))
            match.applies({{inclusion.conclusion}}, {}, kTop, inclusion.axiom);
    }
}

} // namespace

// ⊤-rule:  ⊤ ⊑ C an axiom,  C ∉ L(x)
//          ─────────────────────────
//                add C to L(x)
constexpr ExpansionRule kGciRule{
    .word = "gci",
    .name = messageType("rule-gci", "⊤-rule"),
    .statement = messageType("rule-gci-text", "if ⊤ ⊑ C is an axiom in normal form and x lacks C, add C"),
    .trigger = std::nullopt,
    .condition = [](Match& match) { matchInclusions(match, match.problem.general); },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.x, effect.chosen.term)); },
};

// ⊑-rule:  A ∈ L(x),  A ⊑ C an axiom,  C ∉ L(x)
//          ────────────────────────────────────
//                     add C to L(x)
//
// Where A ≡ C is a definition, ¬A ⊑ ¬C counts as such an axiom too.
constexpr ExpansionRule kUnfoldRule{
    .word = "unfold",
    .name = messageType("rule-unfold", "⊑-rule"),
    .statement = messageType(
        "rule-unfold-text",
        "if x has a name A, A ⊑ C is an axiom and x lacks C, add C; likewise for ¬A where A is defined"),
    .trigger = Kind::Class,
    .condition = [](Match& match) { matchInclusions(match, match.info().consequences); },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.x, effect.chosen.term)); },
};

// Role-inclusion rule:  r ∈ L(x, y),  r ⊑ s an axiom,  s ∉ L(x, y)
//                       ──────────────────────────────────────────
//                                    add s to L(x, y)
//
// Edges thus carry their super-roles, and no other rule has to look for neighbours in the role hierarchy.
constexpr ExpansionRule kRoleInclusionRule{
    .word = "role-inclusion",
    .name = messageType("rule-role-inclusion", "role-inclusion rule"),
    .statement = messageType("rule-role-inclusion-text",
                             "if an edge has r, r ⊑ s is an axiom and the edge lacks s, add s"),
    .trigger = std::nullopt,
    .condition =
        [](Match& match) {
            const CompletionGraph& graph = match.graph;
            for (const FactId link : graph.node(match.x).links) {
                const Fact& edge = graph.fact(link);
                const auto inclusions = match.problem.superRoles.find(edge.term);
                if (inclusions == match.problem.superRoles.end() || edge.node != match.x ||
                    !graph.isLive(link))
                    continue;
                for (const Inclusion& inclusion : inclusions->second)
                    if (!match.isFull() &&
                        graph.find(Fact::edge(match.x, inclusion.conclusion, edge.other)) == kNone)
                        match.found.push_back({.rule = match.rule,
                                               .node = match.x,
                                               .subject = edge.term,
                                               .others = {edge.other},
                                               .options = {{inclusion.conclusion}},
                                               .premises = {link},
                                               .axiom = inclusion.axiom});
            }
        },
    .effect = [](Effect& effect) { effect.add(Fact::edge(effect.x, effect.chosen.term, effect.y())); },
};

// ∀₊-rule:  ∀s.C ∈ L(x),  r ⊑* s transitive,  y an r-neighbour of x,  ∀r.C ∉ L(y)
//           ─────────────────────────────────────────────────────────────────────
//                                     add ∀r.C to L(y)
//
// The restriction travels along the path. Adding the transitive edges instead would destroy the tree shape
// that blocking needs.
constexpr ExpansionRule kAllPlusRule{
    .word = "all-plus",
    .name = messageType("rule-all-plus", "∀₊-rule"),
    .statement = messageType(
        "rule-all-plus-text",
        "if x has ∀s.C, r is a transitive sub-role of s, and an r-neighbour y lacks ∀r.C, add ∀r.C to y"),
    .trigger = Kind::All,
    .condition =
        [](Match& match) {
            for (const Inclusion& transitive : match.info().consequences)
                match.appliesToNeighboursWithout(transitive.trigger, {{transitive.conclusion}},
                                                 transitive.axiom);
        },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.y(), effect.chosen.term)); },
};

} // namespace alcove::calculus
