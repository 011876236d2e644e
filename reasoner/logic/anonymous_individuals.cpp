#include "reasoner/logic/anonymous_individuals.h"

#include "reasoner/kb/traversal.h"

namespace alcove {
namespace {

class ExistentialReader {
public:
    explicit ExistentialReader(Terms& terms) : terms_(terms) {}

    Term read(Term axiom) {
        const std::span<const Term> parts = terms_.arguments(axiom);
        switch (const Kind kind = terms_.kind(axiom)) {
        case Kind::ClassAssertion:
            return holdsAnonymousIndividual(terms_, parts[0]) ? axiom : isInhabited(parts[0]);
        case Kind::DataPropertyAssertion:
        case Kind::NegativeDataPropertyAssertion:
            return isInhabited(negatedIf(kind == Kind::NegativeDataPropertyAssertion,
                                         terms_.make(Kind::DataHasValue, {parts[0], parts[2]})));
        case Kind::ObjectPropertyAssertion:
        case Kind::NegativeObjectPropertyAssertion:
            return holdsAnonymousIndividual(terms_, parts[0])
                       ? axiom
                       : readLink(parts[0], parts[1], parts[2], kind != Kind::ObjectPropertyAssertion)
                             .value_or(axiom);
        case Kind::SameIndividual:
            return withoutAnonymous(parts);
        case Kind::DifferentIndividuals:
            return parts.size() == 2 ? readDifference(parts[0], parts[1]).value_or(axiom) : axiom;
        default:
            return axiom;
        }
    }

private:
    [[nodiscard]] bool isAnonymous(Term term) const { return terms_.kind(term) == Kind::AnonymousIndividual; }
    Term negatedIf(bool negated, Term conceptTerm) {
        return negated ? terms_.make(Kind::Not, {conceptTerm}) : conceptTerm;
    }
    Term isInhabited(Term conceptTerm) {
        return terms_.make(Kind::SubClassOf, {kTop, terms_.make(Kind::Some, {kTopRole, conceptTerm})});
    }

    std::optional<Term> readLink(Term role, Term from, Term to, bool negated) {
        if (from == to)
            return isInhabited(negatedIf(negated, terms_.make(Kind::HasSelf, {role})));
        if (isAnonymous(from) && isAnonymous(to))
            return negated ? std::nullopt : std::optional(isInhabited(terms_.make(Kind::Some, {role, kTop})));
        if (isAnonymous(to) && !negated)
            return terms_.make(Kind::ClassAssertion, {terms_.make(Kind::Some, {role, kTop}), from});
        const Term towardsName = isAnonymous(from) ? terms_.make(Kind::HasValue, {role, to})
                                                   : terms_.make(Kind::HasValue, {inverse(role), from});
        return isInhabited(negatedIf(negated, towardsName));
    }

    Term inverse(Term role) { return terms_.make(Kind::Inverse, {role}); }

    Term withoutAnonymous(std::span<const Term> same) {
        std::vector<Term> named;
        std::ranges::copy_if(same, std::back_inserter(named), [&](Term each) { return !isAnonymous(each); });
        return named.size() > 1 ? terms_.make(Kind::SameIndividual, named)
                                : terms_.make(Kind::SubClassOf, {kTop, kTop});
    }

    std::optional<Term> readDifference(Term first, Term second) {
        if (first == second)
            return terms_.make(Kind::SubClassOf, {kTop, kBottom});
        if (isAnonymous(first) && isAnonymous(second))
            return std::nullopt;
        return isInhabited(negatedIf(true, terms_.make(Kind::OneOf, {isAnonymous(first) ? second : first})));
    }

    Terms& terms_;
};

} // namespace

bool holdsAnonymousIndividual(const Terms& terms, Term term) {
    return std::ranges::any_of(subterms(terms, term),
                               [&](Term part) { return terms.kind(part) == Kind::AnonymousIndividual; });
}

Term existentialReading(Terms& terms, Term axiom) {
    return holdsAnonymousIndividual(terms, axiom) ? ExistentialReader(terms).read(axiom) : axiom;
}

Question existentialReading(Terms& terms, Question question) {
    if (question.type == Question::Type::Entailed)
        question.subject = existentialReading(terms, question.subject);
    return question;
}

bool hasUnreadAnonymousIndividual(Terms& terms, const Question& question) {
    return question.type == Question::Type::Entailed &&
           holdsAnonymousIndividual(terms, existentialReading(terms, question.subject));
}

} // namespace alcove
