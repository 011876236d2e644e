#pragma once

#include <cstddef>
#include <cstdint>

namespace alcove {

/// Every construct of OWL 2 and of the .dl notation. The comments give a term's arguments:
/// C a concept, R a role, a an individual, P a data property, D a data range, v a literal.
enum class Kind : std::uint8_t {
    // Entities. Their text is the full IRI.
    Class,
    ObjectProperty,
    DataProperty,
    AnnotationProperty,
    Datatype,
    NamedIndividual,

    // Other leaves.
    AnonymousIndividual, // text: the label after "_:"
    Iri,                 // an IRI that stands for itself, as in an annotation
    Variable,            // text: the IRI of a rule's variable
    Text,
    LanguageTag,

    Literal,    // Text, then a Datatype or a LanguageTag
    Annotation, // AnnotationProperty, value (Literal, Iri or AnonymousIndividual), Annotation…
    List,       // any terms

    // Roles.
    Inverse,   // R
    Chain,     // R R…
    RoleUnion, // R R…
    Star,      // R
    Plus,      // R
    Identity,  // C

    // Concepts. ⊤ and ⊥ are the classes owl:Thing and owl:Nothing.
    Not,          // C
    And,          // C C…
    Or,           // C C…
    Implies,      // C C
    OneOf,        // a…
    Some,         // R C
    All,          // R C
    HasValue,     // R a
    HasSelf,      // R
    AtLeast,      // R C, with a number; C is ⊤ where the restriction is unqualified
    AtMost,       // R C, with a number
    Exactly,      // R C, with a number
    DataSome,     // P… D
    DataAll,      // P… D
    DataHasValue, // P v
    DataAtLeast,  // P D, with a number; D is rdfs:Literal where the restriction is unqualified
    DataAtMost,   // P D, with a number
    DataExactly,  // P D, with a number

    // Concepts over the concrete domains Q and S. A feature is a data property, read as a partial function.
    // A rational is a literal of xsd:integer, xsd:decimal or owl:rational, and a string one of xsd:string.
    FeatureIs,      // P, then owl:rational or xsd:string
    FeatureEquals,  // P v
    FeatureGreater, // P v
    FeatureSame,    // P P
    FeatureOffset,  // P P v: the first is the second plus v, a sum or a concatenation

    // Data ranges.
    DataNot,             // D
    DataAnd,             // D D…
    DataOr,              // D D…
    DataOneOf,           // v…
    DatatypeRestriction, // Datatype Facet…
    Facet,               // Iri v

    // Atoms of rules. A Variable may stand for any individual or literal.
    ClassAtom,                // C a
    DataRangeAtom,            // D v
    ObjectPropertyAtom,       // R a a
    DataPropertyAtom,         // P a v
    BuiltInAtom,              // Iri v…
    SameIndividualAtom,       // a a
    DifferentIndividualsAtom, // a a

    // Logical axioms.
    SubClassOf,                      // C C
    EquivalentClasses,               // C C…
    DisjointClasses,                 // C C…
    DisjointUnion,                   // Class C C…
    SubObjectPropertyOf,             // R R, where the first may be a Chain
    EquivalentObjectProperties,      // R R…
    DisjointObjectProperties,        // R R…
    InverseObjectProperties,         // R R
    ObjectPropertyDomain,            // R C
    ObjectPropertyRange,             // R C
    FunctionalObjectProperty,        // R
    InverseFunctionalObjectProperty, // R
    ReflexiveObjectProperty,         // R
    IrreflexiveObjectProperty,       // R
    SymmetricObjectProperty,         // R
    AsymmetricObjectProperty,        // R
    TransitiveObjectProperty,        // R
    SubDataPropertyOf,               // P P
    EquivalentDataProperties,        // P P…
    DisjointDataProperties,          // P P…
    DataPropertyDomain,              // P C
    DataPropertyRange,               // P D
    FunctionalDataProperty,          // P
    DatatypeDefinition,              // Datatype D
    HasKey,                          // C, a List of R, a List of P
    SameIndividual,                  // a a…
    DifferentIndividuals,            // a a…
    ClassAssertion,                  // C a
    ObjectPropertyAssertion,         // R a a
    NegativeObjectPropertyAssertion, // R a a
    DataPropertyAssertion,           // P a v
    NegativeDataPropertyAssertion,   // P a v
    Rule,                            // a List of atoms (the body), a List of atoms (the head)

    // Axioms without logical meaning.
    Declaration,              // an entity
    AnnotationAssertion,      // AnnotationProperty, subject (Iri or AnonymousIndividual), value
    SubAnnotationPropertyOf,  // AnnotationProperty AnnotationProperty
    AnnotationPropertyDomain, // AnnotationProperty Iri
    AnnotationPropertyRange,  // AnnotationProperty Iri
    UnmappedTriple,           // subject, Iri, object: an RDF triple that is part of no axiom
};

inline constexpr std::size_t kKindCount = static_cast<std::size_t>(Kind::UnmappedTriple) + 1;

constexpr bool isEntity(Kind kind) {
    return kind <= Kind::NamedIndividual;
}
/// Leaves have text and no arguments.
constexpr bool isLeaf(Kind kind) {
    return kind <= Kind::LanguageTag;
}
constexpr bool isIndividual(Kind kind) {
    return kind == Kind::NamedIndividual || kind == Kind::AnonymousIndividual;
}
constexpr bool isRole(Kind kind) {
    return kind == Kind::ObjectProperty || (kind >= Kind::Inverse && kind <= Kind::Identity);
}
constexpr bool isFeaturePredicate(Kind kind) {
    return kind >= Kind::FeatureIs && kind <= Kind::FeatureOffset;
}
constexpr bool isConcept(Kind kind) {
    return kind == Kind::Class || (kind >= Kind::Not && kind <= Kind::FeatureOffset);
}
constexpr bool isDataRange(Kind kind) {
    return kind == Kind::Datatype || (kind >= Kind::DataNot && kind <= Kind::DatatypeRestriction);
}
constexpr bool isAxiom(Kind kind) {
    return kind >= Kind::SubClassOf;
}
constexpr bool isLogicalAxiom(Kind kind) {
    return kind >= Kind::SubClassOf && kind <= Kind::Rule;
}
constexpr bool isAssertion(Kind kind) {
    return kind >= Kind::SameIndividual && kind <= Kind::NegativeDataPropertyAssertion;
}

} // namespace alcove
