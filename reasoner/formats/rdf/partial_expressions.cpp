#include "reasoner/formats/rdf/partial_expressions.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

std::vector<Node> partlyReadNodes(const TripleGraph& graph, const NodeKinds& kinds, Budget& budget) {
    std::vector<Node> found;
    absl::flat_hash_set<Node> seen;
    for (const Triple& triple : graph.triples()) {
        budget.poll();
        if (triple.used || !graph.isBlank(triple.subject) ||
            !(isExpressionPredicate(triple.predicate) || kinds.isMisspelt(triple)) ||
            !seen.insert(triple.subject).second)
            continue;
        if (std::ranges::any_of(graph.about(triple.subject), [](const Triple* t) {
                return t->used && isExpressionPredicate(t->predicate);
            }))
            found.push_back(triple.subject);
    }
    return found;
}

} // namespace

void releasePartialExpressions(const TripleGraph& graph, const NodeKinds& kinds, Budget& budget) {
    std::vector<Node> waiting = partlyReadNodes(graph, kinds, budget);
    if (waiting.empty())
        return;
    absl::flat_hash_map<Node, std::vector<const Triple*>> triplesWith;
    for (std::uint32_t index = 0; index < graph.nodeCount(); ++index) {
        for (const Triple* triple : graph.about(Node{index})) {
            budget.poll();
            // The annotations of the axiom stay with the part that was read.
            if (!isMappingPredicate(triple->predicate) ||
                isBetween(triple->predicate, "owl:annotatedSource"_rdf, "owl:annotatedTarget"_rdf))
                continue;
            for (const Node node : {triple->subject, triple->object})
                if (graph.isBlank(node))
                    triplesWith[node].push_back(triple);
        }
    }
    while (!waiting.empty()) {
        const auto entry = triplesWith.extract(waiting.back());
        waiting.pop_back();
        if (entry.empty())
            continue;
        for (const Triple* triple : entry.mapped()) {
            budget.poll();
            triple->used = false;
            waiting.insert(waiting.end(), {triple->subject, triple->object});
        }
    }
}

} // namespace alcove::formats::rdf
