// The classification of roles, reduced to that of concepts: with a new name M, r ⊑ s follows exactly if ∃r.M
// ⊑ ∃s.M does. Closing the stated inclusions would be quicker, but misses those that follow from chains,
// nominals or empty domains.

#include "reasoner/services/role_hierarchy.h"

#include "reasoner/analysis/module.h"
#include "reasoner/analysis/role_box.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/services/classification.h"
#include "reasoner/services/taxonomy.h"

namespace alcove {
namespace {

/// An "unknown" passes for a "no" only where the reasoner already says that its results may lack something.
bool isProved(Prover& prover, Term axiom, Budget& budget) {
    const Answer answer = prover.prove(goalsOf(*prover.terms(), axiom), budget);
    if (answer.verdict == Verdict::Unknown && prover.decidesFeatures(budget))
        throw Interrupted(answer.reason);
    return answer.verdict == Verdict::Yes;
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
        const auto entails = [&](Term axiom) { return isProved(prover, axiom, budget); };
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
            return !isProved(prover, terms.make(Kind::SubDataPropertyOf, {names[sub], names[super]}), budget);
        });
    }
    return buildHierarchy(names, subsumers, budget);
}

} // namespace

const Hierarchy& RoleHierarchy::of(Prover& prover, std::span<const Term> properties, Budget& budget) {
    if (!hierarchy_ || !stillHolds(prover, properties, budget)) {
        hierarchy_.reset();
        Terms& terms = *prover.terms();
        module_.clear();
        for (const std::uint32_t position : extractModule(terms, prover.axioms(), properties, budget))
            module_.push_back(prover.axioms()[position]);
        std::vector<Term> axioms = module_;
        for (const Term property : properties)
            axioms.push_back(terms.make(Kind::Declaration, {property}));
        Prover own = prover.over(std::move(axioms));
        // The whole may be known to be consistent already.
        Prover& used = module_.size() * 2 > prover.axioms().size() ? prover : own;
        hierarchy_ = (kind_ == Kind::ObjectProperty ? objectPropertyHierarchy : dataPropertyHierarchy)(
            terms, used, used.axioms(), properties, budget);
        properties_.assign(properties.begin(), properties.end());
    }
    axioms_ = prover.axioms();
    return *hierarchy_;
}

bool RoleHierarchy::stillHolds(const Prover& prover, std::span<const Term> properties, Budget& budget) const {
    const Terms& terms = *prover.terms();
    const AxiomChange change = changeBetween(terms, axioms_, prover.axioms());
    if (!std::ranges::equal(properties, properties_) ||
        changeBetween(terms, change.removed, module_).added.size() != module_.size())
        return false;
    std::vector<Term> candidates = module_;
    candidates.insert(candidates.end(), change.added.begin(), change.added.end());
    return change.added.empty() ||
           std::ranges::all_of(extractModule(terms, candidates, properties, budget),
                               [&](std::uint32_t position) { return position < module_.size(); });
}

} // namespace alcove
