// The extensions of concepts and roles, bottom up from their definitions ("A Basic Description Logic",
// Definition 2.2 and Section 2.5).
//
// Each subterm is evaluated once for the whole domain. Evaluating it at one element at a time would repeat
// the work under every restriction.

#include "reasoner/semantics/extensions.h"

#include "reasoner/kb/kind_groups.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/semantics/without_data.h"

#include <numeric>

namespace alcove {
namespace {

constexpr MessageType kNoDenotation =
    messageType("no-denotation", "the interpretation does not say which element %1 denotes");
constexpr MessageType kNoDataValues =
    messageType("no-data-values", "data values and rules are not part of an interpretation");

} // namespace

Extensions::Extensions(const Terms& terms, const Interpretation& interpretation, Budget& budget)
    : terms_(terms), interpretation_(interpretation), budget_(budget), size_(interpretation.domain.size()) {}

const Extensions::Members& Extensions::ofConcept(Term term) {
    evaluate(term);
    return concepts_.at(term);
}

const Relation& Extensions::ofRole(Term term) {
    evaluate(term);
    return roles_.at(term);
}

Element Extensions::ofIndividual(Term term) const {
    if (const auto found = interpretation_.individuals.find(term); found != interpretation_.individuals.end())
        return found->second;
    const std::string_view name = localName(terms_.text(term));
    const auto namesake = std::ranges::find(interpretation_.domain, name);
    if (namesake == interpretation_.domain.end() || terms_.kind(term) != Kind::NamedIndividual)
        throw NoValue({kNoDenotation, {name}});
    return static_cast<Element>(namesake - interpretation_.domain.begin());
}

bool Extensions::ofData(Term term) const {
    const std::optional<bool> truth = truthWithoutData(terms_, term);
    if (!truth || !interpretation_.hasNoData)
        throw NoValue({kNoDataValues});
    return *truth;
}

void Extensions::evaluate(Term root) {
    const auto isDone = [&](Term term) {
        const Kind kind = terms_.kind(term);
        return isConcept(kind) ? concepts_.contains(term) : !isRole(kind) || roles_.contains(term);
    };
    visitBottomUp(terms_, root, isDone, [&](Term term) {
        budget_.poll();
        if (isConcept(terms_.kind(term)))
            concepts_.emplace(term, computeConcept(term));
        else
            roles_.emplace(term, computeRole(term));
    });
}

Extensions::Members Extensions::computeConcept(Term term) {
    const Kind kind = terms_.kind(term);
    const std::span<const Term> arguments = terms_.arguments(term);
    Members members(size_, term == kTop || kind == Kind::And);
    switch (kind) {
    case Kind::Class:
        if (const auto found = interpretation_.concepts.find(term);
            found != interpretation_.concepts.end() && !isBuiltIn(term))
            for (const Element element : found->second)
                members[element] = true;
        return members;
    case Kind::Not:
        members = concepts_.at(arguments[0]);
        members.flip();
        return members;
    case Kind::And:
    case Kind::Or:
    case Kind::Implies:
        for (std::size_t position = 0; position < arguments.size(); ++position) {
            const Members& part = concepts_.at(arguments[position]);
            const bool deciding = kind == Kind::Or || (kind == Kind::Implies && position == 1);
            for (Element element = 0; element < size_; ++element)
                if (part[element] == deciding)
                    members[element] = kind != Kind::And;
        }
        return members;
    case Kind::OneOf:
        for (const Term individual : arguments)
            members[ofIndividual(individual)] = true;
        return members;
    case Kind::HasValue:
    case Kind::HasSelf: {
        const Relation& relation = roles_.at(arguments[0]);
        for (Element element = 0; element < size_; ++element)
            members[element] =
                relates(relation, element, kind == Kind::HasSelf ? element : ofIndividual(arguments[1]));
        return members;
    }
    case Kind::Some:
    case Kind::All:
    case Kind::AtLeast:
    case Kind::AtMost:
    case Kind::Exactly:
        return computeRestriction(term);
    ALCOVE_CASES_OF_DATA_RESTRICTIONS:
    ALCOVE_CASES_OF_FEATURE_PREDICATES:
    ALCOVE_CASES_BUT_CONCEPTS:
        break;
    }
    members.assign(size_, ofData(term));
    return members;
}

Extensions::Members Extensions::computeRestriction(Term term) {
    const Kind kind = terms_.kind(term);
    const Relation& relation = roles_.at(terms_.argument(term, 0));
    const Members& filler = concepts_.at(terms_.argument(term, 1));
    Members members(size_);
    for (Element element = 0; element < size_; ++element) {
        budget_.poll();
        const std::vector<Element>& successors = relation[element];
        const auto count = static_cast<std::size_t>(
            std::ranges::count_if(successors, [&](Element successor) { return filler[successor]; }));
        const std::size_t bound = kind == Kind::Some  ? 1
                                  : kind == Kind::All ? successors.size()
                                                      : terms_.number(term);
        members[element] = kind == Kind::AtMost    ? count <= bound
                           : kind == Kind::Exactly ? count == bound
                                                   : count >= bound;
    }
    return members;
}

Relation Extensions::computeRole(Term term) {
    const Kind kind = terms_.kind(term);
    if (term == kTopRole) {
        std::vector<Element> all(size_);
        std::iota(all.begin(), all.end(), Element{0});
        Relation everything(size_);
        for (std::vector<Element>& successors : everything) {
            budget_.poll();
            successors = all;
        }
        return everything;
    }
    if (kind == Kind::ObjectProperty) {
        const auto found = interpretation_.roles.find(term);
        const bool listed = found != interpretation_.roles.end() && term != kBottomRole;
        return listed ? relationOf(found->second, size_) : Relation(size_);
    }
    const std::span<const Term> arguments = terms_.arguments(term);
    if (arguments.empty())
        return identityOn(Members(size_, kind == Kind::Chain));
    if (kind == Kind::Identity)
        return identityOn(concepts_.at(arguments[0]));
    Relation result = roles_.at(arguments[0]);
    if (kind == Kind::Inverse)
        return converse(result);
    if (kind == Kind::Plus)
        return transitiveClosure(result, budget_);
    if (kind == Kind::Star)
        return unite(transitiveClosure(result, budget_), identityOn(Members(size_, true)));
    for (const Term next : arguments.subspan(1))
        result =
            kind == Kind::Chain ? compose(result, roles_.at(next), budget_) : unite(result, roles_.at(next));
    return result;
}

} // namespace alcove
