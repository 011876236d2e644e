#include "reasoner/engines/tableau/propagation.h"

namespace alcove::tableau {

void Propagation::process(const Graph::Work& work) {
    const Node& node = graph_[work.node];
    if (!node.alive)
        return;
    if (!work.isEdge)
        processFact(work.node, node.label.facts()[work.position]);
    else if (const Edge edge = node.edges[work.position]; graph_[edge.to].alive)
        processEdge(work.node, edge);
}

std::pair<NodeId, Reason> Propagation::nodeOf(Lit nominal) const {
    const NodeId node = graph_.resolve(rules_.concepts[nominal].number);
    return {node, graph_[node].label.find(nominal)};
}

void Propagation::processFact(NodeId id, Fact fact) {
    const Node& node = graph_[id];
    const Consequences& consequences = rules_.of(fact.lit);
    for (const Lit implied : consequences.implied)
        graph_.addFact(id, implied, fact.why);
    applyPairs(id, fact, consequences);
    for (const Lit disjunction : consequences.weakened)
        if (const Reason why = node.label.find(disjunction); why != kNoReason)
            narrow(id, {disjunction, why});

    const Concept& what = rules_.concepts[fact.lit];
    switch (what.form) {
    case Form::Or:
        return narrow(id, fact);
    case Form::All:
        for (const Edge& edge : node.edges)
            if (rules_.roles.isSub(edge.role, what.role) && graph_[edge.to].alive)
                graph_.addFact(edge.to, consequences.passed, fact.why, edge.why);
        return;
    case Form::Nominal:
        if (const auto [target, why] = nodeOf(fact.lit); target != id)
            graph_.merge(id, target, graph_.reasons.join(fact.why, why));
        return;
    case Form::AtLeast:
        if (what.number == 1 && rules_.concepts[what.filler].form == Form::Nominal) {
            const auto [target, why] = nodeOf(what.filler);
            graph_.addEdge(id, target, what.role, graph_.reasons.join(fact.why, why));
        }
        return;
    case Form::Self:
        return graph_.addEdge(id, id, what.role, fact.why);
    case Form::Data:
        return graph_.uncheckedData.push_back(id);
    default:
        return;
    }
}

void Propagation::applyPairs(NodeId id, Fact fact, const Consequences& consequences) {
    const Label& label = graph_[id].label;
    if (consequences.partners.size() <= label.size() * 2) {
        for (const auto& [other, result] : consequences.partners)
            if (const Reason why = label.find(other); why != kNoReason)
                graph_.addFact(id, result, fact.why, why);
        return;
    }
    for (std::size_t i = 0, size = label.size(); i < size; ++i) {
        const Fact other = label.facts()[i];
        if (const Lit result = rules_.findPair(fact.lit, other.lit); result != kNoLit)
            graph_.addFact(id, result, fact.why, other.why);
    }
}

void Propagation::narrow(NodeId id, Fact disjunction) {
    const Label& label = graph_[id].label;
    const std::vector<Lit>& disjuncts = rules_.concepts[disjunction.lit].parts;
    Lit open = kFalse;
    for (const Lit disjunct : disjuncts) {
        if (label.contains(negate(disjunct)))
            continue;
        if (open != kFalse || label.contains(disjunct))
            return;
        open = disjunct;
    }
    Reason why = disjunction.why;
    for (const Lit disjunct : disjuncts)
        why = graph_.reasons.join(why, label.find(negate(disjunct)));
    graph_.addFact(id, open, why);
}

void Propagation::processEdge(NodeId id, Edge edge) {
    for (const Lit domain : rules_.domains(edge.role))
        graph_.addFact(id, domain, edge.why);
    // Along a loop the list may grow; what is added to it is processed in its own turn.
    const std::vector<Fact>& universals = graph_[id].universals;
    // NOLINTNEXTLINE(modernize-loop-convert)
    for (std::size_t i = 0, size = universals.size(); i < size; ++i)
        if (const Fact all = universals[i]; rules_.roles.isSub(edge.role, rules_.concepts[all.lit].role))
            graph_.addFact(edge.to, rules_.of(all.lit).passed, all.why, edge.why);
    if (edge.to == id)
        graph_.addFact(id, rules_.concepts.self(edge.role), edge.why);
    separateRoles(id, edge);
}

void Propagation::separateRoles(NodeId id, Edge edge) {
    for (const Role disjoint : rules_.disjointFrom(edge.role)) {
        if (const Reason why = graph_.findEdge(id, edge.to, disjoint); why != kNoReason)
            return graph_.clash(graph_.reasons.join(edge.why, why));
        // Two object nodes are two elements, but two data nodes could get one value.
        if (graph_[edge.to].sort == NodeSort::Data)
            for (const Edge& other : graph_.neighbours(id, disjoint))
                if (!graph_.findDifference(edge.to, other.to))
                    graph_.makeDifferent(std::array{edge.to, other.to},
                                         graph_.reasons.join(edge.why, other.why));
    }
}

} // namespace alcove::tableau
