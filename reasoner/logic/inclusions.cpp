#include "reasoner/logic/inclusions.h"

#include "reasoner/kb/kind_groups.h"

#include <string>

namespace alcove {
namespace {

/// No byte of UTF-8, which all input is.
constexpr char kInternalMark = '\xFF';

using Inclusions = std::vector<ConceptInclusion>;

Inclusions cycleOf(std::span<const Term> concepts) {
    Inclusions result;
    for (std::size_t i = 0; i < concepts.size(); ++i)
        result.push_back({concepts[i], concepts[(i + 1) % concepts.size()]});
    return result;
}

/// Up to this many concepts are kept apart as one would on paper.
constexpr std::size_t kMostDisjointInARow = 16;

/// Each concept against the union of those before it. Gives the union of them all.
Term separateInARow(Terms& terms, std::span<const Term> concepts, Inclusions& result) {
    Term earlier = concepts[0];
    for (const Term next : concepts.subspan(1)) {
        result.push_back({terms.make(Kind::And, {earlier, next}), kBottom});
        earlier = terms.make(Kind::Or, {earlier, next});
    }
    return earlier;
}

// One row for a long list would nest as deep as it is long, and take quadratic space to write.
Inclusions pairwiseDisjoint(Terms& terms, std::span<const Term> concepts) {
    Inclusions result;
    const std::size_t row = concepts.size() <= kMostDisjointInARow ? kMostDisjointInARow : 2;
    for (std::vector<Term> unions(concepts.begin(), concepts.end()); unions.size() > 1;) {
        std::vector<Term> larger;
        for (std::size_t at = 0; at < unions.size(); at += row)
            larger.push_back(separateInARow(
                terms, std::span(unions).subspan(at, std::min(row, unions.size() - at)), result));
        unions = std::move(larger);
    }
    return result;
}

} // namespace

std::optional<Inclusions> asConceptInclusions(Terms& terms, Term axiom) {
    const std::span<const Term> parts = terms.arguments(axiom);
    const auto nominal = [&](Term individual) { return terms.make(Kind::OneOf, {individual}); };
    const auto nominals = [&] {
        std::vector<Term> all;
        for (const Term individual : parts)
            all.push_back(nominal(individual));
        return all;
    };
    const auto never = [&](Term individual, Term what) {
        return Inclusions{{terms.make(Kind::And, {nominal(individual), what}), kBottom}};
    };
    switch (terms.kind(axiom)) {
    case Kind::SubClassOf:
        return Inclusions{{parts[0], parts[1]}};
    case Kind::EquivalentClasses:
        return cycleOf(parts);
    case Kind::DisjointClasses:
        return pairwiseDisjoint(terms, parts);
    case Kind::DisjointUnion: {
        Inclusions result = pairwiseDisjoint(terms, parts.subspan(1));
        const Term whole = terms.make(Kind::Or, parts.subspan(1));
        result.insert(result.end(), {{parts[0], whole}, {whole, parts[0]}});
        return result;
    }
    case Kind::ObjectPropertyDomain:
        return Inclusions{{terms.make(Kind::Some, {parts[0], kTop}), parts[1]}};
    case Kind::ObjectPropertyRange:
        return Inclusions{{kTop, terms.make(Kind::All, parts)}};
    case Kind::FunctionalObjectProperty:
        return Inclusions{{kTop, terms.make(Kind::AtMost, {parts[0], kTop}, 1)}};
    case Kind::InverseFunctionalObjectProperty:
        return Inclusions{{kTop, terms.make(Kind::AtMost, {terms.make(Kind::Inverse, parts), kTop}, 1)}};
    case Kind::ReflexiveObjectProperty:
        return Inclusions{{kTop, terms.make(Kind::HasSelf, parts)}};
    case Kind::IrreflexiveObjectProperty:
        return Inclusions{{terms.make(Kind::HasSelf, parts), kBottom}};
    case Kind::DataPropertyDomain:
        return Inclusions{{terms.make(Kind::DataSome, {parts[0], kAnyLiteral}), parts[1]}};
    case Kind::DataPropertyRange:
        return Inclusions{{kTop, terms.make(Kind::DataAll, parts)}};
    case Kind::FunctionalDataProperty:
        return Inclusions{{kTop, terms.make(Kind::DataAtMost, {parts[0], kAnyLiteral}, 1)}};
    case Kind::SameIndividual:
        return cycleOf(nominals());
    case Kind::DifferentIndividuals:
        return pairwiseDisjoint(terms, nominals());
    case Kind::ClassAssertion:
        return Inclusions{{nominal(parts[1]), parts[0]}};
    case Kind::ObjectPropertyAssertion:
        return Inclusions{{nominal(parts[1]), terms.make(Kind::HasValue, {parts[0], parts[2]})}};
    case Kind::NegativeObjectPropertyAssertion:
        return never(parts[1], terms.make(Kind::HasValue, {parts[0], parts[2]}));
    case Kind::DataPropertyAssertion:
        return Inclusions{{nominal(parts[1]), terms.make(Kind::DataHasValue, {parts[0], parts[2]})}};
    case Kind::NegativeDataPropertyAssertion:
        return never(parts[1], terms.make(Kind::DataHasValue, {parts[0], parts[2]}));
    case Kind::SubObjectPropertyOf:
    case Kind::EquivalentObjectProperties:
    case Kind::DisjointObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::SymmetricObjectProperty:
    case Kind::AsymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
    case Kind::SubDataPropertyOf:
    case Kind::EquivalentDataProperties:
    case Kind::DisjointDataProperties:
    case Kind::DatatypeDefinition:
    case Kind::HasKey:
    case Kind::Rule:
    ALCOVE_CASES_BUT_LOGICAL_AXIOMS:
        break;
    }
    return std::nullopt;
}

Term internalName(Terms& terms, Kind kind, std::string_view purpose, std::size_t number) {
    return terms.leaf(kind, kInternalMark + std::string(purpose) + std::to_string(number));
}

bool isInternalName(const Terms& terms, Term name) {
    return terms.text(name).starts_with(kInternalMark);
}

} // namespace alcove
