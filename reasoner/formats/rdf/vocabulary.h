#pragma once

#include "reasoner/kb/terms.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace alcove::formats::rdf {

/// An IRI, a blank node or a literal of a graph. The words below are the first nodes of every graph.
enum class Node : std::uint32_t {};

constexpr std::uint32_t indexOf(Node node) {
    return static_cast<std::uint32_t>(node);
}

// clang-format off
/// The order matters: the functions below test for ranges.
inline constexpr auto kWords = std::to_array<std::string_view>({
    // Predicates that state an axiom.
    "rdfs:subClassOf", "owl:equivalentClass", "owl:disjointWith", "owl:disjointUnionOf", "rdfs:subPropertyOf",
    "owl:propertyChainAxiom", "owl:equivalentProperty", "owl:propertyDisjointWith", "rdfs:domain", "rdfs:range",
    "owl:hasKey", "owl:sameAs", "owl:differentFrom", "owl:members", "owl:distinctMembers",
    "owl:assertionProperty", "swrl:head",
    // Predicates that make an expression, and those that make a restriction.
    "owl:inverseOf", "owl:intersectionOf", "owl:unionOf", "owl:complementOf", "owl:oneOf",
    "owl:datatypeComplementOf", "owl:withRestrictions",
    "owl:someValuesFrom", "owl:allValuesFrom", "owl:hasValue", "owl:hasSelf", "owl:minCardinality",
    "owl:maxCardinality", "owl:cardinality", "owl:minQualifiedCardinality", "owl:maxQualifiedCardinality",
    "owl:qualifiedCardinality",
    // Other predicates of the mapping.
    "rdf:type", "rdf:first", "rdf:rest", "owl:onProperty", "owl:onProperties", "owl:onClass", "owl:onDataRange",
    "owl:onDatatype", "owl:sourceIndividual", "owl:targetIndividual", "owl:targetValue", "owl:annotatedSource",
    "owl:annotatedProperty", "owl:annotatedTarget", "owl:imports", "owl:versionIRI", "swrl:body",
    "swrl:classPredicate", "swrl:propertyPredicate", "swrl:dataRange", "swrl:builtin", "swrl:arguments",
    "swrl:argument1", "swrl:argument2",
    // Built-in annotation properties.
    "rdfs:label", "rdfs:comment", "rdfs:seeAlso", "rdfs:isDefinedBy", "owl:deprecated", "owl:versionInfo",
    "owl:priorVersion", "owl:backwardCompatibleWith", "owl:incompatibleWith",
    // Types that state an axiom.
    "owl:FunctionalProperty", "owl:InverseFunctionalProperty", "owl:ReflexiveProperty",
    "owl:IrreflexiveProperty", "owl:SymmetricProperty", "owl:AsymmetricProperty", "owl:TransitiveProperty",
    "owl:AllDisjointClasses", "owl:AllDisjointProperties", "owl:AllDifferent", "owl:NegativePropertyAssertion",
    "swrl:Imp",
    // Types of expressions and their parts.
    "owl:Class", "rdfs:Class", "owl:Restriction", "rdfs:Datatype", "owl:DataRange", "owl:ObjectProperty",
    "rdf:Property", "rdf:List", "swrl:AtomList", "swrl:ClassAtom", "swrl:DataRangeAtom",
    "swrl:IndividualPropertyAtom", "swrl:DatavaluedPropertyAtom", "swrl:BuiltinAtom", "swrl:SameIndividualAtom",
    "swrl:DifferentIndividualsAtom", "swrl:Variable", "swrl:Builtin",
    // Other types.
    "owl:DatatypeProperty", "owl:AnnotationProperty", "owl:OntologyProperty", "owl:NamedIndividual",
    "owl:DeprecatedClass", "owl:DeprecatedProperty", "owl:Ontology", "owl:Axiom", "owl:Annotation",
    // Built-in entities.
    "owl:Thing", "owl:Nothing", "owl:topObjectProperty", "owl:bottomObjectProperty", "owl:topDataProperty",
    "owl:bottomDataProperty", "rdfs:Literal", "rdf:PlainLiteral", "rdf:XMLLiteral", "rdf:langString", "rdf:HTML",
    "owl:real", "owl:rational",
    "rdf:nil"});
// clang-format on

/// `"owl:Class"_rdf` is that word's node. A misspelt word does not compile.
consteval Node operator""_rdf(const char* name, std::size_t size) {
    std::uint32_t index = 0;
    while (kWords.at(index) != std::string_view(name, size))
        ++index;
    return Node{index};
}

constexpr bool isBetween(Node node, Node first, Node last) {
    return node >= first && node <= last;
}
constexpr bool isWord(Node node) {
    return indexOf(node) < kWords.size();
}
constexpr bool isAxiomPredicate(Node node) {
    return node <= "swrl:head"_rdf;
}
constexpr bool isExpressionPredicate(Node node) {
    return isBetween(node, "owl:inverseOf"_rdf, "owl:qualifiedCardinality"_rdf);
}
constexpr bool isRestrictionPredicate(Node node) {
    return isBetween(node, "owl:someValuesFrom"_rdf, "owl:qualifiedCardinality"_rdf);
}
/// Never the property of an assertion or an annotation.
constexpr bool isMappingPredicate(Node node) {
    return node < "rdfs:label"_rdf;
}
constexpr bool isAxiomType(Node node) {
    return isBetween(node, "owl:FunctionalProperty"_rdf, "swrl:Imp"_rdf);
}
constexpr bool isExpressionType(Node node) {
    return isBetween(node, "owl:Class"_rdf, "swrl:Builtin"_rdf);
}

const std::string& iriOfWord(Node word);
std::optional<Node> findWord(std::string_view iri);

/// A word and the construct that it stands for, in reading and in writing.
struct Meaning {
    Node word;
    Kind kind;
};

inline constexpr auto kDeclarationTypes = std::to_array<Meaning>({
    {"owl:Class"_rdf, Kind::Class},
    {"owl:ObjectProperty"_rdf, Kind::ObjectProperty},
    {"owl:DatatypeProperty"_rdf, Kind::DataProperty},
    {"owl:AnnotationProperty"_rdf, Kind::AnnotationProperty},
    {"rdfs:Datatype"_rdf, Kind::Datatype},
    {"owl:NamedIndividual"_rdf, Kind::NamedIndividual},
    {"owl:OntologyProperty"_rdf, Kind::AnnotationProperty},
    {"owl:DataRange"_rdf, Kind::Datatype},
});

inline constexpr auto kCharacteristicTypes = std::to_array<Meaning>({
    {"owl:FunctionalProperty"_rdf, Kind::FunctionalObjectProperty},
    {"owl:FunctionalProperty"_rdf, Kind::FunctionalDataProperty},
    {"owl:InverseFunctionalProperty"_rdf, Kind::InverseFunctionalObjectProperty},
    {"owl:ReflexiveProperty"_rdf, Kind::ReflexiveObjectProperty},
    {"owl:IrreflexiveProperty"_rdf, Kind::IrreflexiveObjectProperty},
    {"owl:SymmetricProperty"_rdf, Kind::SymmetricObjectProperty},
    {"owl:AsymmetricProperty"_rdf, Kind::AsymmetricObjectProperty},
    {"owl:TransitiveProperty"_rdf, Kind::TransitiveObjectProperty},
});

/// The predicate between an axiom's two arguments. The rows of one word are for objects, data, annotations.
inline constexpr auto kAxiomPredicates = std::to_array<Meaning>({
    {"rdfs:subClassOf"_rdf, Kind::SubClassOf},
    {"owl:equivalentClass"_rdf, Kind::EquivalentClasses},
    {"owl:equivalentClass"_rdf, Kind::DatatypeDefinition},
    {"owl:disjointWith"_rdf, Kind::DisjointClasses},
    {"rdfs:subPropertyOf"_rdf, Kind::SubObjectPropertyOf},
    {"rdfs:subPropertyOf"_rdf, Kind::SubDataPropertyOf},
    {"rdfs:subPropertyOf"_rdf, Kind::SubAnnotationPropertyOf},
    {"owl:equivalentProperty"_rdf, Kind::EquivalentObjectProperties},
    {"owl:equivalentProperty"_rdf, Kind::EquivalentDataProperties},
    {"owl:propertyDisjointWith"_rdf, Kind::DisjointObjectProperties},
    {"owl:propertyDisjointWith"_rdf, Kind::DisjointDataProperties},
    {"rdfs:domain"_rdf, Kind::ObjectPropertyDomain},
    {"rdfs:domain"_rdf, Kind::DataPropertyDomain},
    {"rdfs:domain"_rdf, Kind::AnnotationPropertyDomain},
    {"rdfs:range"_rdf, Kind::ObjectPropertyRange},
    {"rdfs:range"_rdf, Kind::DataPropertyRange},
    {"rdfs:range"_rdf, Kind::AnnotationPropertyRange},
    {"owl:inverseOf"_rdf, Kind::InverseObjectProperties},
    {"owl:sameAs"_rdf, Kind::SameIndividual},
    {"owl:differentFrom"_rdf, Kind::DifferentIndividuals},
});

/// The predicate that makes an expression. The rows of one word are for objects, then data.
inline constexpr auto kExpressionPredicates = std::to_array<Meaning>({
    {"owl:inverseOf"_rdf, Kind::Inverse},
    {"owl:intersectionOf"_rdf, Kind::And},
    {"owl:intersectionOf"_rdf, Kind::DataAnd},
    {"owl:unionOf"_rdf, Kind::Or},
    {"owl:unionOf"_rdf, Kind::DataOr},
    {"owl:oneOf"_rdf, Kind::OneOf},
    {"owl:oneOf"_rdf, Kind::DataOneOf},
    {"owl:datatypeComplementOf"_rdf, Kind::DataNot},
    {"owl:complementOf"_rdf, Kind::Not},
    {"owl:complementOf"_rdf, Kind::DataNot},
    {"owl:withRestrictions"_rdf, Kind::DatatypeRestriction},
    {"owl:someValuesFrom"_rdf, Kind::Some},
    {"owl:someValuesFrom"_rdf, Kind::DataSome},
    {"owl:allValuesFrom"_rdf, Kind::All},
    {"owl:allValuesFrom"_rdf, Kind::DataAll},
    {"owl:hasValue"_rdf, Kind::HasValue},
    {"owl:hasValue"_rdf, Kind::DataHasValue},
    {"owl:hasSelf"_rdf, Kind::HasSelf},
    {"owl:minCardinality"_rdf, Kind::AtLeast},
    {"owl:minCardinality"_rdf, Kind::DataAtLeast},
    {"owl:maxCardinality"_rdf, Kind::AtMost},
    {"owl:maxCardinality"_rdf, Kind::DataAtMost},
    {"owl:cardinality"_rdf, Kind::Exactly},
    {"owl:cardinality"_rdf, Kind::DataExactly},
});

/// From a cardinality's predicate to its qualified form, among the words.
inline constexpr std::uint32_t kQualifiedOffset =
    indexOf("owl:minQualifiedCardinality"_rdf) - indexOf("owl:minCardinality"_rdf);

struct AtomForm {
    Node type;
    Kind kind;
    std::array<Node, 3> predicates; ///< One for each argument, then rdf:nil.
};

inline constexpr auto kAtomForms = std::to_array<AtomForm>({
    {"swrl:ClassAtom"_rdf, Kind::ClassAtom, {"swrl:classPredicate"_rdf, "swrl:argument1"_rdf, "rdf:nil"_rdf}},
    {"swrl:DataRangeAtom"_rdf,
     Kind::DataRangeAtom,
     {"swrl:dataRange"_rdf, "swrl:argument1"_rdf, "rdf:nil"_rdf}},
    {"swrl:IndividualPropertyAtom"_rdf,
     Kind::ObjectPropertyAtom,
     {"swrl:propertyPredicate"_rdf, "swrl:argument1"_rdf, "swrl:argument2"_rdf}},
    {"swrl:DatavaluedPropertyAtom"_rdf,
     Kind::DataPropertyAtom,
     {"swrl:propertyPredicate"_rdf, "swrl:argument1"_rdf, "swrl:argument2"_rdf}},
    {"swrl:BuiltinAtom"_rdf, Kind::BuiltInAtom, {"swrl:builtin"_rdf, "swrl:arguments"_rdf, "rdf:nil"_rdf}},
    {"swrl:SameIndividualAtom"_rdf,
     Kind::SameIndividualAtom,
     {"swrl:argument1"_rdf, "swrl:argument2"_rdf, "rdf:nil"_rdf}},
    {"swrl:DifferentIndividualsAtom"_rdf,
     Kind::DifferentIndividualsAtom,
     {"swrl:argument1"_rdf, "swrl:argument2"_rdf, "rdf:nil"_rdf}},
});

/// The construct in the word's row number `choice`, or in its last row if it has fewer.
std::optional<Kind> kindOfWord(std::span<const Meaning> table, Node word, std::size_t choice = 0);
std::optional<Node> wordOfKind(std::span<const Meaning> table, Kind kind);

} // namespace alcove::formats::rdf
