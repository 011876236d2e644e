#include "reasoner/engines/finite/relaxation.h"

#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::finite {

Relaxation::Relaxation(Terms& terms, std::span<const Term> original, Budget& budget) : terms_(terms) {
    for (const Term axiom : original) {
        const std::optional<std::vector<ConceptInclusion>> inclusions = asConceptInclusions(terms, axiom);
        if (!inclusions) {
            axioms.push_back(axiom);
            continue;
        }
        for (const ConceptInclusion& inclusion : *inclusions) {
            const auto [sub, super] = relaxed(inclusion, budget);
            axioms.push_back(terms.make(Kind::SubClassOf, {sub, super}));
        }
        if (terms.kind(axiom) == Kind::ObjectPropertyAssertion) {
            const std::span<const Term> parts = terms.arguments(axiom);
            const Term back =
                terms.make(Kind::Some, {terms.make(Kind::Inverse, {parts[0]}), conceptOf(parts[1])});
            axioms.push_back(terms.make(Kind::SubClassOf, {conceptOf(parts[2]), back}));
        }
    }
    for (const Term term : subterms(terms, original))
        if (isIndividual(terms.kind(term)))
            axioms.push_back(terms.make(Kind::ClassAssertion, {conceptOf(term), term}));
}

ConceptInclusion Relaxation::relaxed(const ConceptInclusion& inclusion, Budget& budget) {
    return {relaxed(inclusion.sub, budget), relaxed(inclusion.super, budget)};
}

Term Relaxation::relaxed(Term conceptTerm, Budget& budget) {
    absl::flat_hash_map<Term, Term> done;
    visitBottomUp(
        terms_, conceptTerm, [&](Term term) { return done.contains(term); },
        [&](Term term) {
            budget.poll();
            std::vector<Term> parts;
            for (const Term part : terms_.arguments(term))
                parts.push_back(done.at(part));
            const Kind kind = terms_.kind(term);
            const Kind replacement = kind == Kind::OneOf      ? Kind::Or
                                     : kind == Kind::HasValue ? Kind::Some
                                                              : kind;
            const Term result = isIndividual(kind) ? conceptOf(term)
                                : parts.empty()    ? term
                                                   : terms_.make(replacement, parts, terms_.number(term));
            done.emplace(term, result);
        });
    return done.at(conceptTerm);
}

Term Relaxation::conceptOf(Term individual) {
    return internalName(terms_, Kind::Class, "like", indexOf(individual));
}

} // namespace alcove::finite
