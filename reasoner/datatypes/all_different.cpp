// All-different constraints, by bipartite matching and list colouring.
//
// One group is a matching of variables to values, found by augmenting paths. Groups that overlap are list
// colouring, which is NP-complete: matchings refute the pigeonhole cases that would defeat search, a greedy
// pass finds most solutions, and SAT does the rest.

#include "reasoner/datatypes/all_different.h"

#include "reasoner/datatypes/messages.h"
#include "reasoner/solvers/sat_solver.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <numeric>

namespace alcove::data {
namespace {

using Group = FiniteProblem::Group;

/// Gives the variables of one group different values. It works on domains, of which a large group has few.
class Matching {
public:
    Matching(const FiniteProblem& problem, Budget& budget) : problem_(problem), budget_(budget) {}

    bool covers(const Group& group) {
        return std::ranges::all_of(
            group, [&](std::uint32_t variable) { return augment(problem_.domainOfVariable[variable]); });
    }

private:
    struct Step {
        std::uint32_t domain;
        std::uint32_t yields; ///< The value that it can give to the domain of the step before.
        std::size_t before;
    };

    /// A value that is taken stays so, hence the search for a free one never looks back.
    std::optional<std::uint32_t> freeValue(std::uint32_t domain) {
        const std::span<const std::uint32_t> values = problem_.domains[domain];
        std::size_t& next = firstFree_[domain];
        while (next < values.size() && owners_.contains(values[next]))
            ++next;
        return next < values.size() ? std::optional(values[next]) : std::nullopt;
    }

    bool augment(std::uint32_t needy) {
        std::vector<Step> steps{{needy, 0, 0}};
        absl::flat_hash_set<std::uint32_t> seen{needy};
        for (std::size_t at = 0; at < steps.size(); ++at) {
            const std::uint32_t domain = steps[at].domain;
            if (const std::optional<std::uint32_t> free = freeValue(domain)) {
                owners_[*free] = domain;
                for (; at > 0; at = steps[at].before)
                    owners_[steps[at].yields] = steps[steps[at].before].domain;
                return true;
            }
            for (const std::uint32_t value : problem_.domains[domain]) {
                budget_.poll();
                if (const std::uint32_t owner = owners_[value]; seen.insert(owner).second)
                    steps.push_back({owner, value, at});
            }
        }
        return false;
    }

    const FiniteProblem& problem_;
    Budget& budget_;
    absl::flat_hash_map<std::uint32_t, std::uint32_t> owners_;
    absl::flat_hash_map<std::uint32_t, std::size_t> firstFree_;
};

class Colouring {
public:
    Colouring(const FiniteProblem& problem, Budget& budget)
        : problem_(problem), budget_(budget), groupsOf_(problem.domainOfVariable.size()) {
        for (std::uint32_t group = 0; group < problem.groups.size(); ++group)
            for (const std::uint32_t variable : problem.groups[group])
                groupsOf_[variable].push_back(group);
    }

    bool solve() {
        if (!std::ranges::all_of(problem_.groups, [&](const Group& group) { return canMatch(group); }))
            return false;
        if (std::ranges::all_of(groupsOf_, [](const auto& groups) { return groups.size() < 2; }) ||
            solveGreedily())
            return true;
        for (std::uint32_t variable = 0; variable < groupsOf_.size(); ++variable)
            if (groupsOf_[variable].size() > 1 && !canMatch(cliqueAround(variable)))
                return false;
        return solveBySat();
    }

private:
    [[nodiscard]] std::span<const std::uint32_t> domainOf(std::uint32_t variable) const {
        return problem_.domains[problem_.domainOfVariable[variable]];
    }

    bool canMatch(const Group& group) { return Matching(problem_, budget_).covers(group); }

    bool solveGreedily() {
        std::vector<std::uint32_t> order(groupsOf_.size());
        std::iota(order.begin(), order.end(), 0U);
        std::ranges::stable_sort(order, {},
                                 [&](std::uint32_t variable) { return domainOf(variable).size(); });
        absl::flat_hash_set<std::pair<std::uint32_t, std::uint32_t>> taken;
        for (const std::uint32_t variable : order) {
            const auto isFree = [&](std::uint32_t value) {
                budget_.poll();
                return std::ranges::none_of(groupsOf_[variable], [&](std::uint32_t group) {
                    return taken.contains({group, value});
                });
            };
            const std::span<const std::uint32_t> domain = domainOf(variable);
            const auto value = std::ranges::find_if(domain, isFree);
            if (value == domain.end())
                return false;
            for (const std::uint32_t group : groupsOf_[variable])
                taken.emplace(group, *value);
        }
        return true;
    }

    /// Variables that differ pairwise, though no one group may say so.
    Group cliqueAround(std::uint32_t first) {
        Group clique{first};
        Group candidates = neighboursOf(first);
        while (!candidates.empty()) {
            clique.push_back(candidates.front());
            Group common;
            std::ranges::set_intersection(candidates, neighboursOf(clique.back()),
                                          std::back_inserter(common));
            candidates = std::move(common);
        }
        return clique;
    }

    Group neighboursOf(std::uint32_t variable) {
        budget_.check();
        Group neighbours;
        for (const std::uint32_t group : groupsOf_[variable])
            neighbours.insert(neighbours.end(), problem_.groups[group].begin(), problem_.groups[group].end());
        std::erase(neighbours, variable);
        std::ranges::sort(neighbours);
        neighbours.erase(std::unique(neighbours.begin(), neighbours.end()), neighbours.end());
        return neighbours;
    }

    bool solveBySat() {
        constexpr int kMostAtoms = 5'000'000;
        SatSolver solver;
        const auto addImplication = [&](int premise, int conclusion) { solver.add({-premise, conclusion}); };
        // For a group and a value, an atom that holds if one of the variables so far has it.
        absl::flat_hash_map<std::pair<std::uint32_t, std::uint32_t>, int> takenSoFar;
        int atoms = 0;
        for (std::uint32_t variable = 0; variable < groupsOf_.size(); ++variable) {
            std::vector<int> choices;
            for (const std::uint32_t value : domainOf(variable)) {
                budget_.poll();
                choices.push_back(++atoms);
                for (const std::uint32_t group : groupsOf_[variable]) {
                    const int earlier = std::exchange(takenSoFar[{group, value}], ++atoms);
                    addImplication(choices.back(), atoms);
                    if (earlier != 0) {
                        addImplication(earlier, atoms);
                        addImplication(earlier, -choices.back());
                    }
                }
                if (atoms > kMostAtoms)
                    throw Interrupted({kTooHard});
            }
            solver.add(choices);
        }
        return solver.solve({}, budget_);
    }

    const FiniteProblem& problem_;
    Budget& budget_;
    std::vector<std::vector<std::uint32_t>> groupsOf_;
};

} // namespace

bool hasSolution(const FiniteProblem& problem, Budget& budget) {
    return Colouring(problem, budget).solve();
}

} // namespace alcove::data
