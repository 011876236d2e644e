// The ⊔-rule and the ≥-rule, of which the ∃-rule is the case n = 1 (Baader, "Description Logics", Section
// 3.1, Figures 4 and 5), with the learning of nogoods.
//
// A node settles all its disjunctions before its first successor, so that blocking compares labels that are
// as complete as they can be. When a successor clashes because of its parent's label alone, that part of the
// label is kept as a nogood. Backjumping alone would find the same clash again below every node with such a
// label.

#include "reasoner/engines/tableau/expansion.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"

namespace alcove::tableau {
namespace {

constexpr std::uint32_t kMostValues = 100'000;
constexpr MessageType kTooManyValues =
    messageType("too-many-values", "an element needs more than %1 values of a data property");
/// For one ≥ restriction. Searching more would cost more than they save.
constexpr std::size_t kMostNogoods = 2048;

/// Roughly how much work choosing a disjunct brings.
unsigned costOf(const Concept& disjunct) {
    switch (disjunct.form) {
    case Form::NotAtom:
        return 0;
    case Form::All:
    case Form::AtMost:
        return 1;
    case Form::AtLeast:
        return disjunct.number == 1 ? 3 : 4;
    case Form::Atom:
    case Form::Nominal:
    case Form::Self:
    case Form::Data:
    case Form::And:
    case Form::Or:
        break;
    }
    return 2;
}

} // namespace

Expansion::Expansion(CompletionGraph& graph, Rules& rules, Decisions& decisions, AlgebraicMethod& algebraic,
                     Blocking& blocking, const Options& options)
    : graph_(graph), rules_(rules), decisions_(decisions), algebraic_(algebraic), blocking_(blocking),
      options_(options), hasDataKeys_(std::ranges::any_of(
                             rules.keys, [](const Key& key) { return !key.dataProperties.empty(); })) {}

bool Expansion::expand(NodeId id, Budget& budget) {
    const Node& node = graph_[id];
    const auto isInLabel = [&](Lit lit) { return node.label.contains(lit); };
    // The opposite of a concept with an exact trigger needs no choice: the concept cannot hold without
    // deriving the trigger.
    const auto isSettled = [&](Lit disjunction) {
        return rules_.exactTriggerOf(negate(disjunction)) != negate(disjunction) ||
               std::ranges::any_of(rules_.concepts[disjunction].parts, isInLabel);
    };
    std::uint32_t choice = node.nextDisjunction;
    while (choice < node.disjunctions.size() && isSettled(node.disjunctions[choice].lit))
        ++choice;
    if (choice < node.disjunctions.size()) {
        graph_.advance(id, choice, node.nextAtLeast);
        applyOrRule(id, node.disjunctions[choice].lit);
        return true;
    }

    std::uint32_t next = node.nextAtLeast;
    while (next < node.atLeasts.size() && isMet(id, node.atLeasts[next].lit))
        ++next;
    graph_.advance(id, choice, next);
    if (!isUnfinished(id))
        return false;
    if (blocking_.completeBySaturation(id, budget))
        return true;
    if (!blocking_.mayGenerate(id))
        return false;
    if (next == node.atLeasts.size()) {
        algebraic_.advance(id, budget);
    } else if (const Fact atLeast = node.atLeasts[next]; needsAlgebraicMethod(id, atLeast.lit)) {
        algebraic_.start(id);
    } else if (!recallClash(id, atLeast.lit)) {
        applyAtLeastRule(id, atLeast);
        graph_.advance(id, choice, next + 1);
    }
    return true;
}

bool Expansion::isUnfinished(NodeId id) const {
    const Node& node = graph_[id];
    return node.nextAtLeast < node.atLeasts.size() || (node.decomposition && !algebraic_.isFinished(id));
}

// ⊔-rule:     C₁ ⊔ … ⊔ Cₙ ∈ L(x),  no Cᵢ in L(x)
//          ───────────────────────────────────────
//          add some Cᵢ to L(x)  |  add ¬Cᵢ to L(x)
//
// The disjunct that has failed least often is tried, and among those the cheapest.
void Expansion::applyOrRule(NodeId node, Lit disjunction) {
    Lit best = kNoLit;
    const auto rank = [&](Lit lit) {
        return std::pair(decisions_.failures(lit), costOf(rules_.concepts[lit]));
    };
    for (const Lit disjunct : rules_.concepts[disjunction].parts)
        if (!graph_[node].label.contains(negate(disjunct)) && (best == kNoLit || rank(disjunct) < rank(best)))
            best = disjunct;
    ALCOVE_ASSERT(best != kNoLit); // Otherwise unit propagation has clashed.
    decisions_.make({.sort = Decision::Sort::Fact, .node = node, .lit = best});
}

bool Expansion::isMet(NodeId id, Lit atLeast) const {
    const Concept& what = rules_.concepts[atLeast];
    const Node& node = graph_[id];
    if (node.decomposition && !rules_.roles.isData(what.role))
        return true;
    if (what.number > node.edges.size() || what.number > options_.explicitSuccessors + 1)
        return false;
    absl::InlinedVector<NodeId, 8> witnesses;
    for (const Edge& edge : node.edges) {
        const Node& neighbour = graph_[edge.to];
        if (!rules_.roles.isSub(edge.role, what.role) || !neighbour.alive ||
            !neighbour.label.contains(what.filler) || isBlockablePredecessor(graph_, id, edge.to))
            continue;
        if (std::ranges::all_of(witnesses, [&](NodeId other) {
                return other != edge.to && graph_.findDifference(other, edge.to);
            }))
            witnesses.push_back(edge.to);
        if (witnesses.size() == what.number)
            return true;
    }
    return false;
}

bool Expansion::needsAlgebraicMethod(NodeId id, Lit atLeast) const {
    const Concept& what = rules_.concepts[atLeast];
    if (rules_.roles.isData(what.role))
        return false;
    if (what.number > options_.explicitSuccessors)
        return true;
    // Merging tries many ways to pair up successors, unless the restriction is functionality.
    return std::ranges::any_of(graph_[id].atMosts, [&](const Fact& atMost) {
        const Concept& most = rules_.concepts[atMost.lit];
        if (most.number < 2 || !rules_.roles.isSub(what.role, most.role))
            return false;
        std::uint64_t required = 0;
        for (const Fact& other : graph_[id].atLeasts)
            if (rules_.roles.isSub(rules_.concepts[other.lit].role, most.role))
                required += rules_.concepts[other.lit].number;
        return required > std::max(options_.explicitSuccessors, most.number);
    });
}

void Expansion::learn(Reasons::Nogood nogood) {
    statistics::count(statistics::Counter::LearntClashes);
    std::vector<std::vector<Lit>>& known = nogoods_[nogood.atLeast];
    if (known.size() == kMostNogoods)
        known.erase(known.begin(), known.begin() + kMostNogoods / 2);
    known.push_back(std::move(nogood.lits));
}

bool Expansion::recallClash(NodeId node, Lit atLeast) {
    const auto found = nogoods_.find(atLeast);
    if (found == nogoods_.end())
        return false;
    const Label& label = graph_[node].label;
    for (const std::vector<Lit>& nogood : found->second) {
        if (!std::ranges::all_of(nogood, [&](Lit lit) { return label.contains(lit); }))
            continue;
        Reason why = kNoReason;
        for (const Lit lit : nogood)
            why = graph_.reasons.join(why, label.find(lit));
        statistics::count(statistics::Counter::RecalledClashes);
        graph_.clash(why);
        return true;
    }
    return false;
}

// ≥-rule:  ≥n r.C ∈ L(x),  x not blocked,  x lacks n r-neighbours with C that differ pairwise
//          ──────────────────────────────────────────────────────────────────────────────────
//                       make n new r-successors of x with C that differ pairwise
//
// `isMet` and `Blocking::mayGenerate` have tested the premises.
void Expansion::applyAtLeastRule(NodeId node, Fact atLeast) {
    const Concept& what = rules_.concepts[atLeast.lit];
    const bool data = rules_.roles.isData(what.role);
    if (what.number > kMostValues && data)
        throw Interrupted({kTooManyValues, {kMostValues}});
    // A key can give two individuals one data node, which must then outlive either.
    const bool shareable = data && hasDataKeys_ && graph_[node].sort == NodeSort::Nominal;
    const Reason why =
        graph_.reasons.add(Reasons::Sort::Successor, atLeast.why, kNoReason, node, atLeast.lit);
    absl::InlinedVector<NodeId, 8> successors;
    for (std::uint32_t i = 0; i < what.number; ++i) {
        successors.push_back(
            graph_.addNode(data ? NodeSort::Data : NodeSort::Blockable, shareable ? kNoNode : node, why));
        graph_.addEdge(node, successors.back(), what.role, why);
        graph_.addFact(successors.back(), what.filler, why);
    }
    if (what.number > 1)
        graph_.makeDifferent(successors, why);
}

} // namespace alcove::tableau
