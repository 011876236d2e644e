// Repairs by size, as implicit hitting sets. The minimal repairs are the minimal hitting sets of all
// justifications (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in Description
// Logics", Section 4.3).
//
// Computing all justifications first may take too long. A minimal hitting set of those known so far is either
// a minimal repair, or misses a new justification, and then the hitting sets are listed anew.

#include "reasoner/explain/repairs.h"

#include "reasoner/explain/axiom_subsets.h"
#include "reasoner/explain/enumeration/hitting_sets.h"

#include <set>

namespace alcove {
namespace {

/// Removing axioms can only end entailments, so only a line that expects one can break.
class ExpectationGuard {
public:
    ExpectationGuard(const Explainer& explainer, Budget& budget) : kb_(explainer.kb()), budget_(budget) {
        for (std::size_t at = 0; at < kb_.queries.size(); ++at) {
            const Query& query = kb_.queries[at];
            const bool asksOfAxiom = query.question.type == Question::Type::Entailed;
            if (query.expects != (asksOfAxiom ? Query::Expects::Yes : Query::Expects::No))
                continue;
            const Claim claim = Claim::behind(query.question, *kb_.terms);
            if (explainer.whyUnsupported(claim.axiom))
                continue;
            std::vector<AxiomIndex> module = explainer.moduleOf(claim.axiom, budget);
            if (std::optional<Justification> found = justifyWithin(kb_, module, claim, budget).value)
                met_.push_back({at, claim, std::move(module), {std::move(*found)}});
        }
    }

    std::vector<std::size_t> brokenBy(const Repair& repair) {
        std::vector<std::size_t> broken;
        for (Expectation& expectation : met_) {
            if (std::ranges::any_of(expectation.justifications,
                                    [&](const Justification& known) { return areDisjoint(known, repair); }))
                continue;
            std::vector<AxiomIndex> left = expectation.module;
            std::erase_if(left, [&](AxiomIndex axiom) { return std::ranges::binary_search(repair, axiom); });
            if (std::optional<Justification> other =
                    justifyWithin(kb_, left, expectation.claim, budget_).value)
                expectation.justifications.push_back(std::move(*other));
            else
                broken.push_back(expectation.query);
        }
        return broken;
    }

private:
    struct Expectation {
        std::size_t query;
        Claim claim;
        std::vector<AxiomIndex> module;
        std::vector<Justification> justifications;
    };

    const KnowledgeBase& kb_;
    Budget& budget_;
    std::vector<Expectation> met_;
};

} // namespace

RepairSummary findRepairs(const Explainer& explainer, const RepairRequest& request,
                          const std::function<void(const RatedRepair&)>& onFound, Budget& budget) {
    const Claim& claim = request.claim;
    if (std::optional<Message> why = explainer.whyUnsupported(claim.axiom))
        throw Interrupted(std::move(*why));
    AxiomSubsets subsets(explainer.kb(), explainer.moduleOf(claim.axiom, budget), claim, budget);
    ExpectationGuard guard(explainer, budget);
    const Subset trusted = subsets.subsetOf(request.trusted);

    RepairSummary summary;
    std::vector<Subset> toHit;
    std::set<Subset> reported;
    auto guesses = std::make_unique<HittingSets>(toHit, budget);
    while (const std::optional<Subset> guess = guesses->next()) {
        if (reported.contains(*guess))
            continue;
        if (const std::optional<Subset> unhit = subsets.minimise(subsets.without(*guess))) {
            std::ranges::set_difference(*unhit, trusted, std::back_inserter(toHit.emplace_back()));
            guesses = std::make_unique<HittingSets>(toHit, budget, guess->size());
            continue;
        }
        summary.hasMore = reported.size() == request.limit;
        if (summary.hasMore)
            break;
        reported.insert(*guess);
        const Repair repair = subsets.axiomsOf(*guess);
        onFound({repair, guard.brokenBy(repair)});
    }
    summary.doubt = subsets.doubt() ? subsets.doubt() : explainer.whyUnsure(claim.axiom, budget);
    return summary;
}

} // namespace alcove
