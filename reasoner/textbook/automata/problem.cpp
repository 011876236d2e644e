#include "reasoner/textbook/automata/problem.h"

#include "reasoner/base/union_find.h"
#include "reasoner/kb/kind_groups.h"
#include "reasoner/textbook/fragment.h"

#include <absl/container/flat_hash_set.h>

#include <map>

namespace alcove::procedures::automata {
namespace {

std::optional<Term> soleIndividual(const Terms& terms, Term conceptTerm) {
    return terms.kind(conceptTerm) == Kind::OneOf && terms.arguments(conceptTerm).size() == 1
               ? std::optional(terms.argument(conceptTerm, 0))
               : std::nullopt;
}

/// Assertions that say that the goal fails, the first of them about the element where it does.
std::vector<Term> denialOf(Terms& terms, const ConceptInclusion& goal) {
    const auto instance = [&](Term conceptTerm, Term individual) {
        return terms.make(Kind::ClassAssertion, {conceptTerm, individual});
    };
    const auto negation = [&](Term conceptTerm) { return terms.make(Kind::Not, {conceptTerm}); };
    const auto [sub, super] = goal;
    if (const std::optional<Term> subject = soleIndividual(terms, sub)) {
        if (const std::optional<Term> other = soleIndividual(terms, super))
            return {instance(kTop, *subject), terms.make(Kind::DifferentIndividuals, {*subject, *other})};
        if (terms.kind(super) == Kind::HasValue)
            return {instance(kTop, *subject),
                    terms.make(Kind::NegativeObjectPropertyAssertion,
                               {terms.argument(super, 0), *subject, terms.argument(super, 1)})};
        return {instance(negation(super), *subject)};
    }
    const std::span<const Term> both = terms.arguments(sub);
    if (super == kBottom && terms.kind(sub) == Kind::And && both.size() == 2) {
        if (const std::optional<Term> subject = soleIndividual(terms, both[0])) {
            if (const std::optional<Term> other = soleIndividual(terms, both[1]))
                return {instance(kTop, *subject), terms.make(Kind::SameIndividual, {*subject, *other})};
            if (terms.kind(both[1]) == Kind::HasValue)
                return {instance(kTop, *subject),
                        terms.make(Kind::ObjectPropertyAssertion,
                                   {terms.argument(both[1], 0), *subject, terms.argument(both[1], 1)})};
        }
    }
    return {instance(super == kBottom ? sub
                     : sub == kTop    ? negation(super)
                                      : terms.make(Kind::And, {sub, negation(super)}),
                     internalName(terms, Kind::AnonymousIndividual, "x"))};
}

std::optional<Term> partOutsideAlc(Terms& terms, Term axiom, Budget& budget) {
    const auto isAlc = [&](Term term) {
        const Kind kind = terms.kind(term);
        return kind == Kind::Class || isBooleanOperator(kind) || kind == Kind::Some || kind == Kind::All ||
               isRoleName(terms, term);
    };
    const Kind kind = terms.kind(axiom);
    if (kind == Kind::SameIndividual || kind == Kind::DifferentIndividuals || !isLogicalAxiom(kind))
        return std::nullopt;
    if (isAssertion(kind))
        return firstPartOutside(terms, terms.argument(axiom, 0), isAlc, budget);
    const bool isAboutConcepts =
        isConceptAxiom(kind) || kind == Kind::ObjectPropertyDomain || kind == Kind::ObjectPropertyRange;
    if (!isAboutConcepts)
        return axiom;
    for (const Term side : terms.arguments(axiom))
        if (const std::optional<Term> part = firstPartOutside(terms, side, isAlc, budget))
            return part;
    return std::nullopt;
}

void putInOrder(ConceptSet& set) {
    std::ranges::sort(set);
    set.erase(std::unique(set.begin(), set.end()), set.end());
}

/// The classes of individuals that are said to be the same.
class Equalities {
public:
    Equalities(const Terms& terms, std::span<const Term> assertions) {
        for (const Term assertion : assertions) {
            if (terms.kind(assertion) != Kind::SameIndividual)
                continue;
            for (const Term individual : terms.arguments(assertion)) {
                const std::uint32_t first = classOf(terms.argument(assertion, 0));
                classes_.unite(first, classOf(individual));
            }
        }
    }

    std::uint32_t classOf(Term individual) {
        const auto [entry, isNew] = numbers_.try_emplace(individual);
        if (isNew)
            entry->second = classes_.add();
        return classes_.find(entry->second);
    }

private:
    absl::flat_hash_map<Term, std::uint32_t> numbers_;
    UnionFind classes_;
};

} // namespace

std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget) {
    for (const ConceptInclusion& goal : goals)
        for (const Term assertion : denialOf(terms, goal))
            if (const std::optional<Term> part = partOutsideAlc(terms, assertion, budget))
                return questionOutside(terms, *part, "ALC");
    for (const Term axiom : axioms)
        if (const std::optional<Term> part = partOutsideAlc(terms, axiom, budget))
            return axiomOutside(terms, *part, axiom, "ALC");
    return std::nullopt;
}

std::vector<Universal> universalsOf(Terms& terms, std::span<const Term> axioms, Budget& budget) {
    calculus::NormalForms normal(terms, budget);
    std::vector<Universal> universals;
    for (const Term axiom : axioms) {
        if (isAssertion(terms.kind(axiom)))
            continue;
        for (const auto& [sub, super] :
             asConceptInclusions(terms, axiom).value_or(std::vector<ConceptInclusion>()))
            universals.push_back({sub == kTop        ? normal.of(super)
                                  : super == kBottom ? normal.ofNegation(sub)
                                                     : normal.of(terms.make(Kind::Implies, {sub, super})),
                                  axiom});
    }
    return universals;
}

Abox::Abox(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& goal, Budget& budget) {
    std::vector<Term> assertions = denialOf(terms, goal);
    std::ranges::copy_if(axioms, std::back_inserter(assertions),
                         [&](Term axiom) { return isAssertion(terms.kind(axiom)); });
    Equalities equalities(terms, assertions);
    absl::flat_hash_map<std::uint32_t, std::size_t> positions;
    absl::flat_hash_set<Term> listed;
    const auto positionOf = [&](Term name) {
        const auto [entry, isNew] = positions.try_emplace(equalities.classOf(name), individuals.size());
        if (isNew)
            individuals.emplace_back();
        if (!isInternalName(terms, name) && listed.insert(name).second)
            individuals[entry->second].names.push_back(name);
        return entry->second;
    };

    calculus::NormalForms normal(terms, budget);
    absl::flat_hash_set<std::tuple<Term, std::size_t, std::size_t>> linked;
    std::map<std::tuple<Term, std::size_t, std::size_t>, Term> denied;
    for (const Term assertion : assertions) {
        budget.poll();
        const Kind kind = terms.kind(assertion);
        const std::span<const Term> parts = terms.arguments(assertion);
        std::vector<std::size_t> about;
        for (const Term part : parts)
            if (isIndividual(terms.kind(part)))
                about.push_back(positionOf(part));
        if (kind == Kind::ClassAssertion)
            individuals[about[0]].concepts.push_back(normal.of(parts[0]));
        else if (kind == Kind::NegativeObjectPropertyAssertion)
            denied[{parts[0], about[0], about[1]}] = assertion;
        else if (kind == Kind::ObjectPropertyAssertion && linked.emplace(parts[0], about[0], about[1]).second)
            links.push_back({parts[0], about[0], about[1]});
        std::ranges::sort(about);
        if (kind == Kind::DifferentIndividuals && std::ranges::adjacent_find(about) != about.end())
            contradicted = assertion;
    }
    for (const auto& [link, assertion] : denied)
        if (linked.contains(link))
            contradicted = assertion;
    for (Individual& individual : individuals)
        putInOrder(individual.concepts);
}

ConceptSet requirementOf(const Terms& terms, const ConceptSet& set, Term existential) {
    ConceptSet requirement{terms.argument(existential, 1)};
    for (const Term term : set)
        if (terms.kind(term) == Kind::All && terms.argument(term, 0) == terms.argument(existential, 0))
            requirement.push_back(terms.argument(term, 1));
    putInOrder(requirement);
    return requirement;
}

} // namespace alcove::procedures::automata
