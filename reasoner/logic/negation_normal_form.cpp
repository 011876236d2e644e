// Negation normal form (for number restrictions, Baader, "Description Logics", Section 3.1).
//
// De Morgan's laws and the dualities of ∃ and ∀, and of ≥ and ≤, move each ¬ inwards, so that a calculus
// needs no rules for negated constructors.

#include "reasoner/logic/negation_normal_form.h"

#include "reasoner/kb/kind_groups.h"

namespace alcove::calculus {

std::optional<Term> plainRole(Terms& terms, Term role) {
    bool inverted = false;
    for (; terms.kind(role) == Kind::Inverse; role = terms.argument(role, 0))
        inverted = !inverted;
    if (terms.kind(role) != Kind::ObjectProperty)
        return std::nullopt;
    return inverted ? inverseRole(terms, role) : role;
}

Term inverseRole(Terms& terms, Term role) {
    return terms.kind(role) == Kind::Inverse ? terms.argument(role, 0) : terms.make(Kind::Inverse, {role});
}

Term NormalForms::of(Term conceptTerm) {
    return rewrite(conceptTerm, normal_, true);
}

std::vector<Term> NormalForms::rounds(Term conceptTerm, std::size_t limit) {
    const Term normal = of(conceptTerm);
    std::vector<Term> forms{conceptTerm};
    while (forms.back() != normal) {
        Results results;
        forms.push_back(forms.size() < limit ? rewrite(forms.back(), results, false) : normal);
    }
    return forms;
}

Term NormalForms::rewrite(Term root, Results& results, bool exhaustively) {
    std::vector<Term> stack{root};
    const auto resultOf = [&](Term part) {
        if (!isConcept(terms_.kind(part)) && !isDataRange(terms_.kind(part)))
            return part;
        if (const auto found = results.find(part); found != results.end())
            return found->second;
        stack.push_back(part);
        return part;
    };
    while (!stack.empty()) {
        budget_.poll();
        const Term term = stack.back();
        const std::size_t height = stack.size();
        Term result = term;
        if (const std::optional<Term> next = rewriteRoot(term)) {
            result = exhaustively ? resultOf(*next) : *next;
        } else if (!isLeaf(terms_.kind(term))) {
            std::vector<Term> parts;
            for (const Term argument : terms_.arguments(term))
                parts.push_back(resultOf(argument));
            if (stack.size() == height)
                result = terms_.make(terms_.kind(term), parts, terms_.number(term));
        }
        // Otherwise the parts come first, and the term is looked at again.
        if (stack.size() == height) {
            results[term] = result;
            stack.pop_back();
        }
    }
    return results.at(root);
}

std::optional<Term> NormalForms::rewriteRoot(Term term) {
    if (terms_.kind(term) == Kind::DataNot)
        return negateDataRange(terms_.argument(term, 0));
    return terms_.kind(term) == Kind::Not ? negate(terms_.argument(term, 0)) : spellOut(term);
}

std::optional<Term> NormalForms::spellOut(Term term) {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> arguments = terms_.arguments(term);
    const std::uint32_t number = terms_.number(term);
    switch (kind) {
    case Kind::And:
    case Kind::Or:
        if (arguments.size() > 1)
            return std::nullopt;
        return !arguments.empty() ? arguments[0] : kind == Kind::And ? kTop : kBottom;
    case Kind::Implies:
        return terms_.make(Kind::Or, {terms_.make(Kind::Not, {arguments[0]}), arguments[1]});
    case Kind::HasValue:
        return terms_.make(Kind::Some, {arguments[0], terms_.make(Kind::OneOf, {arguments[1]})});
    case Kind::Exactly:
        return terms_.make(Kind::And, {terms_.make(Kind::AtLeast, arguments, number),
                                       terms_.make(Kind::AtMost, arguments, number)});
    case Kind::DataExactly:
        return terms_.make(Kind::And, {terms_.make(Kind::DataAtLeast, arguments, number),
                                       terms_.make(Kind::DataAtMost, arguments, number)});
    case Kind::DataAtLeast:
        return number == 0 ? std::optional(kTop) : std::nullopt;
    case Kind::OneOf: {
        if (arguments.size() == 1)
            return std::nullopt;
        std::vector<Term> nominals;
        for (const Term individual : arguments)
            nominals.push_back(terms_.make(Kind::OneOf, {individual}));
        return nominals.empty() ? kBottom : terms_.make(Kind::Or, nominals);
    }
    case Kind::Some:
    case Kind::All:
    case Kind::AtLeast:
    case Kind::AtMost:
        if (kind == Kind::AtLeast && number == 0)
            return kTop;
        if (const Term role = plainRole(terms_, arguments[0]).value_or(arguments[0]); role != arguments[0])
            return terms_.make(kind, {role, arguments[1]}, number);
        return std::nullopt;
    case Kind::Class:
    case Kind::Not:
    case Kind::HasSelf:
    case Kind::DataSome:
    case Kind::DataAll:
    case Kind::DataHasValue:
    case Kind::DataAtMost:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    return std::nullopt;
}

std::optional<Term> NormalForms::negate(Term term) {
    const auto negation = [&](Term part) { return terms_.make(Kind::Not, {part}); };
    if (term == kTop || term == kBottom)
        return term == kTop ? kBottom : kTop;
    if (const std::optional<Term> spelt = spellOut(term))
        return negation(*spelt);
    const Kind kind = terms_.kind(term);
    const std::span<const Term> arguments = terms_.arguments(term);
    switch (kind) {
    case Kind::Not:
        return arguments[0];
    case Kind::And:
    case Kind::Or: {
        std::vector<Term> parts;
        for (const Term argument : arguments)
            parts.push_back(negation(argument));
        return terms_.make(kind == Kind::And ? Kind::Or : Kind::And, parts);
    }
    case Kind::Some:
    case Kind::All:
        return terms_.make(kind == Kind::Some ? Kind::All : Kind::Some,
                           {arguments[0], negation(arguments[1])});
    case Kind::AtLeast:
        return terms_.make(Kind::AtMost, arguments, terms_.number(term) - 1);
    case Kind::AtMost:
        return terms_.make(Kind::AtLeast, arguments, terms_.number(term) + 1);
    case Kind::DataSome:
    case Kind::DataAll: {
        std::vector<Term> parts(arguments.begin(), arguments.end());
        parts.back() = terms_.make(Kind::DataNot, {parts.back()});
        return terms_.make(kind == Kind::DataSome ? Kind::DataAll : Kind::DataSome, parts);
    }
    case Kind::DataHasValue:
        return negation(
            terms_.make(Kind::DataSome, {arguments[0], terms_.make(Kind::DataOneOf, {arguments[1]})}));
    case Kind::DataAtLeast:
        return terms_.make(Kind::DataAtMost, arguments, terms_.number(term) - 1);
    case Kind::DataAtMost:
        return terms_.make(Kind::DataAtLeast, arguments, terms_.number(term) + 1);
    case Kind::Class:
    case Kind::Implies:
    case Kind::OneOf:
    case Kind::HasValue:
    case Kind::HasSelf:
    case Kind::Exactly:
    case Kind::DataExactly:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    return std::nullopt;
}

std::optional<Term> NormalForms::negateDataRange(Term range) {
    const Kind kind = terms_.kind(range);
    if (kind == Kind::DataNot)
        return terms_.argument(range, 0);
    if (kind != Kind::DataAnd && kind != Kind::DataOr)
        return std::nullopt;
    std::vector<Term> parts;
    for (const Term part : terms_.arguments(range))
        parts.push_back(terms_.make(Kind::DataNot, {part}));
    return terms_.make(kind == Kind::DataAnd ? Kind::DataOr : Kind::DataAnd, parts);
}

} // namespace alcove::calculus
