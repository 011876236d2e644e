#include "reasoner/engines/tableau/plan.h"

#include "reasoner/solvers/integer_solver.h"

#include <map>
#include <numeric>

namespace alcove::tableau {
namespace {

using Tokens = Plan::Tokens;

/// The largest subsets of `all` that no exclusion for the holder is part of.
std::vector<Tokens> largestTokenSets(const Tokens& all, const Plan& plan, NodeId holder, Budget& budget) {
    std::vector<Tokens> sets{all};
    for (const Plan::Exclusion& exclusion : plan.exclusions) {
        if (exclusion.placement.holder != holder)
            continue;
        const Tokens& excluded = exclusion.placement.tokens;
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

class PlanSolver {
public:
    PlanSolver(const Plan& plan, const Concepts& concepts, Budget& budget)
        : plan_(plan), concepts_(concepts), budget_(budget) {
        for (std::uint32_t token = 0; token < plan.restrictions.size(); ++token)
            if (!isDemand(token))
                limits_.push_back(token);
    }

    PlanSolution run() {
        for (Tokens& group : independentGroups(placeFreeDemands()))
            if (!solve(group))
                return {{}, std::move(group)};
        for (auto& [holder, tokens] : ofKnown_) {
            std::ranges::sort(tokens);
            placements_.push_back({holder, std::move(tokens)});
        }
        return {std::move(placements_)};
    }

private:
    [[nodiscard]] const Concept& restriction(std::uint32_t token) const {
        return concepts_[plan_.restrictions[token].lit];
    }
    [[nodiscard]] bool isDemand(std::uint32_t token) const {
        return restriction(token).form == Form::AtLeast;
    }

    /// A demand that may be met outside every ≤ restriction needs no counting. Gives the other tokens.
    Tokens placeFreeDemands() {
        Tokens counted;
        for (std::uint32_t token = 0; token < plan_.restrictions.size(); ++token) {
            budget_.poll();
            Tokens alone = limits_;
            alone.insert(std::ranges::lower_bound(alone, token), token);
            const auto forbids = [&](const Plan::Exclusion& exclusion) {
                return exclusion.placement.holder == kNoNode &&
                       std::ranges::includes(alone, exclusion.placement.tokens);
            };
            if (!isDemand(token) || std::ranges::any_of(plan_.exclusions, forbids))
                counted.push_back(token);
            else
                placements_.push_back({kNoNode, std::move(alone)});
        }
        return counted;
    }

    // The sets of tokens multiply with each exclusion, so tokens that none connects are solved apart. That
    // takes a new element to be able to stay out of all the ≤ restrictions of the other groups.
    [[nodiscard]] std::vector<Tokens> independentGroups(const Tokens& counted) const {
        std::vector<std::uint32_t> groupOf(plan_.restrictions.size());
        std::iota(groupOf.begin(), groupOf.end(), 0);
        for (const Plan::Exclusion& exclusion : plan_.exclusions) {
            budget_.poll();
            const Tokens& tokens = exclusion.placement.tokens;
            if (tokens.empty() ||
                (exclusion.placement.holder == kNoNode && std::ranges::includes(limits_, tokens)))
                return {counted};
            if (std::ranges::includes(counted, tokens))
                for (const std::uint32_t token : tokens)
                    std::ranges::replace(groupOf, std::uint32_t{groupOf[token]},
                                         std::uint32_t{groupOf[tokens[0]]});
        }
        std::vector<Tokens> groups(groupOf.size());
        for (const std::uint32_t token : counted)
            groups[groupOf[token]].push_back(token);
        std::erase(groups, Tokens());
        return groups;
    }

    bool solve(const Tokens& group) {
        // Holders with the same options share their variables, one for each option.
        std::map<std::vector<Tokens>, std::vector<NodeId>> alike;
        for (const Edge& known : plan_.known)
            alike[largestTokenSets(group, plan_, known.to, budget_)].push_back(known.to);
        std::vector<Tokens> options = largestTokenSets(group, plan_, kNoNode, budget_);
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
                sums.emplace_back(isDemand(token) ? BoundedSum{{}, number} : BoundedSum{{}, 0, number});
            for (std::uint32_t option = 0; option < options.size(); ++option)
                if (std::ranges::binary_search(options[option], token) == isDemand(token))
                    sum.variables.push_back(option);
        }

        const std::optional<std::vector<std::uint64_t>> amounts =
            solveInNaturals(options.size(), sums, budget_);
        if (!amounts)
            return false;
        Tokens otherLimits;
        std::ranges::set_difference(limits_, group, std::back_inserter(otherLimits));
        std::size_t option = 0;
        for (; option < anonymousOptions; ++option)
            if ((*amounts)[option] > 0)
                std::ranges::merge(
                    options[option], otherLimits,
                    std::back_inserter(placements_.emplace_back(Plan::Placement{kNoNode}).tokens));
        for (const auto& [sets, holders] : alike) {
            auto holder = holders.begin();
            for (const Tokens& set : sets)
                for (std::uint64_t left = (*amounts)[option++]; left > 0; --left)
                    std::ranges::copy(set, std::back_inserter(ofKnown_[*holder++]));
        }
        return true;
    }

    const Plan& plan_;
    const Concepts& concepts_;
    Budget& budget_;
    Tokens limits_;
    std::vector<Plan::Placement> placements_;
    std::map<NodeId, Tokens> ofKnown_;
};

} // namespace

PlanSolution solvePlan(const Plan& plan, const Concepts& concepts, Budget& budget) {
    return PlanSolver(plan, concepts, budget).run();
}

} // namespace alcove::tableau
