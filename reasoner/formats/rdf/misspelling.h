#pragma once

#include <string_view>

// People invent terms in the namespaces of RDF, RDFS and OWL. Most are notes, such as rdfs:altLabel. Some are
// tries at a logical term, such as rdfs:subclassOf or owl:subClassOf, and an answer without them would
// mislead.
namespace alcove::formats::rdf {

/// What follows one of the three namespaces, also a slightly wrong one. Empty for any other IRI.
std::string_view localNameInW3cNamespace(std::string_view iri);

/// For a predicate that is no word of the mapping: whether it is within a few typing errors of a logical one.
/// Between two resources, it is enough that it speaks of subclasses, equivalence, disjointness and the like.
bool resemblesLogicalPredicate(std::string_view iri, bool hasLiteralValue);
/// The same for a type that states an axiom, such as owl:TransitiveProperty.
bool resemblesAxiomType(std::string_view iri);
/// Whether a word of the mapping, other than an annotation property, has this local name.
bool isLogicalLocalName(std::string_view local);

} // namespace alcove::formats::rdf
