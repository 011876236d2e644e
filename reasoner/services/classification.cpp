#include "reasoner/services/classification.h"

#include "reasoner/analysis/role_box.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/services/taxonomy.h"

namespace alcove {
namespace {

std::vector<Term> withBounds(Term top, Term bottom, std::span<const Term> names) {
    std::vector<Term> all{top, bottom};
    all.insert(all.end(), names.begin(), names.end());
    return all;
}

/// The subsumers of a new class for each property, defined by `restriction`. The first two stay ⊤ and ⊥.
template <typename Restriction>
std::vector<Subsumers> classifyThroughClasses(Terms& terms, const Prover& prover,
                                              std::span<const Term> properties, Restriction restriction,
                                              Budget& budget) {
    std::vector<Term> classes{kTop, kBottom};
    std::vector<Term> definitions;
    for (const Term property : properties) {
        classes.push_back(internalName(terms, Kind::Class, "has-property", classes.size()));
        definitions.push_back(terms.make(Kind::EquivalentClasses, {classes.back(), restriction(property)}));
    }
    return prover.with(definitions).engine(budget).classify(classes, budget);
}

} // namespace

Classification::Classification(Prover& prover, std::span<const Term> classes, std::vector<Term> individuals)
    : prover_(prover), classes_(withBounds(kTop, kBottom, classes)), individuals_(std::move(individuals)) {}

const Hierarchy& Classification::hierarchy(Budget& budget) {
    if (hierarchy_)
        return *hierarchy_;
    budget.report({kClassifying});
    DecisionEngine& engine = prover_.engine(budget);
    if (!engine.isConsistent(budget))
        return hierarchy_.emplace(inconsistentHierarchy(classes_));
    subsumers_ = engine.classify(classes_, budget);
    return hierarchy_.emplace(buildHierarchy(classes_, subsumers_, budget));
}

const Realisation& Classification::realisation(Budget& budget) {
    if (realisation_)
        return *realisation_;
    const Hierarchy& classes = hierarchy(budget);
    if (!classes.consistent || individuals_.empty())
        return realisation_.emplace();
    const std::vector<Subsumers> types =
        prover_.engine(budget).realise(individuals_, classes_, subsumers_, budget);
    return realisation_.emplace(buildRealisation(individuals_, types, classes_, subsumers_, classes, budget));
}

// r ⊑ s exactly if ∃r.M ⊑ ∃s.M for a new name M.
Hierarchy objectPropertyHierarchy(Terms& terms, Prover& prover, std::span<const Term> axioms,
                                  std::span<const Term> properties, Budget& budget) {
    const std::vector<Term> names = withBounds(kTopRole, kBottomRole, properties);
    if (!prover.engine(budget).isConsistent(budget))
        return inconsistentHierarchy(names);
    const Term mark = internalName(terms, Kind::Class, "mark");
    std::vector<Subsumers> subsumers = classifyThroughClasses(
        terms, prover, properties,
        [&](Term role) {
            return terms.make(Kind::Some, {role, mark});
        },
        budget);

    // Without the top role or nominals, two copies of a model are a model, in which no role links all pairs.
    const auto reachesEverywhere = [&](Term term) {
        return term == kTopRole || terms.kind(term) == Kind::OneOf || terms.kind(term) == Kind::HasValue;
    };
    if (std::ranges::any_of(subterms(terms, axioms), reachesEverywhere)) {
        const auto entails = [&](Term axiom) {
            return prover.prove(goalsOf(terms, axiom), budget).verdict == Verdict::Yes;
        };
        for (std::uint32_t position = kBottomPosition + 1; position < names.size(); ++position)
            if (entails(terms.make(Kind::ReflexiveObjectProperty, {names[position]})) &&
                entails(terms.make(Kind::SubObjectPropertyOf, {kTopRole, names[position]})))
                subsumers[kTopPosition].push_back(position);
    }
    return buildHierarchy(names, subsumers, budget);
}

// p ⊑ q needs ∃p ⊑ ∃q, which leaves few pairs to prove.
Hierarchy dataPropertyHierarchy(Terms& terms, Prover& prover, std::span<const Term> axioms,
                                std::span<const Term> properties, Budget& budget) {
    const std::vector<Term> names = withBounds(kTopDataProperty, kBottomDataProperty, properties);
    if (!prover.engine(budget).isConsistent(budget))
        return inconsistentHierarchy(names);
    std::vector<Subsumers> subsumers = classifyThroughClasses(
        terms, prover, properties,
        [&](Term property) {
            return terms.make(Kind::DataSome, {property, kAnyLiteral});
        },
        budget);
    const RoleBox stated(terms, axioms, budget);
    subsumers[kTopPosition] = {kTopPosition};
    for (std::uint32_t sub = kBottomPosition + 1; sub < names.size(); ++sub) {
        std::erase_if(subsumers[sub], [&](std::uint32_t super) {
            if (super <= kBottomPosition || stated.isSub(stated.at(names[sub]), stated.at(names[super])))
                return false;
            return prover
                       .prove(goalsOf(terms, terms.make(Kind::SubDataPropertyOf, {names[sub], names[super]})),
                              budget)
                       .verdict != Verdict::Yes;
        });
    }
    return buildHierarchy(names, subsumers, budget);
}

} // namespace alcove
