#include "reasoner/engines/regular/normal_form.h"

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"

#include <algorithm>

namespace alcove::pdl {

Term NormalForm::of(Term conceptTerm, Budget& budget) {
    visitBottomUp(
        terms_, conceptTerm, [&](Term term) { return forms_.contains(term); },
        [&](Term term) {
            budget.poll();
            const Kind kind = terms_.kind(term);
            const Pair pair = isRole(kind)      ? rewriteRole(term)
                              : isConcept(kind) ? rewrite(term)
                                                : Pair{term, term};
            forms_.emplace(term, pair);
            negations_.emplace(pair.plain, pair.opposite);
            negations_.emplace(pair.opposite, pair.plain);
        });
    return forms_.at(conceptTerm).plain;
}

NormalForm::Pair NormalForm::rewriteRole(Term role) {
    const Kind kind = terms_.kind(role);
    if (kind == Kind::ObjectProperty) {
        const Term inverse = terms_.make(Kind::Inverse, {role});
        return meaning_ ? Pair{meaning_(role), meaning_(inverse)} : Pair{role, inverse};
    }
    const Pair first = forms_.at(terms_.argument(role, 0));
    if (kind == Kind::Inverse)
        return negated(first);
    if (kind == Kind::Identity)
        return {terms_.make(kind, {first.plain}), terms_.make(kind, {first.plain})};
    std::vector<Term> forward;
    std::vector<Term> backward;
    for (const Term part : terms_.arguments(role)) {
        forward.push_back(forms_.at(part).plain);
        backward.push_back(forms_.at(part).opposite);
    }
    if (kind == Kind::Chain)
        std::ranges::reverse(backward);
    return {terms_.make(kind, forward), terms_.make(kind, backward)};
}

NormalForm::Pair NormalForm::rewrite(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    std::vector<Pair> parts;
    for (const Term argument : arguments)
        parts.push_back(forms_.at(argument));
    const std::uint32_t number = terms_.number(term);
    const auto asName = [&](Term name) { return Pair{name, terms_.make(Kind::Not, {name})}; };
    switch (terms_.kind(term)) {
    case Kind::Not:
        return negated(parts[0]);
    case Kind::And:
        return allOf(parts);
    case Kind::Or:
        std::ranges::transform(parts, parts.begin(), negated);
        return negated(allOf(parts));
    case Kind::Implies:
        return negated(allOf(std::array{parts[0], negated(parts[1])}));
    case Kind::Some:
        return some(arguments[0], parts[1]);
    case Kind::All:
        return negated(some(arguments[0], negated(parts[1])));
    case Kind::HasValue:
        return some(arguments[0], asName(terms_.make(Kind::OneOf, {arguments[1]})));
    case Kind::AtLeast:
        return atLeast(number, arguments[0], parts[1]);
    case Kind::AtMost:
        return negated(atLeast(number + 1, arguments[0], parts[1]));
    case Kind::Exactly:
        return allOf(std::array{atLeast(number, arguments[0], parts[1]),
                                negated(atLeast(number + 1, arguments[0], parts[1]))});
    case Kind::Class:
    case Kind::OneOf:
    case Kind::HasSelf:
    ALCOVE_CASES_OF_DATA_RESTRICTIONS:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    return term == kTop ? Pair{kTop, kBottom} : term == kBottom ? Pair{kBottom, kTop} : asName(term);
}

Term NormalForm::junction(Kind kind, std::vector<Term> parts) {
    const Term neutral = kind == Kind::And ? kTop : kBottom;
    const Term absorbing = kind == Kind::And ? kBottom : kTop;
    std::erase(parts, neutral);
    if (std::ranges::count(parts, absorbing) > 0)
        return absorbing;
    return parts.empty() ? neutral : parts.size() == 1 ? parts[0] : terms_.make(kind, parts);
}

NormalForm::Pair NormalForm::allOf(std::span<const Pair> parts) {
    std::vector<Term> plain;
    std::vector<Term> opposite;
    for (const Pair& part : parts) {
        plain.push_back(part.plain);
        opposite.push_back(part.opposite);
    }
    return {junction(Kind::And, std::move(plain)), junction(Kind::Or, std::move(opposite))};
}

NormalForm::Pair NormalForm::some(Term role, Pair filler) {
    if (filler.plain == kBottom)
        return filler;
    const Term normal = forms_.at(role).plain;
    return {terms_.make(Kind::Some, {normal, filler.plain}),
            terms_.make(Kind::All, {normal, filler.opposite})};
}

NormalForm::Pair NormalForm::atLeast(std::uint32_t number, Term role, Pair filler) {
    if (number == 0)
        return {kTop, kBottom};
    if (number == 1 || filler.plain == kBottom)
        return some(role, filler);
    while (terms_.kind(role) == Kind::Inverse && terms_.kind(terms_.argument(role, 0)) == Kind::Inverse)
        role = terms_.argument(terms_.argument(role, 0), 0);
    return {terms_.make(Kind::AtLeast, {role, filler.plain}, number),
            terms_.make(Kind::AtMost, {role, filler.plain}, number - 1)};
}

} // namespace alcove::pdl
