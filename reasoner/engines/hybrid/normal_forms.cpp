#include "reasoner/engines/hybrid/normal_forms.h"

#include "reasoner/datatypes/known_values.h"
#include "reasoner/kb/traversal.h"

#include <algorithm>

namespace alcove {

NormalForms::NormalForms(Terms& terms) : terms_(terms) {
    pair(kTop, kBottom);
}

std::optional<Term> NormalForms::of(Term root) {
    visitBottomUp(
        terms_, root, [&](Term term) { return forms_.contains(term); },
        [&](Term term) {
            const std::optional<Term> form = build(term);
            forms_.emplace(term, form);
        });
    return forms_.at(root);
}

std::optional<Term> NormalForms::build(Term term) {
    std::vector<Term> parts;
    for (const Term argument : terms_.arguments(term)) {
        const std::optional<Term> part = forms_.at(argument);
        if (!part)
            return std::nullopt;
        parts.push_back(*part);
    }
    switch (const Kind kind = terms_.kind(term)) {
    case Kind::Class:
        return isBuiltIn(term) ? term : atom(term);
    case Kind::Datatype:
    case Kind::Literal:
        return data::hasKnownMeaning(terms_, term) ? std::optional(term) : std::nullopt;
    case Kind::HasSelf:
        return terms_.kind(parts[0]) == Kind::ObjectProperty ? std::optional(atom(term)) : std::nullopt;
    case Kind::OneOf:
        for (Term& part : parts)
            part = atom(terms_.make(Kind::OneOf, {part}));
        return disjunction(parts);
    case Kind::Not:
        return negation(parts[0]);
    case Kind::And:
        return conjunction(parts);
    case Kind::Or:
        return disjunction(parts);
    case Kind::Implies:
        return disjunction({negation(parts[0]), parts[1]});
    default:
        if (isConcept(kind))
            return parts.size() == 2 ? buildRestriction(term, parts[0], parts[1]) : std::nullopt;
        return isRole(kind) && kind != Kind::ObjectProperty && kind != Kind::Inverse ? std::nullopt
                                                                                     : std::optional(term);
    }
}

std::optional<Term> NormalForms::buildRestriction(Term term, Term role, Term filler) {
    const std::uint32_t number = terms_.number(term);
    switch (terms_.kind(term)) {
    case Kind::Some:
        // A link can end at an individual, but not at one of several.
        if (terms_.kind(filler) == Kind::Or && terms_.kind(terms_.argument(term, 1)) == Kind::OneOf) {
            std::vector<Term> each;
            for (const Term individual : terms_.arguments(filler))
                each.push_back(atLeast(1, role, individual));
            return disjunction(each);
        }
        [[fallthrough]];
    case Kind::DataSome:
        return atLeast(1, role, filler);
    case Kind::HasValue:
        return atLeast(1, role, atom(terms_.make(Kind::OneOf, {filler})));
    case Kind::DataHasValue:
        return atLeast(1, role, terms_.make(Kind::DataOneOf, {filler}));
    case Kind::All:
    case Kind::DataAll:
        return negation(atLeast(1, role, complement(role, filler)));
    case Kind::AtLeast:
    case Kind::DataAtLeast:
        return atLeast(number, role, filler);
    case Kind::AtMost:
    case Kind::DataAtMost:
        return negation(atLeast(number + 1, role, filler));
    case Kind::Exactly:
    case Kind::DataExactly:
        return conjunction({atLeast(number, role, filler), negation(atLeast(number + 1, role, filler))});
    default:
        return std::nullopt;
    }
}

Term NormalForms::atom(Term term) {
    return pair(term, terms_.make(Kind::Not, {term}));
}

Term NormalForms::conjunction(const std::vector<Term>& parts) {
    if (parts.size() <= 1)
        return parts.empty() ? kTop : parts[0];
    return pair(terms_.make(Kind::And, parts), terms_.make(Kind::Or, negations(parts)));
}

Term NormalForms::disjunction(const std::vector<Term>& parts) {
    return negation(conjunction(negations(parts)));
}

Term NormalForms::atLeast(std::uint32_t number, Term role, Term filler) {
    const bool data = terms_.kind(role) == Kind::DataProperty;
    if (number == 0)
        return kTop;
    if (number == 1)
        return pair(terms_.make(data ? Kind::DataSome : Kind::Some, {role, filler}),
                    terms_.make(data ? Kind::DataAll : Kind::All, {role, complement(role, filler)}));
    return pair(terms_.make(data ? Kind::DataAtLeast : Kind::AtLeast, {role, filler}, number),
                terms_.make(data ? Kind::DataAtMost : Kind::AtMost, {role, filler}, number - 1));
}

Term NormalForms::complement(Term role, Term filler) {
    return terms_.kind(role) == Kind::DataProperty ? terms_.make(Kind::DataNot, {filler}) : negation(filler);
}

std::vector<Term> NormalForms::negations(std::vector<Term> forms) const {
    for (Term& form : forms)
        form = negation(form);
    return forms;
}

Term NormalForms::pair(Term form, Term negated) {
    for (const auto& [one, other] : {std::pair(form, negated), std::pair(negated, form)}) {
        negations_.emplace(one, other);
        const Kind kind = terms_.kind(one);
        const auto isPositivePart = [&](Term part) {
            return !isConcept(terms_.kind(part)) || isPositive(part);
        };
        if (kind != Kind::Not && kind != Kind::All && kind != Kind::DataAll && terms_.number(one) == 0 &&
            std::ranges::all_of(terms_.arguments(one), isPositivePart))
            positive_.insert(one);
    }
    return form;
}

} // namespace alcove
