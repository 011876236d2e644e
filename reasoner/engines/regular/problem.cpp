#include "reasoner/engines/regular/problem.h"

namespace alcove::pdl {
namespace {

constexpr MessageType kHasRoleTrait =
    messageType("alcqi-role-trait", "this method does not decide disjoint and asymmetric roles");
constexpr MessageType kHasOtherAxiom =
    messageType("alcqi-other-axiom", "this method does not decide keys, rules and axioms about data");
constexpr MessageType kRegularRoleAxiom =
    messageType("alcqi-role-axiom", "this method does not decide role axioms about regular roles");

/// More are made disjoint through unions, which takes linear space.
constexpr std::size_t kMostDisjointInPairs = 30;

std::vector<Term> withGoal(std::span<const Term> axioms, const ConceptInclusion& goal) {
    std::vector<Term> roots(axioms.begin(), axioms.end());
    roots.insert(roots.end(), {goal.sub, goal.super});
    return roots;
}

} // namespace

Problem::Problem(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& refuted, Budget& budget)
    : roles(terms, withGoal(axioms, refuted), budget), closure(terms, roles), terms_(terms) {
    assertThat(individualOf(internalName(terms, Kind::NamedIndividual, "x")),
               counterexampleOf(terms, refuted), budget);
    for (const Term axiom : axioms)
        read(axiom, budget);
    for (const auto& [individual, name] : closure.nominalNames())
        abox.facts.push_back({individualOf(individual), name});
    closure.findLoops();
    if (!gap)
        gap = roles.gap ? roles.gap : closure.gap;
}

Individual Problem::individualOf(Term name) {
    const auto [place, isNew] = positions_.emplace(name, abox.individuals.size());
    if (isNew)
        abox.individuals.push_back(name);
    return place->second;
}

void Problem::include(Term sub, Term super, Budget& budget) {
    if (terms_.kind(sub) == Kind::OneOf) {
        for (const Term individual : terms_.arguments(sub))
            assertThat(individualOf(individual), super, budget);
    } else {
        tbox.push_back(closure.add(terms_.make(Kind::Implies, {sub, super}), budget));
    }
}

void Problem::assertThat(Individual individual, Term conceptTerm, Budget& budget) {
    const auto isNominal = [&](Term term) {
        return terms_.kind(term) == Kind::OneOf && terms_.arguments(term).size() == 1;
    };
    for (std::vector<Term> open{conceptTerm}; !open.empty();) {
        const Term term = open.back();
        open.pop_back();
        const Kind kind = terms_.kind(term);
        const std::span<const Term> parts = terms_.arguments(term);
        const bool isEdge = (kind == Kind::HasValue || (kind == Kind::Some && isNominal(parts[1]))) &&
                            isPlainRole(terms_, parts[0]);
        if (kind == Kind::And) {
            open.insert(open.end(), parts.rbegin(), parts.rend());
        } else if (isNominal(term)) {
            abox.same.emplace_back(individual, individualOf(parts[0]));
        } else if (isEdge) {
            const Term to = kind == Kind::HasValue ? parts[1] : terms_.argument(parts[1], 0);
            abox.edges.push_back({individual, individualOf(to), roles.at(parts[0])});
        } else if (const FormulaId formula = closure.add(term, budget); closure[formula].term != kTop) {
            abox.facts.push_back({individual, formula});
        }
    }
}

void Problem::read(Term axiom, Budget& budget) {
    budget.poll();
    const Kind kind = terms_.kind(axiom);
    const std::span<const Term> parts = terms_.arguments(axiom);
    switch (kind) {
    case Kind::SubObjectPropertyOf:
    case Kind::EquivalentObjectProperties:
    case Kind::InverseObjectProperties:
    case Kind::SymmetricObjectProperty:
    case Kind::TransitiveObjectProperty:
        for (const Term& part : parts) {
            const bool isChain = kind == Kind::SubObjectPropertyOf && &part == parts.data() &&
                                 terms_.kind(part) == Kind::Chain;
            for (const Term role : isChain ? terms_.arguments(part) : std::span(&part, 1))
                if (!isPlainRole(terms_, role))
                    gap = Message{kRegularRoleAxiom};
        }
        return;
    case Kind::DisjointObjectProperties:
    case Kind::AsymmetricObjectProperty:
        gap = Message{kHasRoleTrait};
        return;
    case Kind::DifferentIndividuals:
        abox.different.emplace_back();
        for (const Term name : parts)
            abox.different.back().push_back(individualOf(name));
        return;
    case Kind::NegativeObjectPropertyAssertion:
        assertThat(individualOf(parts[1]),
                   terms_.make(Kind::Not, {terms_.make(Kind::HasValue, {parts[0], parts[2]})}), budget);
        return;
    case Kind::DisjointClasses:
        if (parts.size() > kMostDisjointInPairs)
            break;
        for (std::size_t second = 1; second < parts.size(); ++second)
            for (const Term first : parts.first(second))
                include(first, terms_.make(Kind::Not, {parts[second]}), budget);
        return;
    default:
        break;
    }
    if (!isLogicalAxiom(kind))
        return;
    const std::optional<std::vector<ConceptInclusion>> inclusions = asConceptInclusions(terms_, axiom);
    if (!inclusions)
        gap = Message{kHasOtherAxiom};
    for (const auto& [sub, super] : inclusions.value_or(std::vector<ConceptInclusion>()))
        include(sub, super, budget);
}

Term counterexampleOf(Terms& terms, const ConceptInclusion& inclusion) {
    if (inclusion.super == kBottom)
        return inclusion.sub;
    const Term denied = terms.make(Kind::Not, {inclusion.super});
    return inclusion.sub == kTop ? denied : terms.make(Kind::And, {inclusion.sub, denied});
}

std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  std::span<const ConceptInclusion> goals, Budget& budget) {
    for (const ConceptInclusion& goal : goals)
        if (const Problem problem(terms, axioms, goal, budget); problem.gap)
            return problem.gap;
    return std::nullopt;
}

} // namespace alcove::pdl
