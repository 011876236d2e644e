#pragma once

#include "reasoner/kb/kind.h"

#include <string_view>

namespace alcove::formats::manchester {

struct Keyword {
    std::string_view word;
    Kind kind;
};

/// In the order in which they are written.
inline constexpr Keyword kFrames[] = {
    {"AnnotationProperty:", Kind::AnnotationProperty},
    {"Datatype:", Kind::Datatype},
    {"ObjectProperty:", Kind::ObjectProperty},
    {"DataProperty:", Kind::DataProperty},
    {"Class:", Kind::Class},
    {"Individual:", Kind::NamedIndividual},
};

/// Axioms that stand outside frames.
inline constexpr Keyword kLooseAxioms[] = {
    {"EquivalentClasses:", Kind::EquivalentClasses},
    {"DisjointClasses:", Kind::DisjointClasses},
    {"EquivalentProperties:", Kind::EquivalentObjectProperties},
    {"EquivalentProperties:", Kind::EquivalentDataProperties},
    {"DisjointProperties:", Kind::DisjointObjectProperties},
    {"DisjointProperties:", Kind::DisjointDataProperties},
    {"SameIndividual:", Kind::SameIndividual},
    {"DifferentIndividuals:", Kind::DifferentIndividuals},
    {"Rule:", Kind::Rule},
};

/// What the items of a section are.
enum class Item : std::uint8_t {
    Annotation,
    Concept,
    Range,
    Role,
    DataProperty,
    AnnotationProperty,
    Individual,
    Iri,
    Characteristic,
    Fact,
    // A section has one of these.
    Chain,
    Concepts,
    Key,
};

struct Section {
    Kind frame;
    std::string_view word;
    Kind axiom;
    Item item;
    bool subjectIsSecond = false;
};

/// Every frame starts with it.
inline constexpr Section kAnnotationSection{Kind::Iri, "Annotations:", Kind::AnnotationAssertion,
                                            Item::Annotation};

inline constexpr Section kSections[] = {
    {Kind::Class, "EquivalentTo:", Kind::EquivalentClasses, Item::Concept},
    {Kind::Class, "SubClassOf:", Kind::SubClassOf, Item::Concept},
    {Kind::Class, "SuperClassOf:", Kind::SubClassOf, Item::Concept, true},
    {Kind::Class, "DisjointWith:", Kind::DisjointClasses, Item::Concept},
    {Kind::Class, "DisjointUnionOf:", Kind::DisjointUnion, Item::Concepts},
    {Kind::Class, "HasKey:", Kind::HasKey, Item::Key},
    {Kind::Class, "Individuals:", Kind::ClassAssertion, Item::Individual},
    {Kind::ObjectProperty, "EquivalentTo:", Kind::EquivalentObjectProperties, Item::Role},
    {Kind::ObjectProperty, "SubPropertyOf:", Kind::SubObjectPropertyOf, Item::Role},
    {Kind::ObjectProperty, "SuperPropertyOf:", Kind::SubObjectPropertyOf, Item::Role, true},
    {Kind::ObjectProperty, "SubPropertyChain:", Kind::SubObjectPropertyOf, Item::Chain, true},
    {Kind::ObjectProperty, "DisjointWith:", Kind::DisjointObjectProperties, Item::Role},
    {Kind::ObjectProperty, "Characteristics:", Kind::FunctionalObjectProperty, Item::Characteristic},
    {Kind::ObjectProperty, "Domain:", Kind::ObjectPropertyDomain, Item::Concept},
    {Kind::ObjectProperty, "Range:", Kind::ObjectPropertyRange, Item::Concept},
    {Kind::ObjectProperty, "InverseOf:", Kind::InverseObjectProperties, Item::Role},
    {Kind::DataProperty, "EquivalentTo:", Kind::EquivalentDataProperties, Item::DataProperty},
    {Kind::DataProperty, "SubPropertyOf:", Kind::SubDataPropertyOf, Item::DataProperty},
    {Kind::DataProperty, "DisjointWith:", Kind::DisjointDataProperties, Item::DataProperty},
    {Kind::DataProperty, "Characteristics:", Kind::FunctionalDataProperty, Item::Characteristic},
    {Kind::DataProperty, "Domain:", Kind::DataPropertyDomain, Item::Concept},
    {Kind::DataProperty, "Range:", Kind::DataPropertyRange, Item::Range},
    {Kind::AnnotationProperty, "SubPropertyOf:", Kind::SubAnnotationPropertyOf, Item::AnnotationProperty},
    {Kind::AnnotationProperty, "Domain:", Kind::AnnotationPropertyDomain, Item::Iri},
    {Kind::AnnotationProperty, "Range:", Kind::AnnotationPropertyRange, Item::Iri},
    {Kind::Datatype, "EquivalentTo:", Kind::DatatypeDefinition, Item::Range},
    {Kind::NamedIndividual, "Types:", Kind::ClassAssertion, Item::Concept, true},
    {Kind::NamedIndividual, "Facts:", Kind::ObjectPropertyAssertion, Item::Fact},
    {Kind::NamedIndividual, "SameAs:", Kind::SameIndividual, Item::Individual},
    {Kind::NamedIndividual, "DifferentFrom:", Kind::DifferentIndividuals, Item::Individual},
};

inline constexpr Keyword kCharacteristics[] = {
    {"Functional", Kind::FunctionalObjectProperty},
    {"InverseFunctional", Kind::InverseFunctionalObjectProperty},
    {"Reflexive", Kind::ReflexiveObjectProperty},
    {"Irreflexive", Kind::IrreflexiveObjectProperty},
    {"Symmetric", Kind::SymmetricObjectProperty},
    {"Asymmetric", Kind::AsymmetricObjectProperty},
    {"Transitive", Kind::TransitiveObjectProperty},
};

struct Restriction {
    std::string_view word;
    Kind ofRole;
    Kind ofData;
};

inline constexpr Restriction kRestrictions[] = {
    {"some", Kind::Some, Kind::DataSome},          {"only", Kind::All, Kind::DataAll},
    {"value", Kind::HasValue, Kind::DataHasValue}, {"min", Kind::AtLeast, Kind::DataAtLeast},
    {"max", Kind::AtMost, Kind::DataAtMost},       {"exactly", Kind::Exactly, Kind::DataExactly},
    {"Self", Kind::HasSelf, Kind::HasSelf},
};

constexpr bool isCounting(const Restriction& restriction) {
    return restriction.ofRole >= Kind::AtLeast;
}

} // namespace alcove::formats::manchester
