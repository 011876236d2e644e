// Equality of individuals, by conflict-driven branching.
//
// Without unique names, an at-most restriction may force two individuals to be one element. Trying every
// partition of the individuals would be hopeless. So all are taken to differ, and a failure names the pairs
// in its unsatisfiable core. The k-th branch merges the k-th pair and keeps the earlier ones apart.

#include "reasoner/engines/regular/abox_search.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::pdl {

bool AboxSearch::keepsApart(std::span<const Individual> representativeOf,
                            std::span<const IndividualPair> apart) const {
    for (const std::vector<Individual>& group : abox_.different) {
        absl::flat_hash_set<Individual> elements;
        for (const Individual member : group)
            if (!elements.insert(representativeOf[member]).second)
                return false;
    }
    return std::ranges::none_of(apart, [&](const IndividualPair& pair) {
        return representativeOf[pair.first] == representativeOf[pair.second];
    });
}

const Quotient* AboxSearch::solve(const Quotient::Supposition& supposed, Budget& budget) {
    if (lastMerged_ && lastMerged_->solve(supposed, trees_, budget))
        return lastMerged_.get();
    struct Choice {
        std::vector<IndividualPair> same;
        std::vector<IndividualPair> apart;
    };
    for (std::vector<Choice> open{{abox_.same}}; !open.empty();) {
        budget.check();
        Choice choice = std::move(open.back());
        open.pop_back();
        std::vector<Individual> representativeOf = representatives(abox_.individuals.size(), choice.same);
        if (!keepsApart(representativeOf, choice.apart))
            continue;
        std::unique_ptr<Quotient> merged;
        std::unique_ptr<Quotient>& quotient = choice.same.size() == abox_.same.size() ? unmerged_ : merged;
        if (!quotient)
            quotient = std::make_unique<Quotient>(rules_, abox_, std::move(representativeOf), budget);
        if (quotient->solve(supposed, trees_, budget))
            return merged ? (lastMerged_ = std::move(merged)).get() : unmerged_.get();
        metCycle_ = metCycle_ || quotient->metCycle();
        const auto first = static_cast<std::ptrdiff_t>(open.size());
        for (const IndividualPair& pair : quotient->pairsInCore()) {
            open.emplace_back(choice).same.push_back(pair);
            choice.apart.push_back(pair);
        }
        std::reverse(open.begin() + first, open.end());
    }
    return nullptr;
}

} // namespace alcove::pdl
