#include "reasoner/formats/owl/constructors.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::formats {
namespace {

using enum Constructor::Repeats;

// Annotations come before a constructor's slots, and so does the number of a counting restriction.
constexpr auto kConstructors = std::to_array<Constructor>({
    {"Class", Kind::Class, "N"},
    {"ObjectProperty", Kind::ObjectProperty, "N"},
    {"DataProperty", Kind::DataProperty, "N"},
    {"AnnotationProperty", Kind::AnnotationProperty, "N"},
    {"Datatype", Kind::Datatype, "N"},
    {"NamedIndividual", Kind::NamedIndividual, "N"},
    {"Variable", Kind::Variable, "N"},
    {"Annotation", Kind::Annotation, "Ax"},

    {"ObjectInverseOf", Kind::Inverse, "R"},
    {"ObjectPropertyChain", Kind::Chain, "R", TwoOrMore},

    {"ObjectComplementOf", Kind::Not, "C"},
    {"ObjectIntersectionOf", Kind::And, "C", TwoOrMore},
    {"ObjectUnionOf", Kind::Or, "C", TwoOrMore},
    {"ObjectOneOf", Kind::OneOf, "a", OneOrMore},
    {"ObjectSomeValuesFrom", Kind::Some, "RC"},
    {"ObjectAllValuesFrom", Kind::All, "RC"},
    {"ObjectHasValue", Kind::HasValue, "Ra"},
    {"ObjectHasSelf", Kind::HasSelf, "R"},
    {"ObjectMinCardinality", Kind::AtLeast, "RC", Optional, 1},
    {"ObjectMaxCardinality", Kind::AtMost, "RC", Optional, 1},
    {"ObjectExactCardinality", Kind::Exactly, "RC", Optional, 1},
    {"DataSomeValuesFrom", Kind::DataSome, "PD", OneOrMore},
    {"DataAllValuesFrom", Kind::DataAll, "PD", OneOrMore},
    {"DataHasValue", Kind::DataHasValue, "Pv"},
    {"DataMinCardinality", Kind::DataAtLeast, "PD", Optional, 1},
    {"DataMaxCardinality", Kind::DataAtMost, "PD", Optional, 1},
    {"DataExactCardinality", Kind::DataExactly, "PD", Optional, 1},

    {"DataComplementOf", Kind::DataNot, "D"},
    {"DataIntersectionOf", Kind::DataAnd, "D", TwoOrMore},
    {"DataUnionOf", Kind::DataOr, "D", TwoOrMore},
    {"DataOneOf", Kind::DataOneOf, "v", OneOrMore},
    {"DatatypeRestriction", Kind::DatatypeRestriction, "dF", OneOrMore, 1},
    {"FacetRestriction", Kind::Facet, "Iv"},

    {"ClassAtom", Kind::ClassAtom, "Ci"},
    {"DataRangeAtom", Kind::DataRangeAtom, "Dw"},
    {"ObjectPropertyAtom", Kind::ObjectPropertyAtom, "Rii"},
    {"DataPropertyAtom", Kind::DataPropertyAtom, "Piw"},
    {"BuiltInAtom", Kind::BuiltInAtom, "Iw", Any, 1},
    {"SameIndividualAtom", Kind::SameIndividualAtom, "ii"},
    {"DifferentIndividualsAtom", Kind::DifferentIndividualsAtom, "ii"},

    {"SubClassOf", Kind::SubClassOf, "CC"},
    {"EquivalentClasses", Kind::EquivalentClasses, "C", TwoOrMore},
    {"DisjointClasses", Kind::DisjointClasses, "C", TwoOrMore},
    {"DisjointUnion", Kind::DisjointUnion, "cC", TwoOrMore, 1},
    {"SubObjectPropertyOf", Kind::SubObjectPropertyOf, "SR"},
    {"EquivalentObjectProperties", Kind::EquivalentObjectProperties, "R", TwoOrMore},
    {"DisjointObjectProperties", Kind::DisjointObjectProperties, "R", TwoOrMore},
    {"InverseObjectProperties", Kind::InverseObjectProperties, "RR"},
    {"ObjectPropertyDomain", Kind::ObjectPropertyDomain, "RC"},
    {"ObjectPropertyRange", Kind::ObjectPropertyRange, "RC"},
    {"FunctionalObjectProperty", Kind::FunctionalObjectProperty, "R"},
    {"InverseFunctionalObjectProperty", Kind::InverseFunctionalObjectProperty, "R"},
    {"ReflexiveObjectProperty", Kind::ReflexiveObjectProperty, "R"},
    {"IrreflexiveObjectProperty", Kind::IrreflexiveObjectProperty, "R"},
    {"SymmetricObjectProperty", Kind::SymmetricObjectProperty, "R"},
    {"AsymmetricObjectProperty", Kind::AsymmetricObjectProperty, "R"},
    {"TransitiveObjectProperty", Kind::TransitiveObjectProperty, "R"},
    {"SubDataPropertyOf", Kind::SubDataPropertyOf, "PP"},
    {"EquivalentDataProperties", Kind::EquivalentDataProperties, "P", TwoOrMore},
    {"DisjointDataProperties", Kind::DisjointDataProperties, "P", TwoOrMore},
    {"DataPropertyDomain", Kind::DataPropertyDomain, "PC"},
    {"DataPropertyRange", Kind::DataPropertyRange, "PD"},
    {"FunctionalDataProperty", Kind::FunctionalDataProperty, "P"},
    {"DatatypeDefinition", Kind::DatatypeDefinition, "dD"},
    {"HasKey", Kind::HasKey, "CLL"},
    {"SameIndividual", Kind::SameIndividual, "a", TwoOrMore},
    {"DifferentIndividuals", Kind::DifferentIndividuals, "a", TwoOrMore},
    {"ClassAssertion", Kind::ClassAssertion, "Ca"},
    {"ObjectPropertyAssertion", Kind::ObjectPropertyAssertion, "Raa"},
    {"NegativeObjectPropertyAssertion", Kind::NegativeObjectPropertyAssertion, "Raa"},
    {"DataPropertyAssertion", Kind::DataPropertyAssertion, "Pav"},
    {"NegativeDataPropertyAssertion", Kind::NegativeDataPropertyAssertion, "Pav"},
    {"DLSafeRule", Kind::Rule, "LL"},

    {"Declaration", Kind::Declaration, "e"},
    {"AnnotationAssertion", Kind::AnnotationAssertion, "Asx"},
    {"SubAnnotationPropertyOf", Kind::SubAnnotationPropertyOf, "AA"},
    {"AnnotationPropertyDomain", Kind::AnnotationPropertyDomain, "AI"},
    {"AnnotationPropertyRange", Kind::AnnotationPropertyRange, "AI"},
});

constexpr std::array<const Constructor*, kKindCount> kConstructorsByKind = [] {
    std::array<const Constructor*, kKindCount> table{};
    for (const Constructor& constructor : kConstructors)
        table[static_cast<std::size_t>(constructor.kind)] = &constructor;
    return table;
}();

/// What a constructor means when its repeated slot is empty, as OWL 1 and the .dl notation allow.
std::optional<Term> constructEmpty(Terms& terms, Kind kind, std::span<const Term> arguments) {
    switch (kind) {
    case Kind::And:
        return kTop;
    case Kind::Or:
    case Kind::OneOf:
        return kBottom;
    case Kind::DataAnd:
        return kAnyLiteral;
    case Kind::DataOr:
    case Kind::DataOneOf:
        return terms.make(Kind::DataNot, {kAnyLiteral});
    case Kind::DatatypeRestriction:
        return arguments[0];
    case Kind::DisjointUnion:
        return terms.make(Kind::EquivalentClasses, {arguments[0], kBottom});
    default:
        return std::nullopt;
    }
}

} // namespace

Slot Constructor::slotAt(std::size_t position, std::size_t count) const {
    if (position > repeated) {
        const std::size_t following = count - 1 - position;
        position = following >= slots.size() - 1 - repeated ? repeated : slots.size() - 1 - following;
    }
    return static_cast<Slot>(slots[position]);
}

const Constructor* findConstructor(std::string_view name) {
    static const auto byName = [] {
        absl::flat_hash_map<std::string_view, const Constructor*> table{{kRuleBody.name, &kRuleBody},
                                                                        {kRuleHead.name, &kRuleHead}};
        for (const Constructor& constructor : kConstructors)
            table.emplace(constructor.name, &constructor);
        return table;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

const Constructor* constructorOf(Kind kind) {
    return kConstructorsByKind[static_cast<std::size_t>(kind)];
}

std::optional<Term> construct(Terms& terms, const Constructor& constructor, std::span<const Term> arguments,
                              std::uint32_t number) {
    const Kind kind = constructor.kind;
    if (arguments.size() < constructor.fewestArguments())
        return constructEmpty(terms, kind, arguments);
    if (isCounting(kind) && arguments.size() == 1)
        return terms.make(kind, {arguments[0], kind >= Kind::DataAtLeast ? kAnyLiteral : kTop}, number);
    if (kind == Kind::Inverse && terms.kind(arguments[0]) == Kind::Inverse)
        return terms.argument(arguments[0], 0);
    if (constructor.repeats != TwoOrMore || arguments.size() > constructor.slots.size())
        return terms.make(kind, arguments, number);
    switch (kind) {
    case Kind::Chain:
        return arguments[0];
    case Kind::DisjointUnion:
        return terms.make(Kind::EquivalentClasses, arguments);
    case Kind::DisjointClasses:
    case Kind::DisjointObjectProperties:
    case Kind::DisjointDataProperties:
    case Kind::DifferentIndividuals:
        return std::nullopt;
    default:
        // The operands are a set, so this is the same structure.
        return terms.make(kind, {arguments[0], arguments[0]});
    }
}

std::span<const Term> writtenArguments(const Terms& terms, Term term) {
    const std::span<const Term> arguments = terms.arguments(term);
    const bool unqualified =
        isCounting(terms.kind(term)) && (arguments[1] == kTop || arguments[1] == kAnyLiteral);
    return unqualified ? arguments.first(1) : arguments;
}

} // namespace alcove::formats
