#include "reasoner/engines/saturation/fragment.h"

#include "reasoner/datatypes/known_values.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/logic/inclusions.h"

#include <algorithm>

namespace alcove::saturation {
namespace {

/// No one of these is covered by a union of others, so no reasoning by cases is needed.
bool isElDatatype(std::string_view iri) {
    constexpr std::array<std::string_view, 19> kNames{
        "PlainLiteral", "XMLLiteral",       "Literal",      "real",
        "rational",     "decimal",          "integer",      "nonNegativeInteger",
        "string",       "normalizedString", "token",        "Name",
        "NCName",       "NMTOKEN",          "hexBinary",    "base64Binary",
        "anyURI",       "dateTime",         "dateTimeStamp"};
    const std::string_view space = iri.substr(0, iri.find('#') + 1);
    return (space == iri::kXsd || space == iri::kOwl || space == iri::kRdf || space == iri::kRdfs) &&
           std::ranges::count(kNames, iri.substr(space.size())) > 0;
}

bool isElProperty(const Terms& terms, Term property) {
    return isEntity(terms.kind(property)) && property != kTopRole && property != kTopDataProperty;
}

class ElCheck {
public:
    /// For many axioms, one pass in the order of memory costs less than following them into their parts.
    ElCheck(const Terms& terms, std::size_t axiomCount) : terms_(terms) {
        const std::uint32_t size = axiomCount * 10 > terms_.size() ? terms_.size() : 0;
        judged_.reserve(std::size_t{size} * 2);
        for (std::uint32_t id = 0; id < size; ++id)
            for (const bool left : {false, true})
                judged_.push_back(acceptsTopOf(Term{id}, left));
    }

    bool accepts(Term root, bool onTheLeft) {
        open_.clear();
        if (!require({&root, 1}, onTheLeft))
            return false;
        while (!open_.empty()) {
            const auto [term, left] = open_.back();
            open_.pop_back();
            if (!acceptsTopOf(term, left))
                return false;
        }
        return true;
    }

private:
    bool require(std::span<const Term> parts, bool left) {
        for (const Term part : parts) {
            const std::size_t at = std::size_t{indexOf(part)} * 2 + (left ? 1 : 0);
            if (at >= judged_.size())
                open_.emplace_back(part, left);
            else if (!judged_[at])
                return false;
        }
        return true;
    }

    bool acceptsTopOf(Term term, bool left) {
        const std::span<const Term> parts = terms_.arguments(term);
        switch (terms_.kind(term)) {
        case Kind::Class:
            return true;
        case Kind::Datatype:
            return isElDatatype(terms_.text(term));
        case Kind::And:
        case Kind::DataAnd:
            return require(parts, left);
        case Kind::Or:
            return left && require(parts, left);
        case Kind::Not:
            return !left && require(parts, true);
        case Kind::OneOf:
            return left || parts.size() == 1;
        case Kind::DataOneOf:
            return parts.size() == 1;
        case Kind::Some:
        case Kind::DataSome:
            return (parts[0] == kTopRole || isElProperty(terms_, parts[0])) && require(parts.last(1), left);
        case Kind::HasValue:
            return parts[0] == kTopRole || isElProperty(terms_, parts[0]);
        case Kind::HasSelf:
            return isElProperty(terms_, parts[0]);
        case Kind::DataHasValue:
            return isElProperty(terms_, parts[0]) && terms_.kind(parts[1]) == Kind::Literal &&
                   data::hasKnownMeaning(terms_, parts[1]);
        ALCOVE_CASES_OF_FEATURE_PREDICATES:
            return true;
        case Kind::Implies:
        case Kind::All:
        case Kind::AtLeast:
        case Kind::AtMost:
        case Kind::Exactly:
        case Kind::DataAll:
        case Kind::DataAtLeast:
        case Kind::DataAtMost:
        case Kind::DataExactly:
        case Kind::DataNot:
        case Kind::DataOr:
        case Kind::DatatypeRestriction:
        ALCOVE_CASES_OF_OTHER_PARTS:
        ALCOVE_CASES_OF_ROLES:
        ALCOVE_CASES_OF_RULE_ATOMS:
        ALCOVE_CASES_OF_LOGICAL_AXIOMS:
        ALCOVE_CASES_OF_OTHER_AXIOMS:
            break;
        }
        return false;
    }

    const Terms& terms_;
    absl::InlinedVector<std::pair<Term, bool>, 16> open_;
    std::vector<bool> judged_;
};

bool passes(ElCheck& check, Terms& terms, Term axiom) {
    const std::span<const Term> parts = terms.arguments(axiom);
    const auto areProperties = [&](std::span<const Term> some) {
        return std::ranges::all_of(some, [&](Term property) { return isElProperty(terms, property); });
    };
    switch (terms.kind(axiom)) {
    case Kind::Declaration:
    case Kind::DifferentIndividuals:
        return true;
    case Kind::SubClassOf:
        return check.accepts(parts[0], true) && check.accepts(parts[1], false);
    case Kind::EquivalentClasses:
        return std::ranges::all_of(
            parts, [&](Term part) { return check.accepts(part, true) && check.accepts(part, false); });
    case Kind::DisjointClasses:
        return std::ranges::all_of(parts, [&](Term part) { return check.accepts(part, true); });
    case Kind::SubObjectPropertyOf:
    case Kind::SubDataPropertyOf:
        return areProperties(terms.kind(parts[0]) == Kind::Chain ? terms.arguments(parts[0])
                                                                 : parts.first(1)) &&
               isEntity(terms.kind(parts[1]));
    case Kind::EquivalentObjectProperties:
    case Kind::EquivalentDataProperties:
    case Kind::TransitiveObjectProperty:
    case Kind::FunctionalDataProperty:
        return areProperties(parts);
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyRange:
        return (parts[0] == kTopRole || areProperties(parts.first(1))) && check.accepts(parts[1], false);
    case Kind::HasKey:
        return check.accepts(parts[0], true) && areProperties(terms.arguments(parts[1])) &&
               areProperties(terms.arguments(parts[2]));
    default:
        const auto inclusions = asConceptInclusions(terms, axiom);
        return inclusions && std::ranges::all_of(*inclusions, [&](const ConceptInclusion& inclusion) {
                   return check.accepts(inclusion.sub, true) && check.accepts(inclusion.super, false);
               });
    }
}

} // namespace

bool isElAxiom(Terms& terms, Term axiom) {
    ElCheck check(terms, 0);
    return passes(check, terms, axiom);
}

std::vector<bool> whichAreElAxioms(Terms& terms, std::span<const Term> axioms) {
    ElCheck check(terms, axioms.size());
    std::vector<bool> verdicts;
    for (const Term axiom : axioms)
        verdicts.push_back(passes(check, terms, axiom));
    return verdicts;
}

bool areElAxioms(Terms& terms, std::span<const Term> axioms) {
    ElCheck check(terms, axioms.size());
    return std::ranges::all_of(axioms, [&](Term axiom) { return passes(check, terms, axiom); });
}

} // namespace alcove::saturation
