// The rules for p-admissible concrete domains (Baader, Brandt and Lutz 2005, CR7 and CR8), also used for the
// data ranges of OWL 2 EL.
//
// In a convex domain, a conjunction that implies a disjunction implies one of its disjuncts. So a solver is
// asked about one predicate at a time, and no reasoning by cases is needed.

#include "reasoner/engines/saturation/concrete_rules.h"

#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/kb/traversal.h"

namespace alcove::saturation {

bool ConcreteRules::isValueOf(const Value& value, Role role) const {
    return std::ranges::any_of(value.roles, [&](Role own) { return index_.roles.isSub(own, role); });
}

std::vector<ConcreteRules::Value> ConcreteRules::valuesOf(std::span<const Term> restrictions) const {
    std::vector<Value> values;
    for (const Term restriction : restrictions) {
        const Role role = index_.roles.at(terms_.argument(restriction, 0));
        values.push_back({{role}, {{terms_.argument(restriction, 1)}}});
        for (const Term range : index_.ranges[role])
            values.back().constraints.push_back({range});
    }
    for (const Role functional : index_.functionalDataRoles) {
        const auto same = std::stable_partition(
            values.begin(), values.end(), [&](const Value& value) { return !isValueOf(value, functional); });
        if (same == values.end())
            continue;
        Value& one = *same;
        for (const Value& other : std::span(same + 1, values.end())) {
            one.roles.insert(one.roles.end(), other.roles.begin(), other.roles.end());
            one.constraints.insert(one.constraints.end(), other.constraints.begin(), other.constraints.end());
        }
        values.erase(same + 1, values.end());
    }
    return values;
}

std::size_t ConcreteRules::countValues(std::span<const Atom> held, Role role) const {
    return std::ranges::count_if(held, [&](Atom atom) {
        return index_.roles.isSub(index_.roles.at(terms_.argument(index_.atoms[atom].term, 0)), role);
    });
}

// A range of OWL 2 EL is an intersection, so it has a single value just where a literal stands in it.
std::vector<std::uint32_t> ConcreteRules::fixedValues(std::span<const Atom> held, Role role) {
    std::vector<Term> restrictions;
    for (const Atom atom : held)
        if (index_.atoms[atom].special == Index::Special::Value)
            restrictions.push_back(index_.atoms[atom].term);
    std::vector<std::uint32_t> ids;
    for (const Value& value : valuesOf(restrictions))
        if (isValueOf(value, role))
            for (const DataProblem::Constraint& constraint : value.constraints)
                for (const Term part : subterms(terms_, constraint.range))
                    if (terms_.kind(part) == Kind::Literal)
                        ids.push_back(solver_.valueId(part));
    return ids;
}

// Concrete clash (CR7):  X ⊑ p₁ … X ⊑ pₙ   p₁ ∧ … ∧ pₙ is unsatisfiable
//                        ──────────────────────────────────────────────
//                                            X ⊑ ⊥
//
// Concrete implication (CR8):  X ⊑ p₁ … X ⊑ pₙ   p₁ ∧ … ∧ pₙ implies q
//                              ───────────────────────────────────────  where q occurs on a left side
//                                               X ⊑ q
std::vector<Atom> ConcreteRules::consequences(std::span<const Atom> held, Budget& budget) {
    std::vector<Term> predicates;
    std::vector<Term> restrictions;
    for (const Atom atom : held)
        (index_.atoms[atom].special == Index::Special::Feature ? predicates : restrictions)
            .push_back(index_.atoms[atom].term);

    std::vector<Atom> implied;
    if (!predicates.empty()) {
        const FeatureConjunction conjunction(terms_, predicates);
        if (!conjunction.isSatisfiable())
            return {kBottomAtom};
        for (const Atom sought : index_.soughtFeatures) {
            budget.poll();
            if (conjunction.implies(index_.atoms[sought].term))
                implied.push_back(sought);
        }
    }
    for (const Value& value : valuesOf(restrictions)) {
        DataProblem problem{{value.constraints}};
        if (!solver_.isSatisfiable(problem, budget))
            return {kBottomAtom};
        DataProblem avoidingTheRest = problem;
        for (const Atom sought : index_.soughtValues) {
            budget.poll();
            const std::span<const Term> parts = terms_.arguments(index_.atoms[sought].term);
            if (!isValueOf(value, index_.roles.at(parts[0])))
                continue;
            problem.variables[0].push_back({parts[1], true});
            if (parts[1] == kAnyLiteral || !solver_.isSatisfiable(problem, budget))
                implied.push_back(sought);
            else
                avoidingTheRest.variables[0].push_back({parts[1], true});
            problem.variables[0].pop_back();
        }
        // Outside EL, several ranges can cover one that none of them includes.
        if (index_.onlyBounds && avoidingTheRest.variables[0].size() > value.constraints.size() + 1 &&
            !solver_.isSatisfiable(avoidingTheRest, budget))
            implied.push_back(kUnsettledAtom);
    }
    return implied;
}

} // namespace alcove::saturation
