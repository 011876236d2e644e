// The rules for at-most restrictions: the choose-rule and the ≤-rule (Baader, "Description Logics", Section
// 3.1, Figures 5 and 6), and the NN-rule, which nominals need together with inverse roles and counting.
//
// A node with ≤n r.C and too many r-neighbours in C must merge two of them. To know which neighbours count,
// it first decides C or ¬C for each. Baader's calculus decides that for all neighbours, and branches over all
// pairs to merge. Here, except for the NN-rule, nothing is decided while the neighbours are too few to
// matter, and each choice is about one pair: the two are equal, or else they differ from then on.
//
// L(x) is the label of x, and | parts the branches of a choice. Large numbers are left to
// algebraic_method.cpp.

#include "reasoner/engines/tableau/at_most_rules.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"

namespace alcove::tableau {

bool AtMostRules::enforce(NodeId node, Budget& budget) {
    for (std::size_t i = 0; i < graph_[node].atMosts.size(); ++i)
        if (enforceRestriction(node, graph_[node].atMosts[i], budget))
            return true;
    return false;
}

bool AtMostRules::enforceRestriction(NodeId node, Fact atMost, Budget& budget) {
    const Concept& what = rules_.concepts[atMost.lit];
    const bool decomposed = graph_[node].decomposition && !rules_.roles.isData(what.role);
    if (decomposed && graph_[node].sort != NodeSort::Nominal)
        return false;
    // The neighbours that count, or may yet come to.
    std::vector<Edge> neighbours = graph_.neighbours(node, what.role);
    std::erase_if(neighbours,
                  [&](const Edge& edge) { return graph_[edge.to].label.contains(negate(what.filler)); });
    if (applyNnRule(node, atMost, neighbours))
        return true;
    if (neighbours.size() <= what.number || decomposed)
        return false;

    const auto undecided = std::stable_partition(neighbours.begin(), neighbours.end(), [&](const Edge& edge) {
        return graph_[edge.to].label.contains(what.filler);
    });
    if (undecided - neighbours.begin() <= what.number)
        applyChooseRule(undecided->to, what.filler);
    else
        applyAtMostRule(atMost, {neighbours.begin(), undecided}, budget);
    return true;
}

// choose-rule:  ≤n r.C ∈ L(x),  y an r-neighbour of x,  neither C nor ¬C in L(y)
//               ────────────────────────────────────────────────────────────────
//                               add ¬C to L(y)  |  add C to L(y)
//
// ¬C is tried first, since y then does not count.
void AtMostRules::applyChooseRule(NodeId neighbour, Lit filler) {
    ALCOVE_ASSERT(!graph_[neighbour].label.contains(filler) &&
                  !graph_[neighbour].label.contains(negate(filler)));
    decisions_.make({.sort = Decision::Sort::Fact, .node = neighbour, .lit = negate(filler)});
}

// ≤-rule:  ≤n r.C ∈ L(x),  x has more than n r-neighbours with C in their labels
//          ──────────────────────────────────────────────────────────────────────
//          merge two that are not known to differ; clash if n + 1 differ pairwise
//
// With n = 1 there is no choice: any two are one element, and merging them clashes if they differ.
void AtMostRules::applyAtMostRule(Fact atMost, std::span<Edge> counted, Budget& budget) {
    const Concept& what = rules_.concepts[atMost.lit];
    ALCOVE_ASSERT(what.form == Form::AtMost && counted.size() > what.number);
    if (what.filler != kTrue)
        for (Edge& edge : counted)
            edge.why = graph_.reasons.join(edge.why, graph_[edge.to].label.find(what.filler));
    if (what.number == 1)
        graph_.merge(counted[0].to, counted[1].to,
                     graph_.reasons.joinAll(std::array{atMost.why, counted[0].why, counted[1].why}));
    else
        mergeOrClash(counted, what.number, atMost.why, budget);
}

void AtMostRules::mergeOrClash(std::span<const Edge> counted, std::size_t most, Reason why, Budget& budget) {
    ALCOVE_ASSERT(counted.size() > most);
    if (clashWithinGroup(counted, most, why))
        return;
    // The first pair that is not known to differ is merged, as a choice. If that clashes, the two are made
    // different and the rule applies again. With no such pair, most + 1 nodes differ pairwise.
    std::vector<Reason> reasons{why};
    for (std::size_t next = 0; next <= most; ++next) {
        reasons.push_back(counted[next].why);
        for (std::size_t earlier = 0; earlier < next; ++earlier) {
            budget.poll();
            const auto difference = graph_.findDifference(counted[earlier].to, counted[next].to);
            if (!difference) {
                decisions_.make({Decision::Sort::Same, counted[earlier].to, counted[next].to});
                return;
            }
            reasons.insert(reasons.end(), {difference->first, difference->second});
        }
    }
    std::ranges::sort(reasons);
    reasons.erase(std::unique(reasons.begin(), reasons.end()), reasons.end());
    graph_.clash(graph_.reasons.joinAll(reasons));
}

// A shortcut: the successors of one ≥ restriction differ as a group, so their pairs need not be looked at.
bool AtMostRules::clashWithinGroup(std::span<const Edge> counted, std::size_t most, Reason why) {
    absl::flat_hash_map<std::uint32_t, absl::InlinedVector<Reason, 4>> byGroup;
    for (const Edge& edge : counted) {
        for (const Membership& membership : graph_[edge.to].groups) {
            auto& reasons = byGroup[membership.group];
            reasons.insert(reasons.end(), {edge.why, membership.why});
            if (reasons.size() / 2 > most) {
                graph_.clash(graph_.reasons.join(why, graph_.reasons.joinAll(reasons)));
                return true;
            }
        }
    }
    return false;
}

// NN-rule:  ≤n r.C ∈ L(x),  x a nominal node,  y a blockable r-neighbour but no child of x,  C ∈ L(y)
//           ─────────────────────────────────────────────────────────────────────────────────────────
//                merge y into a nominal r-neighbour of x that has C  |  make y a new nominal node
//
// Blocking may repeat y without end in the model, and x would count each copy. A nominal node is never
// repeated. Horrocks and Sattler's rule guesses how many nominal nodes the restriction needs. Here they are
// made one at a time, and the ≤-rule bounds their number.
bool AtMostRules::applyNnRule(NodeId node, Fact atMost, std::span<const Edge> neighbours) {
    const auto predecessor = std::ranges::find_if(
        neighbours, [&](const Edge& edge) { return isBlockablePredecessor(graph_, node, edge.to); });
    if (predecessor == neighbours.end())
        return false;
    const Concept& what = rules_.concepts[atMost.lit];
    const Reason qualifies = graph_[predecessor->to].label.find(what.filler);
    if (qualifies == kNoReason) {
        applyChooseRule(predecessor->to, what.filler);
        return true;
    }
    for (const Edge& other : neighbours) {
        const Reason otherQualifies = graph_[other.to].label.find(what.filler);
        if (graph_[other.to].sort != NodeSort::Nominal || otherQualifies == kNoReason)
            continue;
        if (what.number == 1) {
            graph_.merge(predecessor->to, other.to,
                         graph_.reasons.joinAll(
                             std::array{atMost.why, predecessor->why, qualifies, other.why, otherQualifies}));
            return true;
        }
        if (!graph_.findDifference(predecessor->to, other.to)) {
            decisions_.make({Decision::Sort::Same, predecessor->to, other.to});
            return true;
        }
    }
    statistics::count(statistics::Counter::NewNominals);
    const Reason exists = graph_[predecessor->to].label.find(kTrue);
    graph_.merge(predecessor->to, graph_.addNode(NodeSort::Nominal, kNoNode, exists), exists);
    return true;
}

} // namespace alcove::tableau
