// Merging and pruning, the effect of the ≤-rule and of the nominal rule.
//
// The node that stays gets the label, the edges and the inequalities of the other, whose subtree is pruned.
// Keeping that subtree looks cheaper, but generating and merging can then undo each other for ever (the
// example in Baader, "Description Logics", Section 3.1). `Settings::pruning` lets a student try it.

#include "reasoner/textbook/tableau/rules/merging.h"

#include "reasoner/base/assertion.h"

namespace alcove::calculus {
namespace {

/// One pass finds them all, in ascending order, since a blockable parent is older than its children.
void detachDescendants(const CompletionGraph& graph, Change& change) {
    const bool pruning = graph.problem().settings.pruning;
    for (NodeId id = 0; id < graph.nodeCount(); ++id) {
        const CompletionGraph::Node& node = graph.node(id);
        if (node.present &&
            (node.parent == change.merge.from || std::ranges::binary_search(change.pruned, node.parent)))
            (pruning ? change.pruned : change.adopted).push_back(id);
    }
}

Fact copyAfter(Merge merge, const CompletionGraph& graph, FactId id) {
    const Fact& old = graph.fact(id);
    const auto renamed = [&](NodeId node) { return node == merge.from ? merge.into : node; };
    Fact fact = old.type == Fact::Type::Distinct
                    ? Fact::distinct(renamed(old.node), renamed(old.other))
                    : Fact{old.type, renamed(old.node), old.term, renamed(old.other)};
    fact.copiedFrom = id;
    return fact;
}

} // namespace

Merge mergeOf(const CompletionGraph& graph, NodeId first, NodeId second) {
    const auto rank = [&](NodeId id) {
        const CompletionGraph::Node& node = graph.node(id);
        return std::tuple(!node.isRoot(), node.level, id == 0 && graph.problem().reduction.element, id);
    };
    return rank(first) < rank(second) ? Merge{second, first} : Merge{first, second};
}

void mergeNodes(Effect& effect, Merge merge) {
    const CompletionGraph& graph = effect.graph;
    const CompletionGraph::Node& node = graph.node(merge.from);
    ALCOVE_ASSERT(merge.from != merge.into && node.present && graph.node(merge.into).present);
    ALCOVE_ASSERT(!node.isRoot() || graph.node(merge.into).isRoot());
    effect.change.merge = merge;
    detachDescendants(graph, effect.change);
    for (const FactId id : node.label)
        effect.add(copyAfter(merge, graph, id));
    for (const FactId id : node.links)
        if (graph.isLive(id) &&
            !std::ranges::binary_search(effect.change.pruned, graph.fact(id).opposite(merge.from)))
            effect.add(copyAfter(merge, graph, id));
}

} // namespace alcove::calculus
