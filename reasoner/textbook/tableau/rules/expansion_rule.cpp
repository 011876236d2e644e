#include "reasoner/textbook/tableau/rules/expansion_rule.h"

#include "reasoner/base/assertion.h"

namespace alcove::calculus {

void Match::applies(std::vector<Option> options, std::span<const Neighbour> neighbours, Term filler,
                    AxiomIndex axiom) {
    if (isFull())
        return;
    Application application{rule, x, kTop, {}, std::move(options), graph.evidence(neighbours, filler), axiom};
    if (trigger != kNone) {
        application.subject = subject();
        application.premises.insert(application.premises.begin(), trigger);
    }
    for (const Neighbour& neighbour : neighbours)
        application.others.push_back(neighbour.node);
    found.push_back(std::move(application));
}

void Match::appliesToNeighboursWithout(Term role, const std::vector<Option>& options, AxiomIndex axiom) {
    for (const Neighbour& y : graph.neighbours(x, role))
        if (std::ranges::none_of(options,
                                 [&](const Option& option) { return graph.has(y.node, option.term); }))
            applies(options, {&y, 1}, kTop, axiom);
}

void Effect::add(const Fact& fact) {
    if ((fact.type == Fact::Type::Concept && fact.term == kTop) || graph.find(fact) != kNone)
        return;
    if (fact.type == Fact::Type::Role &&
        added_.contains(std::tuple(fact.other, graph.problem().inverse(fact.term), fact.node)))
        return;
    if (added_.emplace(fact.node, fact.term, fact.other).second)
        change.facts.push_back(fact);
}

void Effect::generate(Term restriction, const NewNode& kind) {
    ALCOVE_ASSERT(change.nodes.empty());
    const ConceptInfo& info = graph.problem().info(restriction);
    const NodeId first = graph.nodeCount();
    const NodeId end = first + info.number;
    change.nodes.assign(info.number, kind);
    for (NodeId node = first; node < end; ++node) {
        add(Fact::edge(x, info.role, node));
        add(Fact::label(node, info.filler));
    }
    for (NodeId node = first; node < end; ++node)
        for (NodeId other = node + 1; other < end; ++other)
            add(Fact::distinct(node, other));
}

std::optional<Neighbours> distinctRoots(const Match& match, Neighbours neighbours, std::size_t count) {
    std::erase_if(neighbours, [&](const Neighbour& y) { return !match.graph.node(y.node).isRoot(); });
    return match.graph.pickDistinct(std::move(neighbours), count, match.budget);
}

std::optional<Neighbours> witnessesOf(const CompletionGraph& graph, Blocks& blocks, FactId restriction,
                                      Budget& budget) {
    const Fact& fact = graph.fact(restriction);
    const ConceptInfo& info = graph.problem().info(fact.term);
    Neighbours safe = graph.neighbours(fact.node, info.role, info.filler);
    // Only safe neighbours count: a blocked node is no part of the model, nor is its edge to a nominal.
    std::erase_if(safe, [&](const Neighbour& y) {
        return graph.isBlockablePredecessor(y.node, fact.node) && blocks.of(y.node, budget);
    });
    return graph.pickDistinct(std::move(safe), info.number, budget);
}

} // namespace alcove::calculus
