#pragma once

#include "reasoner/formats/rdf/node_kinds.h"

namespace alcove::formats::rdf {

/// OWL 2 allows these three on annotation properties too.
constexpr bool describesAnyProperty(Node predicate) {
    return predicate == "rdfs:subPropertyOf"_rdf || predicate == "rdfs:domain"_rdf ||
           predicate == "rdfs:range"_rdf;
}

/// The undeclared properties that only RDFS describes, and that are used for notes on classes, properties,
/// axioms or the ontology. Properties in one hierarchy are judged together. Those that also relate
/// individuals, and have a domain or a range to give them, are left to be roles. `usedByOwl` stand in axioms
/// that RDFS lacks.
std::vector<Node> plainAnnotationProperties(const TripleGraph& graph, const NodeKinds& kinds,
                                            std::span<const Node> usedByOwl, Budget& budget);

} // namespace alcove::formats::rdf
