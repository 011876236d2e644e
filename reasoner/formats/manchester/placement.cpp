#include "reasoner/formats/manchester/placement.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/manchester/manchester_writer.h"
#include "reasoner/kb/traversal.h"

namespace alcove::formats {
namespace manchester {
namespace {

/// The kind under which the table of sections lists an axiom.
Kind listedKindOf(Kind kind) {
    if (std::ranges::count(kCharacteristics, kind, &Keyword::kind) > 0)
        return Kind::FunctionalObjectProperty;
    return isAssertion(kind) && kind > Kind::ClassAssertion ? Kind::ObjectPropertyAssertion : kind;
}

std::optional<Placement> placeAnnotation(const Terms& terms, std::span<const Term> arguments) {
    if (terms.kind(arguments[1]) == Kind::AnonymousIndividual)
        return Placement{arguments[1], &kAnnotationSection, arguments};
    for (const Kind kind : {Kind::Class, Kind::ObjectProperty, Kind::DataProperty, Kind::NamedIndividual,
                            Kind::AnnotationProperty, Kind::Datatype})
        if (const std::optional<Term> entity = terms.findLeaf(kind, terms.text(arguments[1])))
            return Placement{entity, &kAnnotationSection, arguments};
    return std::nullopt;
}

std::optional<Placement> placeInSection(const Terms& terms, const Section& section,
                                        std::span<const Term> arguments) {
    const bool isChain = terms.kind(arguments[0]) == Kind::Chain;
    const bool isPair = section.item <= Item::Iri || section.item == Item::Chain;
    // The OWL API reads neither of these two sections.
    if (section.word == "Individuals:" || section.word == "SuperPropertyOf:" ||
        isChain != (section.item == Item::Chain) || (isPair && arguments.size() != 2))
        return std::nullopt;
    const auto isSubject = [&](Term term) {
        return terms.kind(term) == section.frame ||
               (section.frame == Kind::NamedIndividual && isIndividual(terms.kind(term)));
    };
    if (section.item == Item::Fact)
        return Placement{arguments[1], &section, arguments};
    const bool isSymmetric = section.axiom == Kind::InverseObjectProperties ||
                             std::ranges::count(kLooseAxioms, section.axiom, &Keyword::kind) > 0;
    if (!section.subjectIsSecond && isSubject(arguments[0]))
        return Placement{arguments[0], &section, arguments.subspan(1)};
    if ((section.subjectIsSecond || isSymmetric) && isSubject(arguments[1]))
        return Placement{arguments[1], &section, arguments.first(1)};
    return std::nullopt;
}

/// Whether a part has a form, and would be read back as what it is.
bool canSpell(const Terms& terms, Term part, bool kindsShow) {
    const Kind kind = terms.kind(part);
    const std::string_view text = terms.text(part);
    const std::span<const Term> arguments = terms.arguments(part);
    if (isEntity(kind) || kind == Kind::Iri || kind == Kind::Variable) {
        // After a `<`, anything else would make it a comparison.
        if (!text.empty() &&
            (isSpace(text.front()) || isDigit(text.front()) || text.find_first_of("=\"+-") == 0))
            return false;
        return kindsShow || !((kind == Kind::DataProperty && terms.findLeaf(Kind::ObjectProperty, text)) ||
                              (kind == Kind::Datatype && terms.findLeaf(Kind::Class, text)));
    }
    switch (kind) {
    case Kind::DataSome:
    case Kind::DataAll:
        return arguments.size() == 2;
    case Kind::HasKey:
        return arguments[1] != kEmptyList || arguments[2] != kEmptyList;
    case Kind::DisjointUnion:
        return arguments.size() > 2;
    case Kind::Chain:
    case Kind::DatatypeRestriction:
        return arguments.size() > 1;
    case Kind::OneOf:
    case Kind::DataOneOf:
        return !arguments.empty();
    case Kind::ObjectPropertyAtom:
        return isLeaf(terms.kind(arguments[0]));
    case Kind::DataRangeAtom:
        return terms.kind(arguments[1]) == Kind::Variable &&
               (isLeaf(terms.kind(arguments[0])) || terms.kind(arguments[0]) == Kind::DatatypeRestriction);
    case Kind::BuiltInAtom:
        return arguments.size() > 1 &&
               terms.text(arguments[0]).starts_with("http://www.w3.org/2003/11/swrlb#");
    default:
        return true;
    }
}

Term inverseOf(Terms& terms, Term role) {
    return terms.kind(role) == Kind::Inverse ? terms.argument(role, 0) : terms.make(Kind::Inverse, {role});
}

/// The axiom about r that says what this one says about r⁻.
Kind mirrorOf(Kind kind) {
    constexpr std::pair<Kind, Kind> kMirrors[] = {
        {Kind::ObjectPropertyDomain, Kind::ObjectPropertyRange},
        {Kind::FunctionalObjectProperty, Kind::InverseFunctionalObjectProperty}};
    for (const auto& [one, other] : kMirrors)
        if (kind == one || kind == other)
            return kind == one ? other : one;
    return kind;
}

/// An equivalent axiom that is about a name, or else the axiom itself.
Term restated(Terms& terms, Term axiom) {
    const Kind kind = terms.kind(axiom);
    std::vector<Term> arguments(terms.arguments(axiom).begin(), terms.arguments(axiom).end());
    if (kind == Kind::SubClassOf)
        return terms.make(
            kind, {kTop, terms.make(Kind::Or, {terms.make(Kind::Not, {arguments[0]}), arguments[1]})});
    if (kind < Kind::SubObjectPropertyOf || kind > Kind::TransitiveObjectProperty)
        return axiom;
    for (Term& argument : arguments) {
        if (terms.kind(argument) == Kind::Chain) {
            std::vector<Term> links;
            for (const Term link : terms.arguments(argument))
                links.push_back(inverseOf(terms, link));
            std::ranges::reverse(links);
            argument = terms.make(Kind::Chain, links);
        } else if (isRole(terms.kind(argument))) {
            argument = inverseOf(terms, argument);
        }
    }
    return terms.make(mirrorOf(kind), arguments);
}

} // namespace

std::optional<Placement> placementOf(const Terms& terms, Term axiom) {
    const Kind kind = terms.kind(axiom);
    const std::span<const Term> arguments = terms.arguments(axiom);
    if (kind == Kind::Declaration)
        return Placement{arguments[0]};
    if (kind == Kind::AnnotationAssertion)
        return placeAnnotation(terms, arguments);
    const Kind listed = listedKindOf(kind);
    for (const Section& section : kSections)
        if (section.axiom == listed && !arguments.empty())
            if (std::optional<Placement> placement = placeInSection(terms, section, arguments))
                return placement;
    if (arguments.size() > 1 && std::ranges::count(kLooseAxioms, kind, &Keyword::kind) > 0)
        return Placement{std::nullopt, nullptr, arguments};
    return std::nullopt;
}

} // namespace manchester

bool manchesterCanHold(const Terms& terms, const Axiom& axiom) {
    const Kind kind = terms.kind(axiom.body);
    const std::optional<manchester::Placement> placement = manchester::placementOf(terms, axiom.body);
    if (!placement || (axiom.annotations != kEmptyList && (kind == Kind::Declaration || kind == Kind::Rule)))
        return false;
    const bool kindsShow =
        placement->frame && kind != Kind::HasKey && std::ranges::none_of(placement->rest, [&](Term part) {
            return isConcept(terms.kind(part)) && !isLeaf(terms.kind(part));
        });
    return std::ranges::all_of(subterms(terms, std::array{axiom.body, axiom.annotations}),
                               [&](Term part) { return manchester::canSpell(terms, part, kindsShow); });
}

std::optional<Axiom> manchesterSubstitute(Terms& terms, const Axiom& axiom) {
    const bool hasPlace = manchester::placementOf(terms, axiom.body).has_value();
    const Term body = hasPlace ? axiom.body : manchester::restated(terms, axiom.body);
    for (const Term annotations : {axiom.annotations, kEmptyList})
        if (const Axiom substitute{body, annotations, axiom.span}; manchesterCanHold(terms, substitute))
            return substitute;
    return std::nullopt;
}

} // namespace alcove::formats
