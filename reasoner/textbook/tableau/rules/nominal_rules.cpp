// The expansion rules for nominals, of the calculus for SHOIQ that rules.cpp cites.
//
// Nominals break the tree shape: the graph is an arbitrary one on its roots, with a tree of blockable nodes
// below each, from which edges may lead back to roots.

#include "reasoner/textbook/tableau/rules/expansion_rule.h"
#include "reasoner/textbook/tableau/rules/merging.h"

namespace alcove::calculus {

// Nominal rule:  {o} ∈ L(x),  y the node of o,  x is not y
//                ─────────────────────────────────────────
//                              merge x and y
constexpr ExpansionRule kNominalRule{
    .word = "nominal",
    .name = messageType("rule-nominal", "nominal rule"),
    .statement = messageType("rule-nominal-text", "if two nodes have the same nominal {o}, merge them"),
    .trigger = Kind::OneOf,
    .condition =
        [](Match& match) {
            const CompletionGraph& graph = match.graph;
            const Term nominal = match.subject();
            const Term individual = match.problem.terms().argument(nominal, 0);
            const NodeId y = graph.representative(match.problem.nodeOf.at(individual));
            if (y != match.x)
                match.found.push_back({.rule = match.rule,
                                       .node = match.x,
                                       .subject = nominal,
                                       .others = {y},
                                       .options = {{kTop, mergeOf(graph, match.x, y)}},
                                       .premises = {match.trigger, graph.find(Fact::label(y, nominal))}});
        },
    .effect = [](Effect& effect) { mergeNodes(effect, effect.chosen.merge); },
};

// NN-rule:  ≤n r.C ∈ L(x),  x a root,  a blockable predecessor of x is an r-neighbour with C,
//           no m ≤ n has ≤m r.C ∈ L(x) and m distinct roots as r-neighbours of x with C
//           ─────────────────────────────────────────────────────────────────────────────────────────
//           choose m in 1, …, n,  add ≤m r.C to L(x),  create m distinct roots as r-neighbours with C
//
// The model may repeat a blockable node without end, and each copy would be one more neighbour of x. So the
// rule guesses how many there are and makes them roots, which are never copied. The ≤-rule then merges the
// predecessor into one of them.
constexpr ExpansionRule kNewNominalsRule{
    .word = "nn",
    .name = messageType("rule-nn", "NN-rule"),
    .statement = messageType(
        "rule-nn-text",
        "if a nominal x has ≤n r.C and an r-neighbour with C that was generated elsewhere, guess their number m ≤ n, add ≤m r.C, and create m different nominal r-neighbours with C"),
    .trigger = Kind::AtMost,
    .condition =
        [](Match& match) {
            const ConceptInfo& atMost = match.info();
            const Neighbours all = match.graph.neighbours(match.x, atMost.role, atMost.filler);
            const auto predecessor = std::ranges::find_if(
                all, [&](const Neighbour& y) { return match.graph.isBlockablePredecessor(y.node, match.x); });
            if (predecessor == all.end() || atMost.consequences.empty())
                return;
            std::vector<Option> guesses; // The m-th is ≤m r.C.
            for (const Inclusion& guess : atMost.consequences) {
                guesses.push_back({guess.conclusion});
                if (match.graph.has(match.x, guess.conclusion) && distinctRoots(match, all, guesses.size()))
                    return;
            }
            match.applies(std::move(guesses), {&*predecessor, 1}, atMost.filler);
        },
    .effect =
        [](Effect& effect) {
            effect.add(Fact::label(effect.x, effect.chosen.term));
            effect.generate(effect.chosen.term,
                            {.parent = kNone, .level = effect.graph.node(effect.x).level + 1});
        },
};

} // namespace alcove::calculus
