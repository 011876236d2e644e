#include "reasoner/analysis/profile_grammar.h"

#include "reasoner/kb/vocabulary.h"

#include <algorithm>

namespace alcove::profiles {
namespace {

// Where a construct is allowed.
constexpr unsigned kInEl = 1;
constexpr unsigned kInRlSub = 2;
constexpr unsigned kInRlSuper = 4;
constexpr unsigned kInRlEquivalent = 8;
constexpr unsigned kInQlSub = 16;
constexpr unsigned kInQlSuper = 32;
constexpr unsigned kInQlAssertion = 64;
constexpr unsigned kInRl = kInRlSub | kInRlSuper | kInRlEquivalent;
constexpr unsigned kInQl = kInQlSub | kInQlSuper | kInQlAssertion;

struct Construct {
    unsigned allowed = kInEl | kInRl | kInQl;
    MessageType name;
};

unsigned bitsOf(Profile profile, Position position) {
    if (profile == Profile::El)
        return kInEl;
    const bool isRl = profile == Profile::Rl;
    switch (position) {
    case Position::Sub:
        return isRl ? kInRlSub : kInQlSub;
    case Position::Super:
        return isRl ? kInRlSuper : kInQlSuper;
    case Position::Equivalent:
        return isRl ? kInRlEquivalent : kInQlSub;
    case Position::Asserted:
        return isRl ? kInRlSuper : kInQlAssertion;
    default:
        return isRl ? kInRl : kInQl;
    }
}

Construct existentialConstruct(Profile profile, const Terms& terms, Term filler) {
    constexpr unsigned kWithAnyFiller = kInEl | kInRlSub;
    if (profile != Profile::Ql || filler == kTop)
        return {kWithAnyFiller | kInQlSub | kInQlSuper,
                messageType("profile-some", "an existential restriction")};
    if (terms.kind(filler) == Kind::Class)
        return {kInQlSuper,
                messageType("profile-some-named", "an existential restriction with a filler other than ⊤")};
    return {0, messageType("profile-some-complex", "an existential restriction with a complex filler")};
}

Construct conceptConstruct(Profile profile, const Terms& terms, Term term) {
    const std::span<const Term> arguments = terms.arguments(term);
    switch (terms.kind(term)) {
    case Kind::Class:
        return term == kTop ? Construct{kInEl | kInQl, messageType("profile-top", "⊤")} : Construct();
    case Kind::Not:
        return {kInRlSuper | kInQlSuper, messageType("profile-not", "a negation")};
    case Kind::And:
        return {kInEl | kInRl | kInQlSuper, messageType("profile-and", "an intersection")};
    case Kind::Or:
        return {kInRlSub, messageType("profile-or", "a union")};
    case Kind::Implies:
        return {0, messageType("profile-implies", "an implication")};
    case Kind::OneOf:
        if (arguments.size() == 1)
            return {kInEl | kInRlSub, messageType("profile-nominal", "a nominal")};
        return {kInRlSub, messageType("profile-one-of", "a set of several individuals")};
    case Kind::Some:
        return existentialConstruct(profile, terms, arguments[1]);
    case Kind::DataSome:
        return existentialConstruct(profile, terms, kTop);
    case Kind::All:
    case Kind::DataAll:
        return {kInRlSuper, messageType("profile-all", "a universal restriction")};
    case Kind::HasValue:
    case Kind::DataHasValue:
        return {kInEl | kInRl, messageType("profile-has-value", "a restriction to one value")};
    case Kind::HasSelf:
        return {kInEl, messageType("profile-self", "a Self restriction")};
    case Kind::AtMost:
    case Kind::DataAtMost:
        if (terms.number(term) <= 1)
            return {kInRlSuper, messageType("profile-at-most-one", "a ≤0 or ≤1 restriction")};
        [[fallthrough]];
    default:
        return {0, isFeaturePredicate(terms.kind(term))
                       ? messageType("profile-feature", "a feature predicate")
                       : messageType("profile-counting", "this counting restriction")};
    }
}

Construct axiomConstruct(const Terms& terms, Term axiom) {
    switch (terms.kind(axiom)) {
    case Kind::DisjointUnion:
        return {0, messageType("profile-disjoint-union", "a disjoint union")};
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
        return {kInRl | kInQl, messageType("profile-disjoint-properties", "disjoint properties")};
    case Kind::InverseObjectProperties:
        return {kInRl | kInQl, messageType("profile-inverse-roles", "inverse roles")};
    case Kind::FunctionalObjectProperty:
        return {kInRl, messageType("profile-functional", "a functional role")};
    case Kind::InverseFunctionalObjectProperty:
        return {kInRl, messageType("profile-inverse-functional", "an inverse-functional role")};
    case Kind::ReflexiveObjectProperty:
        return {kInEl | kInQl, messageType("profile-reflexive", "a reflexive role")};
    case Kind::IrreflexiveObjectProperty:
        return {kInRl | kInQl, messageType("profile-irreflexive", "an irreflexive role")};
    case Kind::SymmetricObjectProperty:
        return {kInRl | kInQl, messageType("profile-symmetric", "a symmetric role")};
    case Kind::AsymmetricObjectProperty:
        return {kInRl | kInQl, messageType("profile-asymmetric", "an asymmetric role")};
    case Kind::TransitiveObjectProperty:
        return {kInEl | kInRl, messageType("profile-transitive", "a transitive role")};
    case Kind::SubObjectPropertyOf:
        if (terms.kind(terms.argument(axiom, 0)) != Kind::Chain)
            return {};
        return {kInEl | kInRl, messageType("profile-chain", "a role chain")};
    case Kind::FunctionalDataProperty:
        return {kInEl | kInRl, messageType("profile-functional-data", "a functional data property")};
    case Kind::HasKey:
        return {kInEl | kInRl, messageType("profile-key", "a key")};
    case Kind::SameIndividual:
        return {kInEl | kInRl, messageType("profile-same", "an equality of individuals")};
    case Kind::NegativeObjectPropertyAssertion:
    case Kind::NegativeDataPropertyAssertion:
        return {kInEl | kInRl, messageType("profile-negative", "a negative assertion")};
    case Kind::Rule:
        return {0, messageType("profile-rule", "a rule")};
    default:
        return {};
    }
}

Construct otherConstruct(const Terms& terms, Term term) {
    switch (const Kind kind = terms.kind(term)) {
    case Kind::ObjectProperty:
    case Kind::DataProperty:
        if (!isBuiltIn(term))
            return {};
        return {kInEl | kInQl, messageType("profile-built-in-property", "the top or the bottom property")};
    case Kind::AnonymousIndividual:
        return {kInRl, messageType("profile-anonymous", "an anonymous individual")};
    case Kind::Inverse:
        return {kInRl | kInQl, messageType("profile-inverse", "an inverse role")};
    case Kind::DataOneOf:
        if (terms.arguments(term).size() == 1)
            return {kInEl, messageType("profile-one-literal", "a set of one literal")};
        return {0, messageType("profile-literals", "a set of several literals")};
    case Kind::DataNot:
    case Kind::DataOr:
        return {0, messageType("profile-data-boolean", "a negation or union of data ranges")};
    case Kind::DatatypeRestriction:
        return {0, messageType("profile-facets", "a datatype with facets")};
    default:
        return isRole(kind) ? Construct{0, messageType("profile-regular", "a regular role expression")}
                            : Construct();
    }
}

} // namespace

std::optional<MessageType> whatIsForbidden(Profile profile, const Terms& terms, Term term,
                                           Position position) {
    const Kind kind = terms.kind(term);
    const Construct construct = isConcept(kind) ? conceptConstruct(profile, terms, term)
                                : isAxiom(kind) ? axiomConstruct(terms, term)
                                                : otherConstruct(terms, term);
    return (construct.allowed & bitsOf(profile, position)) != 0 ? std::nullopt
                                                                : std::optional(construct.name);
}

Position positionOfArgument(Profile profile, Kind parent, Position ofParent, std::size_t argument) {
    if (profile == Profile::El)
        return Position::Anywhere;
    switch (parent) {
    case Kind::SubClassOf:
        return argument == 0 ? Position::Sub : Position::Super;
    case Kind::EquivalentClasses:
        return Position::Equivalent;
    case Kind::DisjointClasses:
    case Kind::HasKey:
    case Kind::Not:
    case Kind::AtMost:
        return Position::Sub;
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
        return Position::Super;
    case Kind::ClassAssertion:
        return Position::Asserted;
    default:
        return ofParent;
    }
}

bool hasDatatype(Profile profile, std::string_view name) {
    // In EL and QL, any intersection of datatypes has to be empty or infinite.
    constexpr std::string_view kInAll[] = {"decimal",   "integer",          "nonNegativeInteger",
                                           "string",    "normalizedString", "token",
                                           "Name",      "NCName",           "NMTOKEN",
                                           "hexBinary", "base64Binary",     "anyURI",
                                           "dateTime",  "dateTimeStamp"};
    constexpr std::string_view kOnlyInRl[] = {"nonPositiveInteger",
                                              "positiveInteger",
                                              "negativeInteger",
                                              "long",
                                              "int",
                                              "short",
                                              "byte",
                                              "unsignedLong",
                                              "unsignedInt",
                                              "unsignedShort",
                                              "unsignedByte",
                                              "float",
                                              "double",
                                              "language",
                                              "boolean"};
    const auto localIn = [&](std::string_view space) {
        return name.starts_with(space) ? name.substr(space.size()) : "";
    };
    if (name == iri::kLiteral || name == iri::kPlainLiteral || localIn(iri::kRdf) == "XMLLiteral" ||
        std::ranges::count(kInAll, localIn(iri::kXsd)) > 0)
        return true;
    return profile == Profile::Rl ? std::ranges::count(kOnlyInRl, localIn(iri::kXsd)) > 0
                                  : name == iri::kRational || localIn(iri::kOwl) == "real";
}

} // namespace alcove::profiles
