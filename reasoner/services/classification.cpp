// Incremental classification. After a change, a class keeps its subsumers unless the change can influence it
// (analysis/influence.cpp), and only the module of the others is classified again. The saturation does not
// need this: it retracts its own conclusions.

#include "reasoner/services/classification.h"

#include "reasoner/services/features.h"
#include "reasoner/services/taxonomy.h"

namespace alcove {

std::vector<Term> withBounds(Term top, Term bottom, std::span<const Term> names) {
    std::vector<Term> all{top, bottom};
    all.insert(all.end(), names.begin(), names.end());
    return all;
}

Classification::Classification(Prover& prover, std::span<const Term> classes, std::vector<Term> individuals)
    : prover_(prover) {
    update(classes, std::move(individuals));
}

void Classification::update(std::span<const Term> classes, std::vector<Term> individuals) {
    if (current_.hierarchy)
        earlier_ = std::move(current_);
    current_ = {withBounds(kTop, kBottom, classes), std::move(individuals)};
}

const Hierarchy& Classification::hierarchy(Budget& budget) {
    if (current_.hierarchy)
        return *current_.hierarchy;
    budget.report({kClassifying});
    bool done = false;
    if (earlier_) {
        const AxiomChange change = changeBetween(*prover_.terms(), earlier_->axioms, prover_.axioms());
        if (change.isEmpty() && earlier_->classes == current_.classes &&
            earlier_->individuals == current_.individuals) {
            std::swap(current_, *earlier_);
            current_.results.derived = 0;
        } else {
            done = classifyInfluenced(*earlier_, change, budget);
        }
    }
    if (!current_.hierarchy) {
        if (!done)
            current_.results = classifyAfresh(prover_, current_.classes, budget);
        current_.axioms = prover_.axioms();
        current_.hierarchy = current_.results.consistent
                                 ? buildHierarchy(current_.classes, current_.results.subsumers, budget)
                                 : inconsistentHierarchy(current_.classes);
    }
    earlier_.reset();
    return *current_.hierarchy;
}

// The saturation keeps its own conclusions. With features, a result also depends on the engine that found it.
bool Classification::classifyInfluenced(const Revision& earlier, const AxiomChange& change, Budget& budget) {
    const Terms& terms = *prover_.terms();
    if (!earlier.results.consistent || prover_.options().method != Method::Auto || prover_.isEl() ||
        !featurePredicatesIn(terms, prover_.axioms()).empty() ||
        !featurePredicatesIn(terms, change.removed).empty())
        return false;
    std::optional<std::vector<Term>> influenced = namesInfluencedBy(terms, change, prover_.axioms(), budget);
    if (!influenced)
        return false;
    std::ranges::sort(*influenced);
    const Renumbering renumbered(terms, earlier.classes, current_.classes);
    std::vector<Subsumers> known(current_.classes.size());
    for (std::uint32_t position = 0; position < earlier.classes.size(); ++position)
        if (const std::optional<std::uint32_t> target = renumbered[position];
            target && !std::ranges::binary_search(*influenced, earlier.classes[position]))
            known[*target] = renumbered(earlier.results.subsumers[position]);
    current_.results = std::ranges::any_of(known, &Subsumers::empty)
                           ? classifyRest(prover_, current_.classes, std::move(known), budget)
                           : ClassResults{true, std::move(known)};
    if (earlier.types && earlier.individuals == current_.individuals) {
        current_.types.emplace();
        std::ranges::transform(*earlier.types, std::back_inserter(*current_.types), std::cref(renumbered));
    }
    return true;
}

const Realisation& Classification::realisation(Budget& budget) {
    const Hierarchy& classes = hierarchy(budget);
    if (current_.realisation)
        return *current_.realisation;
    if (!classes.consistent || current_.individuals.empty())
        return current_.realisation.emplace();
    const std::vector<Subsumers>& subsumers = current_.results.subsumers;
    if (!current_.types)
        current_.types =
            prover_.engine(budget).realise(current_.individuals, current_.classes, subsumers, budget);
    return current_.realisation.emplace(buildRealisation(current_.individuals, *current_.types,
                                                         current_.classes, subsumers, classes, budget));
}

} // namespace alcove
