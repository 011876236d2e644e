#include "reasoner/engines/regular/abox_search.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::pdl {

bool AboxSearch::keepsApart(std::span<const Individual> leaders,
                            std::span<const IndividualPair> apart) const {
    for (const std::vector<Individual>& group : abox_.different) {
        absl::flat_hash_set<Individual> elements;
        for (const Individual member : group)
            if (!elements.insert(leaders[member]).second)
                return false;
    }
    return std::ranges::none_of(
        apart, [&](const IndividualPair& pair) { return leaders[pair.first] == leaders[pair.second]; });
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
        std::vector<Individual> leaders = representatives(abox_.individuals.size(), choice.same);
        if (!keepsApart(leaders, choice.apart))
            continue;
        std::unique_ptr<Quotient> merged;
        std::unique_ptr<Quotient>& quotient = choice.same.size() == abox_.same.size() ? unmerged_ : merged;
        if (!quotient)
            quotient = std::make_unique<Quotient>(rules_, abox_, std::move(leaders), budget);
        if (quotient->solve(supposed, trees_, budget))
            return merged ? (lastMerged_ = std::move(merged)).get() : unmerged_.get();
        metCycle_ = metCycle_ || quotient->metCycle();
        const auto first = static_cast<std::ptrdiff_t>(open.size());
        for (const IndividualPair& pair : quotient->blamedPairs()) {
            open.emplace_back(choice).same.push_back(pair);
            choice.apart.push_back(pair);
        }
        std::reverse(open.begin() + first, open.end());
    }
    return nullptr;
}

} // namespace alcove::pdl
