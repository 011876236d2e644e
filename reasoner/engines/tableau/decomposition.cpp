// Atomic decomposition: the inequalities of the algebraic method.
//
// The full decomposition has a variable for each subset of the restrictions. Here only the largest subsets
// that no clash has excluded get one, since an element of a larger partition serves wherever one of a smaller
// does.

#include "reasoner/engines/tableau/decomposition.h"

#include "reasoner/base/statistics.h"
#include "reasoner/base/union_find.h"
#include "reasoner/solvers/integer_solver.h"

#include <map>

namespace alcove::tableau {
namespace {

using Tokens = Decomposition::Tokens;

/// The largest subsets of `all` that no exclusion for the holder is part of.
std::vector<Tokens> largestTokenSets(const Tokens& all, const Decomposition& decomposition, NodeId holder,
                                     Budget& budget) {
    std::vector<Tokens> sets{all};
    for (const Decomposition::Exclusion& exclusion : decomposition.exclusions) {
        if (exclusion.partition.holder != holder)
            continue;
        const Tokens& excluded = exclusion.partition.tokens;
        const auto hit = std::stable_partition(sets.begin(), sets.end(), [&](const Tokens& set) {
            return !std::ranges::includes(set, excluded);
        });
        const std::vector<Tokens> split(hit, sets.end());
        sets.resize(sets.size() - split.size());
        for (const Tokens& set : split) {
            for (const std::uint32_t token : excluded) {
                budget.check();
                Tokens smaller = set;
                std::erase(smaller, token);
                if (std::ranges::none_of(
                        sets, [&](const Tokens& kept) { return std::ranges::includes(kept, smaller); }))
                    sets.push_back(std::move(smaller));
            }
        }
    }
    return sets;
}

class DecompositionSolver {
public:
    DecompositionSolver(const Decomposition& decomposition, const Concepts& concepts, Budget& budget)
        : decomposition_(decomposition), concepts_(concepts), budget_(budget) {
        for (std::uint32_t token = 0; token < decomposition.restrictions.size(); ++token)
            if (!isAtLeast(token))
                atMosts_.push_back(token);
    }

    DecompositionSolution run() {
        for (Tokens& group : independentGroups(placeFreeAtLeasts()))
            if (!solve(group))
                return {{}, std::move(group)};
        for (auto& [holder, tokens] : ofKnown_) {
            std::ranges::sort(tokens);
            partitions_.push_back({holder, std::move(tokens)});
        }
        return {std::move(partitions_)};
    }

private:
    [[nodiscard]] const Concept& restriction(std::uint32_t token) const {
        return concepts_[decomposition_.restrictions[token].lit];
    }
    [[nodiscard]] bool isAtLeast(std::uint32_t token) const {
        return restriction(token).form == Form::AtLeast;
    }

    /// A ≥ restriction that may be met outside every ≤ restriction needs no counting. Gives the other tokens.
    Tokens placeFreeAtLeasts() {
        Tokens counted;
        for (std::uint32_t token = 0; token < decomposition_.restrictions.size(); ++token) {
            budget_.poll();
            Tokens alone = atMosts_;
            alone.insert(std::ranges::lower_bound(alone, token), token);
            const auto forbids = [&](const Decomposition::Exclusion& exclusion) {
                return exclusion.partition.holder == kNoNode &&
                       std::ranges::includes(alone, exclusion.partition.tokens);
            };
            if (!isAtLeast(token) || std::ranges::any_of(decomposition_.exclusions, forbids))
                counted.push_back(token);
            else
                partitions_.push_back({kNoNode, std::move(alone)});
        }
        return counted;
    }

    // The sets of tokens multiply with each exclusion, so tokens that none connects are solved apart. That
    // takes a new element to be able to stay out of all the ≤ restrictions of the other groups.
    [[nodiscard]] std::vector<Tokens> independentGroups(const Tokens& counted) const {
        UnionFind connected(decomposition_.restrictions.size());
        for (const Decomposition::Exclusion& exclusion : decomposition_.exclusions) {
            budget_.poll();
            const Tokens& tokens = exclusion.partition.tokens;
            if (tokens.empty() ||
                (exclusion.partition.holder == kNoNode && std::ranges::includes(atMosts_, tokens)))
                return {counted};
            if (std::ranges::includes(counted, tokens))
                for (const std::uint32_t token : tokens)
                    connected.unite(tokens[0], token);
        }
        std::vector<Tokens> groups(connected.size());
        for (const std::uint32_t token : counted)
            groups[connected.find(token)].push_back(token);
        std::erase(groups, Tokens());
        return groups;
    }

    bool solve(const Tokens& group) {
        // Holders with the same options share their variables, one for each option.
        std::map<std::vector<Tokens>, std::vector<NodeId>> alike;
        for (const Edge& known : decomposition_.known)
            alike[largestTokenSets(group, decomposition_, known.to, budget_)].push_back(known.to);
        std::vector<Tokens> options = largestTokenSets(group, decomposition_, kNoNode, budget_);
        const std::size_t anonymousOptions = options.size();
        std::vector<BoundedSum> sums;
        for (const auto& [sets, holders] : alike) {
            BoundedSum& each =
                sums.emplace_back(BoundedSum{{}, static_cast<std::uint32_t>(holders.size()), holders.size()});
            for (const Tokens& set : sets) {
                each.variables.push_back(options.size());
                options.push_back(set);
            }
        }
        for (const std::uint32_t token : group) {
            const std::uint32_t number = restriction(token).number;
            BoundedSum& sum =
                sums.emplace_back(isAtLeast(token) ? BoundedSum{{}, number} : BoundedSum{{}, 0, number});
            for (std::uint32_t option = 0; option < options.size(); ++option)
                if (std::ranges::binary_search(options[option], token) == isAtLeast(token))
                    sum.variables.push_back(option);
        }

        statistics::count(statistics::Counter::IntegerPrograms);
        const std::optional<std::vector<std::uint64_t>> amounts =
            solveInNaturals(options.size(), sums, budget_);
        if (!amounts)
            return false;
        Tokens otherAtMosts;
        std::ranges::set_difference(atMosts_, group, std::back_inserter(otherAtMosts));
        std::size_t option = 0;
        for (; option < anonymousOptions; ++option)
            if ((*amounts)[option] > 0)
                std::ranges::merge(
                    options[option], otherAtMosts,
                    std::back_inserter(partitions_.emplace_back(Decomposition::Partition{kNoNode}).tokens));
        for (const auto& [sets, holders] : alike) {
            auto holder = holders.begin();
            for (const Tokens& set : sets)
                for (std::uint64_t left = (*amounts)[option++]; left > 0; --left)
                    std::ranges::copy(set, std::back_inserter(ofKnown_[*holder++]));
        }
        return true;
    }

    const Decomposition& decomposition_;
    const Concepts& concepts_;
    Budget& budget_;
    Tokens atMosts_;
    std::vector<Decomposition::Partition> partitions_;
    std::map<NodeId, Tokens> ofKnown_;
};

} // namespace

DecompositionSolution solveDecomposition(const Decomposition& decomposition, const Concepts& concepts,
                                         Budget& budget) {
    return DecompositionSolver(decomposition, concepts, budget).run();
}

} // namespace alcove::tableau
