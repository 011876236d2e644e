// The expansion rules for qualified number restrictions (Baader, "Description Logics", Section 3.1, Figs. 5
// and 6).
//
// An at-least restriction generates successors, and an at-most restriction merges neighbours that are too
// many. Inequalities keep the second from undoing the first. This takes a node for each element counted,
// so it suits only small numbers, but each step can be drawn.

#include "reasoner/textbook/tableau/rules/expansion_rule.h"
#include "reasoner/textbook/tableau/rules/merging.h"

#include <algorithm>

namespace alcove::calculus {
namespace {

/// The ≤-rule is listed for at most this many sets of n + 1 neighbours. Any one of them will do.
constexpr std::size_t kMostSubsets = 10;

/// Two of these n + 1 neighbours must be equal, so each pair that is not known to differ is an option.
/// Without such a pair there is a clash, which clashes.cpp finds.
void matchMergesAmong(Match& match, const Neighbours& tooMany) {
    std::vector<Option> options;
    for (std::size_t first = 0; first < tooMany.size(); ++first)
        for (std::size_t second = first + 1; second < tooMany.size(); ++second)
            if (match.graph.find(Fact::distinct(tooMany[first].node, tooMany[second].node)) == kNone)
                options.push_back({kTop, mergeOf(match.graph, tooMany[first].node, tooMany[second].node)});
    if (!options.empty())
        match.applies(std::move(options), tooMany, match.info().filler);
}

void matchMergesInSubsets(Match& match, const Neighbours& neighbours, std::size_t size) {
    std::vector<char> chosen(neighbours.size());
    std::fill_n(chosen.begin(), size, 1);
    std::size_t tried = 0;
    do {
        Neighbours subset;
        for (std::size_t at = 0; at < neighbours.size(); ++at)
            if (chosen[at] != 0)
                subset.push_back(neighbours[at]);
        matchMergesAmong(match, subset);
    } while (++tried < kMostSubsets && !match.isFull() &&
             std::prev_permutation(chosen.begin(), chosen.end()));
}

} // namespace

// ≥-rule:  ≥n r.C ∈ L(x),  x not blocked,  no n pairwise distinct safe r-neighbours of x have C
//          ────────────────────────────────────────────────────────────────────────────────────
//                create y₁, …, yₙ with L(x, yᵢ) = {r}, L(yᵢ) = {C}, and yᵢ ≠ yⱼ for i < j
constexpr ExpansionRule kAtLeastRule{
    .word = "at-least",
    .name = messageType("rule-at-least", "≥-rule"),
    .statement = messageType(
        "rule-at-least-text",
        "if x has ≥n r.C, is not blocked, and lacks n different r-neighbours with C, create n of them"),
    .trigger = Kind::AtLeast,
    .condition =
        [](Match& match) {
            if (!witnessesOf(match.graph, match.blocks, match.trigger, match.budget))
                match.applies();
        },
    .effect = [](Effect& effect) { effect.generateSuccessors(effect.application.subject); },
};

// ≤-rule:  ≤n r.C ∈ L(x),  y₀, …, yₙ r-neighbours of x with C
//          ──────────────────────────────────────────────────
//           choose yᵢ and yⱼ without yᵢ ≠ yⱼ, and merge them
//
// Where x is a root (a nominal node), a neighbour may be a blockable node of another tree. Merging that with
// a blockable node would tie two trees together. So it waits until x has n distinct roots as such neighbours,
// which the NN-rule provides, and is then merged into one of those.
constexpr ExpansionRule kAtMostRule{
    .word = "at-most",
    .name = messageType("rule-at-most", "≤-rule"),
    .statement = messageType(
        "rule-at-most-text",
        "if x has ≤n r.C and n + 1 r-neighbours with C, merge two of them that are not known to differ"),
    .trigger = Kind::AtMost,
    .condition =
        [](Match& match) {
            const ConceptInfo& atMost = match.info();
            const Neighbours all = match.graph.neighbours(match.x, atMost.role, atMost.filler);
            if (all.size() <= atMost.number)
                return;
            Neighbours mergeable;
            for (const Neighbour& y : all) {
                if (!match.graph.isBlockablePredecessor(y.node, match.x)) {
                    mergeable.push_back(y);
                } else if (std::optional<Neighbours> tooMany = distinctRoots(match, all, atMost.number)) {
                    tooMany->push_back(y);
                    matchMergesAmong(match, *tooMany);
                }
            }
            if (mergeable.size() > atMost.number)
                matchMergesInSubsets(match, mergeable, atMost.number + 1);
        },
    .effect = [](Effect& effect) { mergeNodes(effect, effect.chosen.merge); },
};

// choose-rule:  ≤n r.C ∈ L(x),  y an r-neighbour of x,  C ∉ L(y),  ¬C ∉ L(y)
//               ────────────────────────────────────────────────────────────
//                            choose C or ¬C, and add it to L(y)
//
// The ≤-rule counts by labels. Without this rule it would miss a neighbour that is in C without saying so.
constexpr ExpansionRule kChooseRule{
    .word = "choose",
    .name = messageType("rule-choose", "choose-rule"),
    .statement = messageType(
        "rule-choose-text",
        "if x has ≤n r.C and an r-neighbour y with neither C nor its negation, add one of them to y"),
    .trigger = Kind::AtMost,
    .condition =
        [](Match& match) {
            const ConceptInfo& atMost = match.info();
            if (match.problem.settings.chooseRule)
                match.appliesToNeighboursWithout(atMost.role,
                                                 {{atMost.filler}, {atMost.complement.value_or(kTop)}});
        },
    .effect = [](Effect& effect) { effect.add(Fact::label(effect.y(), effect.chosen.term)); },
};

} // namespace alcove::calculus
