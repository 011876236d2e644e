#include "reasoner/services/features.h"

#include "reasoner/datatypes/feature_solver.h"
#include "reasoner/engines/saturation/engine.h"
#include "reasoner/engines/saturation/fragment.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace alcove {
namespace {

/// Lemmas are optional, and their number grows with the square of this.
constexpr std::size_t kMostPredicatesForLemmas = 200;

} // namespace

std::vector<Term> featurePredicatesIn(const Terms& terms, std::span<const Term> roots) {
    std::vector<Term> found = subterms(terms, roots);
    std::erase_if(found, [&](Term term) { return !isFeaturePredicate(terms.kind(term)); });
    return found;
}

std::vector<Term> partlyUsedFeatureAxioms(Terms& terms, std::span<const Term> axioms, Budget& budget) {
    absl::flat_hash_set<Term> features;
    for (const Term predicate : featurePredicatesIn(terms, axioms))
        for (const Term part : terms.arguments(predicate))
            if (terms.kind(part) == Kind::DataProperty)
                features.insert(part);
    if (features.empty())
        return {};
    const auto usesAsOwlProperty = [&](Term term) {
        const Kind kind = terms.kind(term);
        return !isFeaturePredicate(kind) && kind != Kind::Declaration &&
               std::ranges::any_of(terms.arguments(term), [&](Term part) { return features.contains(part); });
    };
    if (std::ranges::none_of(subterms(terms, axioms), usesAsOwlProperty) &&
        saturation::areElAxioms(terms, axioms) && saturation::chainsRespectRanges(terms, axioms, budget))
        return {};
    std::vector<Term> partlyUsed;
    std::ranges::copy_if(axioms, std::back_inserter(partlyUsed), [&](Term axiom) {
        return !featurePredicatesIn(terms, std::span(&axiom, 1)).empty();
    });
    return partlyUsed;
}

std::vector<Term> featureLemmas(Terms& terms, std::span<const Term> predicates, Budget& budget) {
    std::vector<Term> lemmas;
    predicates = predicates.first(std::min(predicates.size(), kMostPredicatesForLemmas));
    for (const Term first : predicates) {
        const FeatureConjunction alone(terms, std::span(&first, 1));
        for (const Term second : predicates) {
            budget.check();
            if (!FeatureConjunction(terms, std::array{first, second}).isSatisfiable())
                lemmas.push_back(terms.make(Kind::DisjointClasses, {first, second}));
            else if (first != second && alone.implies(second))
                lemmas.push_back(terms.make(Kind::SubClassOf, {first, second}));
        }
    }
    return lemmas;
}

} // namespace alcove
