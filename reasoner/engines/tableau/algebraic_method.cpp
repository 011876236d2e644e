// The algebraic method for number restrictions, which joins a tableau to integer linear programming (Roosta
// Pour and Haarslev 2012, "Algebraic Reasoning for SHIQ").
//
// The neighbours of a node fall into partitions, by the restrictions that count them. Inequalities say how
// large each partition is, and one proxy node stands for all its elements, so that the tableau can test it.
// The ≥-rule and the ≤-rule would make n nodes for the number n, and then try the many ways to merge them.

#include "reasoner/engines/tableau/algebraic_method.h"

#include "reasoner/base/assertion.h"

#include <map>

namespace alcove::tableau {

std::vector<Edge> AlgebraicMethod::knownNeighbours(NodeId node, std::span<const Fact> restrictions) const {
    std::map<NodeId, Edge> known;
    for (const Edge& edge : graph_[node].edges) {
        const Node& neighbour = graph_[edge.to];
        const auto concerns = [&](const Fact& restriction) {
            return rules_.roles.isSub(edge.role, rules_.concepts[restriction.lit].role);
        };
        if (neighbour.alive && neighbour.parent != node && !isBlockablePredecessor(graph_, node, edge.to) &&
            std::ranges::any_of(restrictions, concerns))
            known.emplace(edge.to, edge);
    }
    std::vector<Edge> edges;
    edges.reserve(known.size());
    for (const auto& [neighbour, edge] : known)
        edges.push_back(edge);
    return edges;
}

bool AlgebraicMethod::isOutdated(NodeId id) const {
    const Node& node = graph_[id];
    return node.decomposition->restrictionsInLabel != node.atLeasts.size() + node.atMosts.size() ||
           !std::ranges::equal(node.decomposition->known,
                               knownNeighbours(id, node.decomposition->restrictions), {}, &Edge::to,
                               &Edge::to);
}

bool AlgebraicMethod::isFinished(NodeId node) const {
    const Decomposition& decomposition = *graph_[node].decomposition;
    return decomposition.solved && decomposition.pending.empty() && !isOutdated(node);
}

void AlgebraicMethod::pruneSuccessors(NodeId node) {
    for (const Edge& edge : graph_[node].edges)
        if (graph_[edge.to].parent == node && graph_[edge.to].sort == NodeSort::Blockable)
            graph_.prune(edge.to);
}

void AlgebraicMethod::start(NodeId id) {
    const Node& node = graph_[id];
    pruneSuccessors(id);
    Decomposition decomposition{node.atLeasts.size() + node.atMosts.size()};
    for (const std::vector<Fact>* facts : {&node.atLeasts, &node.atMosts}) {
        for (const Fact& fact : *facts) {
            const Concept& what = rules_.concepts[fact.lit];
            const bool metByEdge =
                isAtLeast(fact) && what.number == 1 && rules_.concepts[what.filler].form == Form::Nominal;
            if (!rules_.roles.isData(what.role) && !metByEdge)
                decomposition.restrictions.push_back(fact);
        }
    }
    decomposition.known = knownNeighbours(id, decomposition.restrictions);
    excludeWhatFillersShow(decomposition);
    excludeWhatLabelsShow(id, decomposition);
    graph_.setDecomposition(id, std::make_shared<Decomposition>(std::move(decomposition)));
}

// Each exclusion that a clash has to teach costs a round of proxy nodes.
void AlgebraicMethod::excludeWhatFillersShow(Decomposition& decomposition) const {
    for (std::uint32_t atLeast = 0; atLeast < decomposition.restrictions.size(); ++atLeast) {
        const Concept& least = rules_.concepts[decomposition.restrictions[atLeast].lit];
        for (std::uint32_t atMost = atLeast + 1;
             least.form == Form::AtLeast && atMost < decomposition.restrictions.size(); ++atMost) {
            const Concept& most = rules_.concepts[decomposition.restrictions[atMost].lit];
            const Concept& counted = rules_.concepts[most.filler];
            if (most.form == Form::AtMost && rules_.roles.isSub(least.role, most.role) &&
                (most.filler == least.filler ||
                 (counted.form == Form::Or && std::ranges::count(counted.parts, least.filler) > 0)))
                decomposition.exclusions.push_back({{kNoNode, {atLeast, atMost}}, kNoReason});
        }
    }
}

void AlgebraicMethod::excludeWhatLabelsShow(NodeId node, Decomposition& decomposition) {
    for (const Edge& known : decomposition.known) {
        const Label& label = graph_[known.to].label;
        for (std::uint32_t token = 0; token < decomposition.restrictions.size(); ++token) {
            const Concept& what = rules_.concepts[decomposition.restrictions[token].lit];
            const bool atLeast = what.form == Form::AtLeast;
            const Reason fact = label.find(atLeast ? negate(what.filler) : what.filler);
            const Reason edge = atLeast ? fact : graph_.findEdge(node, known.to, what.role);
            if (fact != kNoReason && edge != kNoReason)
                decomposition.exclusions.push_back({{known.to, {token}}, graph_.reasons.join(fact, edge)});
        }
    }
}

void AlgebraicMethod::advance(NodeId node, Budget& budget) {
    if (isOutdated(node))
        return start(node);
    const Decomposition& decomposition = *graph_[node].decomposition;
    if (decomposition.solved)
        return tryNextPartition(node);
    DecompositionSolution solution = solveDecomposition(decomposition, rules_.concepts, budget);
    if (!solution.conflict) {
        auto solved = std::make_shared<Decomposition>(decomposition);
        solved->solved = true;
        solved->pending = std::move(solution.partitions);
        return graph_.setDecomposition(node, std::move(solved));
    }
    Reason why = kNoReason;
    for (const std::uint32_t token : *solution.conflict)
        why = graph_.reasons.join(why, decomposition.restrictions[token].why);
    for (const Decomposition::Exclusion& exclusion : decomposition.exclusions)
        if (std::ranges::includes(*solution.conflict, exclusion.partition.tokens))
            why = graph_.reasons.join(why, exclusion.why);
    // The inequalities count each known neighbour once, so they prove nothing until all of those differ.
    if (decomposition.known.empty())
        graph_.clash(why);
    else
        atMostRules_.mergeOrClash(decomposition.known, decomposition.known.size() - 1, why, budget);
}

void AlgebraicMethod::tryNextPartition(NodeId node) {
    ALCOVE_ASSERT(graph_[node].decomposition->solved && !graph_[node].decomposition->pending.empty());
    auto decomposition = std::make_shared<Decomposition>(*graph_[node].decomposition);
    const Decomposition::Partition partition = std::move(decomposition->pending.back());
    decomposition->pending.pop_back();
    const Reason decided = decisions_.make({Decision::Sort::Partition, node});
    NodeId holder = partition.holder;
    if (holder == kNoNode) {
        holder = graph_.addNode(NodeSort::Blockable, node, decided);
        for (const Edge& known : decomposition->known)
            graph_.makeDifferent(std::array{holder, known.to}, decided);
    }
    for (const std::uint32_t token : partition.tokens) {
        const Reason why = graph_.reasons.add(Reasons::Sort::Token, decided, kNoReason, node, token);
        const Fact& restriction = decomposition->restrictions[token];
        if (isAtLeast(restriction)) {
            graph_.addEdge(node, holder, rules_.concepts[restriction.lit].role, why);
            graph_.addFact(holder, rules_.concepts[restriction.lit].filler, why);
        } else {
            decomposition->uncounted.push_back({holder, {restriction.lit, why}});
        }
    }
    graph_.setDecomposition(node, std::move(decomposition));
    graph_.recount(node);
}

bool AlgebraicMethod::keepUncounted(NodeId node) {
    bool changed = false;
    for (const auto& [neighbour, atMost] : graph_[node].decomposition->uncounted) {
        const Concept& what = rules_.concepts[atMost.lit];
        if (!graph_[neighbour].alive || graph_[neighbour].label.contains(negate(what.filler)))
            continue;
        if (const Reason edge = graph_.findEdge(node, neighbour, what.role); edge != kNoReason) {
            graph_.addFact(neighbour, negate(what.filler), atMost.why, edge);
            changed = true;
        }
    }
    return changed;
}

void AlgebraicMethod::exclude(NodeId node, Decomposition::Tokens tokens, Reason why) {
    auto decomposition = std::make_shared<Decomposition>(*graph_[node].decomposition);
    std::ranges::sort(tokens);
    decomposition->exclusions.push_back({{decomposition->pending.back().holder, std::move(tokens)}, why});
    decomposition->solved = false;
    decomposition->pending.clear();
    decomposition->uncounted.clear();
    pruneSuccessors(node);
    graph_.setDecomposition(node, std::move(decomposition));
}

} // namespace alcove::tableau
