#pragma once

// Named groups of kinds, as tests and as case labels. A switch over concepts lists each kind of concept, and
// takes the rest by ALCOVE_CASES_BUT_CONCEPTS instead of `default`. The compiler then points it out when a
// constructor of concepts is added, while one of roles or axioms only has to join its group here.

#include "reasoner/kb/kind.h"

namespace alcove {

/// ∘, ⊔, *, ⁺ and id.
constexpr bool isRegularOperator(Kind kind) {
    return kind >= Kind::Chain && kind <= Kind::Identity;
}
/// ¬, ⊓, ⊔ and ⇒, of concepts.
constexpr bool isBooleanOperator(Kind kind) {
    return kind >= Kind::Not && kind <= Kind::Implies;
}
/// ≥, ≤ and = on a role.
constexpr bool isNumberRestriction(Kind kind) {
    return kind >= Kind::AtLeast && kind <= Kind::Exactly;
}
/// A restriction on a role.
constexpr bool isObjectRestriction(Kind kind) {
    return kind >= Kind::Some && kind <= Kind::Exactly;
}
/// A restriction on a data property, other than a feature predicate.
constexpr bool isDataRestriction(Kind kind) {
    return kind >= Kind::DataSome && kind <= Kind::DataExactly;
}
/// ¬, ⊓ and ⊔, of data ranges.
constexpr bool isDataOperator(Kind kind) {
    return kind >= Kind::DataNot && kind <= Kind::DataOr;
}
constexpr bool isRuleAtom(Kind kind) {
    return kind >= Kind::ClassAtom && kind <= Kind::DifferentIndividualsAtom;
}
/// An inclusion, equivalence, disjointness or disjoint union of concepts.
constexpr bool isConceptAxiom(Kind kind) {
    return kind >= Kind::SubClassOf && kind <= Kind::DisjointUnion;
}
/// One that relates roles to each other.
constexpr bool relatesRoles(Kind kind) {
    return kind >= Kind::SubObjectPropertyOf && kind <= Kind::InverseObjectProperties;
}
/// From functional to transitive.
constexpr bool isRoleCharacteristic(Kind kind) {
    return kind >= Kind::FunctionalObjectProperty && kind <= Kind::TransitiveObjectProperty;
}
/// Also a role's domain and range.
constexpr bool isRoleAxiom(Kind kind) {
    return kind >= Kind::SubObjectPropertyOf && kind <= Kind::TransitiveObjectProperty;
}
constexpr bool isDataPropertyAxiom(Kind kind) {
    return kind >= Kind::SubDataPropertyOf && kind <= Kind::FunctionalDataProperty;
}

} // namespace alcove

// clang-format off
/// What is neither a concept, a role, a data range, an atom nor an axiom.
#define ALCOVE_CASES_OF_OTHER_PARTS \
    case Kind::DataProperty: case Kind::AnnotationProperty: case Kind::NamedIndividual: \
    case Kind::AnonymousIndividual: case Kind::Iri: case Kind::Variable: case Kind::Text: case Kind::LanguageTag: \
    case Kind::Literal: case Kind::Annotation: case Kind::List: case Kind::Facet
#define ALCOVE_CASES_OF_ROLES \
    case Kind::ObjectProperty: case Kind::Inverse: case Kind::Chain: case Kind::RoleUnion: case Kind::Star: \
    case Kind::Plus: case Kind::Identity
#define ALCOVE_CASES_OF_DATA_RESTRICTIONS \
    case Kind::DataSome: case Kind::DataAll: case Kind::DataHasValue: case Kind::DataAtLeast: \
    case Kind::DataAtMost: case Kind::DataExactly
#define ALCOVE_CASES_OF_FEATURE_PREDICATES \
    case Kind::FeatureIs: case Kind::FeatureEquals: case Kind::FeatureGreater: case Kind::FeatureSame: \
    case Kind::FeatureOffset
#define ALCOVE_CASES_OF_CONCEPTS \
    case Kind::Class: case Kind::Not: case Kind::And: case Kind::Or: case Kind::Implies: case Kind::OneOf: \
    case Kind::Some: case Kind::All: case Kind::HasValue: case Kind::HasSelf: case Kind::AtLeast: \
    case Kind::AtMost: case Kind::Exactly: ALCOVE_CASES_OF_DATA_RESTRICTIONS: ALCOVE_CASES_OF_FEATURE_PREDICATES
#define ALCOVE_CASES_OF_DATA_RANGES \
    case Kind::Datatype: case Kind::DataNot: case Kind::DataAnd: case Kind::DataOr: case Kind::DataOneOf: \
    case Kind::DatatypeRestriction
#define ALCOVE_CASES_OF_RULE_ATOMS \
    case Kind::ClassAtom: case Kind::DataRangeAtom: case Kind::ObjectPropertyAtom: case Kind::DataPropertyAtom: \
    case Kind::BuiltInAtom: case Kind::SameIndividualAtom: case Kind::DifferentIndividualsAtom
#define ALCOVE_CASES_OF_LOGICAL_AXIOMS \
    case Kind::SubClassOf: case Kind::EquivalentClasses: case Kind::DisjointClasses: case Kind::DisjointUnion: \
    case Kind::SubObjectPropertyOf: case Kind::EquivalentObjectProperties: case Kind::DisjointObjectProperties: \
    case Kind::InverseObjectProperties: case Kind::ObjectPropertyDomain: case Kind::ObjectPropertyRange: \
    case Kind::FunctionalObjectProperty: case Kind::InverseFunctionalObjectProperty: \
    case Kind::ReflexiveObjectProperty: case Kind::IrreflexiveObjectProperty: case Kind::SymmetricObjectProperty: \
    case Kind::AsymmetricObjectProperty: case Kind::TransitiveObjectProperty: case Kind::SubDataPropertyOf: \
    case Kind::EquivalentDataProperties: case Kind::DisjointDataProperties: case Kind::DataPropertyDomain: \
    case Kind::DataPropertyRange: case Kind::FunctionalDataProperty: case Kind::DatatypeDefinition: \
    case Kind::HasKey: case Kind::SameIndividual: case Kind::DifferentIndividuals: case Kind::ClassAssertion: \
    case Kind::ObjectPropertyAssertion: case Kind::NegativeObjectPropertyAssertion: \
    case Kind::DataPropertyAssertion: case Kind::NegativeDataPropertyAssertion: case Kind::Rule
#define ALCOVE_CASES_OF_OTHER_AXIOMS \
    case Kind::Declaration: case Kind::AnnotationAssertion: case Kind::SubAnnotationPropertyOf: \
    case Kind::AnnotationPropertyDomain: case Kind::AnnotationPropertyRange: case Kind::UnmappedTriple

// The rest, for a switch that lists one sort of term: `ALCOVE_CASES_BUT_CONCEPTS: return …;`
#define ALCOVE_CASES_BUT_CONCEPTS \
    ALCOVE_CASES_OF_OTHER_PARTS: ALCOVE_CASES_OF_ROLES: ALCOVE_CASES_OF_DATA_RANGES: ALCOVE_CASES_OF_RULE_ATOMS: \
    ALCOVE_CASES_OF_LOGICAL_AXIOMS: ALCOVE_CASES_OF_OTHER_AXIOMS
#define ALCOVE_CASES_BUT_ROLES \
    ALCOVE_CASES_OF_OTHER_PARTS: ALCOVE_CASES_OF_CONCEPTS: ALCOVE_CASES_OF_DATA_RANGES: ALCOVE_CASES_OF_RULE_ATOMS: \
    ALCOVE_CASES_OF_LOGICAL_AXIOMS: ALCOVE_CASES_OF_OTHER_AXIOMS
#define ALCOVE_CASES_BUT_LOGICAL_AXIOMS \
    ALCOVE_CASES_OF_OTHER_PARTS: ALCOVE_CASES_OF_ROLES: ALCOVE_CASES_OF_CONCEPTS: ALCOVE_CASES_OF_DATA_RANGES: \
    ALCOVE_CASES_OF_RULE_ATOMS: ALCOVE_CASES_OF_OTHER_AXIOMS
// clang-format on
