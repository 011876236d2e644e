#include "reasoner/engines/tableau/expansion.h"

namespace alcove::tableau {
namespace {

constexpr std::uint32_t kMostValues = 100'000;
constexpr MessageType kTooManyValues =
    messageType("too-many-values", "an element needs more than %1 values of a data property");
/// For one demand. Searching more would cost more than they save.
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
    default:
        return 2;
    }
}

} // namespace

Expansion::Expansion(Graph& graph, Rules& rules, Decisions& decisions, Arithmetic& arithmetic,
                     Blocking& blocking, const Options& options)
    : graph_(graph), rules_(rules), decisions_(decisions), arithmetic_(arithmetic), blocking_(blocking),
      options_(options), hasDataKeys_(std::ranges::any_of(
                             rules.keys, [](const Key& key) { return !key.dataProperties.empty(); })) {}

bool Expansion::expand(NodeId id, Budget& budget) {
    const Node& node = graph_[id];
    const auto isInLabel = [&](Lit lit) { return node.label.contains(lit); };
    // The opposite of a concept with a mark needs no choice: the concept cannot hold without deriving the
    // mark.
    const auto isSettled = [&](Lit disjunction) {
        return rules_.markOf(negate(disjunction)) != negate(disjunction) ||
               std::ranges::any_of(rules_.concepts[disjunction].parts, isInLabel);
    };
    std::uint32_t choice = node.nextChoice;
    while (choice < node.choices.size() && isSettled(node.choices[choice].lit))
        ++choice;
    if (choice < node.choices.size()) {
        graph_.advance(id, choice, node.nextDemand);
        chooseDisjunct(id, node.choices[choice].lit);
        return true;
    }

    std::uint32_t next = node.nextDemand;
    while (next < node.demands.size() && isMet(id, node.demands[next].lit))
        ++next;
    graph_.advance(id, choice, next);
    if (!isUnfinished(id))
        return false;
    if (blocking_.completeBySaturation(id, budget))
        return true;
    if (!blocking_.mayGenerate(id))
        return false;
    if (next == node.demands.size()) {
        arithmetic_.advance(id, budget);
    } else if (const Fact demand = node.demands[next]; needsArithmetic(id, demand.lit)) {
        arithmetic_.start(id);
    } else if (!recallClash(id, demand.lit)) {
        generate(id, demand);
        graph_.advance(id, choice, next + 1);
    }
    return true;
}

bool Expansion::isUnfinished(NodeId id) const {
    const Node& node = graph_[id];
    return node.nextDemand < node.demands.size() || (node.plan && !arithmetic_.isFinished(id));
}

void Expansion::chooseDisjunct(NodeId node, Lit disjunction) {
    Lit best = kNoLit;
    const auto rank = [&](Lit lit) {
        return std::pair(decisions_.failures(lit), costOf(rules_.concepts[lit]));
    };
    for (const Lit disjunct : rules_.concepts[disjunction].parts)
        if (!graph_[node].label.contains(negate(disjunct)) && (best == kNoLit || rank(disjunct) < rank(best)))
            best = disjunct;
    decisions_.make({.sort = Decision::Sort::Fact, .node = node, .lit = best});
}

bool Expansion::isMet(NodeId id, Lit demand) const {
    const Concept& what = rules_.concepts[demand];
    const Node& node = graph_[id];
    if (node.plan && !rules_.roles.isData(what.role))
        return true;
    if (what.number > node.edges.size() || what.number > options_.explicitSuccessors + 1)
        return false;
    absl::InlinedVector<NodeId, 8> witnesses;
    for (const Edge& edge : node.edges) {
        const Node& neighbour = graph_[edge.to];
        if (!rules_.roles.isSub(edge.role, what.role) || !neighbour.alive ||
            !neighbour.label.contains(what.filler) || isStranger(graph_, id, edge.to))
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

bool Expansion::needsArithmetic(NodeId id, Lit demand) const {
    const Concept& what = rules_.concepts[demand];
    if (rules_.roles.isData(what.role))
        return false;
    if (what.number > options_.explicitSuccessors)
        return true;
    // Merging tries many ways to pair up successors, unless the restriction is functionality.
    return std::ranges::any_of(graph_[id].limits, [&](const Fact& limit) {
        const Concept& most = rules_.concepts[limit.lit];
        if (most.number < 2 || !rules_.roles.isSub(what.role, most.role))
            return false;
        std::uint64_t demanded = 0;
        for (const Fact& other : graph_[id].demands)
            if (rules_.roles.isSub(rules_.concepts[other.lit].role, most.role))
                demanded += rules_.concepts[other.lit].number;
        return demanded > std::max(options_.explicitSuccessors, most.number);
    });
}

void Expansion::learn(Reasons::Nogood nogood) {
    std::vector<std::vector<Lit>>& known = nogoods_[nogood.demand];
    if (known.size() == kMostNogoods)
        known.erase(known.begin(), known.begin() + kMostNogoods / 2);
    known.push_back(std::move(nogood.lits));
}

bool Expansion::recallClash(NodeId node, Lit demand) {
    const auto found = nogoods_.find(demand);
    if (found == nogoods_.end())
        return false;
    const Label& label = graph_[node].label;
    for (const std::vector<Lit>& nogood : found->second) {
        if (!std::ranges::all_of(nogood, [&](Lit lit) { return label.contains(lit); }))
            continue;
        Reason why = kNoReason;
        for (const Lit lit : nogood)
            why = graph_.reasons.join(why, label.find(lit));
        graph_.clash(why);
        return true;
    }
    return false;
}

void Expansion::generate(NodeId node, Fact demand) {
    const Concept& what = rules_.concepts[demand.lit];
    const bool data = rules_.roles.isData(what.role);
    if (what.number > kMostValues && data)
        throw Interrupted({kTooManyValues, {kMostValues}});
    // A key can give two individuals one data node, which must then outlive either.
    const bool shareable = data && hasDataKeys_ && graph_[node].sort == NodeSort::Nominal;
    const Reason why = graph_.reasons.add(Reasons::Sort::Successor, demand.why, kNoReason, node, demand.lit);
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
