#include "reasoner/syntax/parse/sorts.h"

#include "reasoner/syntax/parse/messages.h"

#include <bit>

namespace alcove::dl {
namespace {

struct Places {
    Place first = Place::Free;
    Place middle = Place::Free;
    Place last = Place::Free;
};

constexpr Places everywhere(Place place) {
    return {place, place, place};
}

constexpr Places firstAndRest(Place first, Place rest) {
    return {first, rest, rest};
}

Places placesOf(const Node& node) {
    using enum Place;
    switch (node.kind) {
    case Kind::Not:
    case Kind::And:
    case Kind::Or:
        return everywhere(Inherited);
    case Kind::Implies:
    case Kind::Identity:
    case Kind::DisjointUnion:
        return everywhere(Concept);
    case Kind::Inverse:
    case Kind::Chain:
    case Kind::Star:
    case Kind::Plus:
    case Kind::HasSelf:
    case Kind::InverseObjectProperties:
    case Kind::InverseFunctionalObjectProperty:
    case Kind::ReflexiveObjectProperty:
    case Kind::IrreflexiveObjectProperty:
    case Kind::SymmetricObjectProperty:
    case Kind::AsymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
        return everywhere(Role);
    case Kind::OneOf:
        return everywhere(SharedValue);
    case Kind::Some:
    case Kind::All:
    case Kind::AtLeast:
    case Kind::AtMost:
    case Kind::Exactly:
    case Kind::ObjectPropertyRange:
        return node.arity > 2 ? Places{DataProperty, DataProperty, DataRange}
                              : firstAndRest(SharedProperty, SharedSet);
    case Kind::HasValue:
        return firstAndRest(SharedProperty, SharedValue);
    case Kind::FeatureIs:
    case Kind::FeatureEquals:
    case Kind::FeatureGreater:
    case Kind::FeatureOffset:
        return {DataProperty, DataProperty, Free};
    case Kind::FeatureSame:
        return everywhere(DataProperty);
    case Kind::DatatypeRestriction:
        return firstAndRest(DataRange, Free);
    case Kind::SubClassOf:
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:
        return everywhere(SharedSetOrProperty);
    case Kind::ObjectPropertyDomain:
    case Kind::FunctionalObjectProperty:
        return firstAndRest(AnyProperty, Concept);
    case Kind::HasKey:
        return firstAndRest(Concept, AnyProperty);
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals:
    case Kind::SameIndividualAtom:
    case Kind::DifferentIndividualsAtom:
        return everywhere(Individual);
    case Kind::ClassAssertion:
        return firstAndRest(Concept, Individual);
    case Kind::ObjectPropertyAssertion:
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::ObjectPropertyAtom:
        return {SharedProperty, Individual, SharedValue};
    case Kind::ClassAtom:
        return firstAndRest(SharedSet, SharedValue);
    case Kind::BuiltInAtom:
        return firstAndRest(Free, AnyValue);
    default:
        return {};
    }
}

} // namespace

Sort sortOf(Kind kind) {
    switch (kind) {
    case Kind::Not:
    case Kind::And:
    case Kind::OneOf:
        return {kSet, kEitherWorld};
    case Kind::Or:
        return {kSet | kProperty, kEitherWorld};
    case Kind::DataProperty:
        return {kProperty, kData};
    case Kind::Literal:
        return {kSingle, kData};
    case Kind::Variable:
        return {kSingle, kEitherWorld};
    default:
        break;
    }
    if (isConcept(kind) || isDataRange(kind))
        return {kSet, isConcept(kind) ? kObject : kData};
    if (isRole(kind) || isIndividual(kind))
        return {isRole(kind) ? kProperty : kSingle, kObject};
    return {};
}

Kind entityKindOf(Sort sort) {
    const bool isObject = (sort.worlds & kObject) != 0;
    if ((sort.shapes & kSet) != 0)
        return isObject ? Kind::Class : Kind::Datatype;
    if ((sort.shapes & kProperty) != 0)
        return isObject ? Kind::ObjectProperty : Kind::DataProperty;
    return isObject ? Kind::NamedIndividual : Kind::Literal;
}

MessageType describe(Sort sort) {
    if (sort.isEmpty())
        return kAList;
    switch (entityKindOf(sort)) {
    case Kind::Class:
        return sort.shapes == kSet ? kAConcept : kAConceptOrRole;
    case Kind::Datatype:
        return kADataRange;
    case Kind::ObjectProperty:
        return kARole;
    case Kind::DataProperty:
        return kADataProperty;
    case Kind::NamedIndividual:
        return kAnIndividual;
    default:
        return kALiteral;
    }
}

Place placeOfChild(const Node& parent, std::uint32_t position) {
    const Places places = placesOf(parent);
    if (position == 0)
        return places.first;
    return position + 1 == parent.arity ? places.last : places.middle;
}

SortVariables::SortVariables() : sets_(5), possible_{0, 1, 2, 3, 4} {}

std::uint32_t SortVariables::fresh(std::uint8_t possible) {
    possible_.push_back(possible);
    return sets_.add();
}

std::uint32_t SortVariables::find(std::uint32_t variable) {
    return sets_.find(variable);
}

bool SortVariables::narrow(Slot slot, Sort sort) {
    const Sort before = possible(slot);
    const Sort common = before & sort;
    if (common.isEmpty())
        return false;
    if (common.shapes != before.shapes)
        restrict(slot.shape, common.shapes);
    if (common.worlds != before.worlds)
        restrict(slot.world, common.worlds);
    return true;
}

bool SortVariables::unify(Slot first, Slot second) {
    if (!narrow(first, possible(second)))
        return false;
    narrow(second, possible(first));
    merge(first.shape, second.shape);
    merge(first.world, second.world);
    return true;
}

void SortVariables::restrict(std::uint32_t variable, std::uint8_t possible) {
    const std::uint32_t root = find(variable);
    possible_[root] = possible;
    if (std::has_single_bit(possible))
        sets_.unite(possible, root);
}

void SortVariables::merge(std::uint32_t first, std::uint32_t second) {
    const std::uint32_t one = find(first);
    const std::uint32_t other = find(second);
    sets_.unite(std::min(one, other), std::max(one, other));
}

} // namespace alcove::dl
