#include "reasoner/formats/rdf/plain_properties.h"

#include <absl/container/flat_hash_map.h>

#include <utility>

namespace alcove::formats::rdf {
namespace {

struct PlainProperty {
    std::vector<Node> relatives;
    bool isLogical = false;
    bool hasDomainOrRange = false;
    bool describesVocabulary = false;
    bool describesIndividuals = false;
    bool visited = false;
};

using PlainProperties = absl::flat_hash_map<Node, PlainProperty>;

bool isVocabulary(const TripleGraph& graph, const NodeKinds& kinds, Node node) {
    // The words come first among a node's types.
    const TripleRefs types = graph.about(node, "rdf:type"_rdf);
    if (kinds.of(node).has(Kind::NamedIndividual) || (!types.empty() && !isWord(types.back()->object)))
        return false;
    return !kinds.of(node).empty() || (!types.empty() && types.front()->object != "owl:Thing"_rdf) ||
           !graph.about(node, "rdfs:subClassOf"_rdf).empty();
}

PlainProperties describedByRdfs(const TripleGraph& graph, const NodeKinds& kinds, Budget& budget) {
    PlainProperties found;
    const auto relate = [&](Node property, Node other) {
        if (kinds.isProperty(property))
            return;
        if (!kinds.isProperty(other))
            found[property].relatives.push_back(other);
        else if (kinds.sortOfProperty(other) != Sort::Annotation)
            found[property].isLogical = true;
    };
    for (const Triple& triple : graph.triples()) {
        budget.poll();
        if (triple.predicate == "rdfs:subPropertyOf"_rdf) {
            relate(triple.subject, triple.object);
            relate(triple.object, triple.subject);
        } else if (describesAnyProperty(triple.predicate) && !kinds.isProperty(triple.subject)) {
            found[triple.subject].hasDomainOrRange = true;
            // An annotation property has only names there.
            found[triple.subject].isLogical |= graph.isBlank(triple.object);
        }
    }
    return found;
}

} // namespace

std::vector<Node> plainAnnotationProperties(const TripleGraph& graph, const NodeKinds& kinds,
                                            std::span<const Node> usedByOwl, Budget& budget) {
    PlainProperties properties = describedByRdfs(graph, kinds, budget);
    if (properties.empty())
        return {};
    for (const Node property : usedByOwl)
        if (const auto found = properties.find(property); found != properties.end())
            found->second.isLogical = true;
    for (const Triple& triple : graph.triples()) {
        budget.poll();
        if (const auto found = properties.find(triple.predicate); found != properties.end())
            (isVocabulary(graph, kinds, triple.subject) ? found->second.describesVocabulary
                                                        : found->second.describesIndividuals) = true;
    }
    std::vector<Node> annotating;
    for (auto& [start, first] : properties) {
        if (std::exchange(first.visited, true))
            continue;
        std::vector<Node> hierarchy{start};
        for (std::size_t at = 0; at < hierarchy.size(); ++at)
            for (const Node relative : properties.at(hierarchy[at]).relatives)
                if (!std::exchange(properties.at(relative).visited, true))
                    hierarchy.push_back(relative);
        const auto any = [&](bool PlainProperty::*trait) {
            return std::ranges::any_of(hierarchy, [&](Node member) { return properties.at(member).*trait; });
        };
        const bool hasConsequences = hierarchy.size() > 1 || any(&PlainProperty::hasDomainOrRange);
        if (any(&PlainProperty::describesVocabulary) && !any(&PlainProperty::isLogical) &&
            !(any(&PlainProperty::describesIndividuals) && hasConsequences))
            annotating.insert(annotating.end(), hierarchy.begin(), hierarchy.end());
    }
    return annotating;
}

} // namespace alcove::formats::rdf
