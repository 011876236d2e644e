// The successors of one element, by algebraic reasoning about number restrictions.
//
// Each ∃ and ≥ gets successors of its own where the ≤ allow it. Otherwise a successor has to serve several at
// once. The lemmas tell which types of successor are still possible, and an integer program says how many of
// each there are. One proxy stands for all successors of a type. Making n successors and merging them, as the
// ≤-rule of a tableau does, would cost more as the numbers grow.

#include "reasoner/engines/regular/successors.h"

#include "reasoner/base/assertion.h"
#include "reasoner/solvers/integer_solver.h"

#include <map>
#include <numeric>

namespace alcove::pdl {
namespace {

class SuccessorFinder {
public:
    SuccessorFinder(const LocalRules& rules, Role role, const Neighbourhood& element, Budget& budget)
        : rules_(rules), role_(role), element_(element), budget_(budget) {}

    std::optional<Conflict> find(const Lemmas& lemmas, Depth depth, std::vector<Successor>& found) {
        for (const Restriction& restriction : rules_.roles[role_].restrictions)
            if (!read(restriction))
                return Conflict{{restriction.holds}, {&restriction}};
        Constraints all(constraints_.size());
        std::iota(all.begin(), all.end(), 0);
        if (std::ranges::all_of(all, [&](std::uint32_t constraint) { return isAtMost(constraint); }))
            return std::nullopt;
        addWhatParentLacks();
        lemmas_ = lemmas.against(taskOf(all), depth);

        Plan plan;
        for (const std::uint32_t constraint : all) {
            if (isAtMost(constraint))
                continue;
            if (const Lemma* lemma = lemmaAgainst({constraint}))
                return conflictOf({constraint}, {lemma});
            plan.push_back({{constraint}, constraints_[constraint].number});
        }
        if (!meets(plan, all)) {
            std::vector<const Lemma*> used;
            std::optional<Plan> solved = solveCounts(all, used);
            if (!solved)
                return minimalConflict(all);
            plan = std::move(*solved);
            ALCOVE_ASSERT(!plan.empty()); // Some at-least restriction is still unmet.
            dropNeedless(plan, all);
        }

        for (const Proxy& proxy : plan) {
            Successor& successor =
                found.emplace_back(Successor{role_, proxy.count, taskOf(proxy.constraints)});
            for (const std::uint32_t constraint : proxy.constraints)
                if (!isAtMost(constraint))
                    successor.serves.push_back(constraints_[constraint].restriction->formula);
        }
        return std::nullopt;
    }

private:
    /// From a literal of the successor to the one of the element that asks for it.
    using Needs = std::map<Literal, Literal>;
    /// At least `number` successors have the needs, or for an at-most restriction, all but `number`.
    struct Constraint {
        const Restriction* restriction;
        std::uint32_t number;
        Literal reason;
        Needs needs;
    };
    /// Positions in `constraints_`, ascending.
    using Constraints = std::vector<std::uint32_t>;
    /// So many successors that have the needs of these constraints.
    struct Proxy {
        Constraints constraints;
        std::uint64_t count;
    };
    using Plan = std::vector<Proxy>;

    [[nodiscard]] bool isAtMost(std::uint32_t constraint) const {
        return constraints_[constraint].restriction->isAtMost;
    }

    /// False if the neighbours that are there already exceed an at-most restriction.
    bool read(const Restriction& restriction) {
        const Literal reason = restriction.down != 0 ? restriction.down : restriction.holds;
        if (!element_.holds(reason))
            return true;
        Needs needs{{restriction.filler, reason}};
        if (restriction.down != 0) {
            if (element_.holds(restriction.pending))
                needs.emplace(restriction.fillerPending, restriction.pending);
            for (const Return& back : restriction.returns)
                if (!element_.holds(back.allowed))
                    needs.emplace(-back.taken, -back.allowed);
            constraints_.push_back({&restriction, 1, reason, std::move(needs)});
        } else if (restriction.isAtMost && restriction.number == 0) {
            ofAll_.merge(needs);
        } else {
            const std::uint32_t counted = element_.counted(role_, restriction);
            if (restriction.isAtMost && counted > restriction.number)
                return false;
            if (restriction.isAtMost || counted < restriction.number)
                constraints_.push_back(
                    {&restriction, restriction.number - counted, reason, std::move(needs)});
        }
        return true;
    }

    void addWhatParentLacks() {
        for (const Restriction& back : rules_.roles[rules_.roles[role_].inverse].restrictions)
            if (!element_.holds(back.filler))
                ofAll_.emplace(-back.inParent, -back.filler);
    }

    [[nodiscard]] Task taskOf(const Constraints& constraints) const {
        const Role up = rules_.roles[role_].inverse;
        Task task{rules_.roles[up].up != 0 ? up : kNoRole};
        for (const auto& need : ofAll_)
            task.literals.push_back(need.first);
        for (const std::uint32_t constraint : constraints)
            for (const auto& need : constraints_[constraint].needs)
                task.literals.push_back(need.first);
        std::ranges::sort(task.literals);
        task.literals.erase(std::unique(task.literals.begin(), task.literals.end()), task.literals.end());
        return task;
    }

    [[nodiscard]] const Lemma* lemmaAgainst(const Constraints& constraints) const {
        if (lemmas_.empty())
            return nullptr;
        budget_.poll();
        const Task task = taskOf(constraints);
        const auto found = std::ranges::find_if(lemmas_, [&](const Lemma* lemma) {
            return std::ranges::includes(task.literals, lemma->task.literals);
        });
        return found == lemmas_.end() ? nullptr : *found;
    }

    /// Sets of constraints that one successor can serve, among them all the largest.
    std::vector<Constraints> maximalTypes(const Constraints& constraints,
                                          std::vector<const Lemma*>& used) const {
        struct Candidate {
            Constraints constraints;
            std::vector<Literal> kept; ///< Other candidates cover the sets without one of these.
        };
        std::vector<Constraints> types;
        for (std::vector<Candidate> open{{constraints}}; !open.empty();) {
            budget_.poll();
            Candidate candidate = std::move(open.back());
            open.pop_back();
            if (std::ranges::any_of(types, [&](const Constraints& type) {
                    return std::ranges::includes(type, candidate.constraints);
                }))
                continue;
            const Lemma* lemma = lemmaAgainst(candidate.constraints);
            if (lemma == nullptr) {
                types.push_back(std::move(candidate.constraints));
                continue;
            }
            if (std::ranges::count(used, lemma) == 0)
                used.push_back(lemma);
            for (const Literal literal : lemma->task.literals) {
                if (ofAll_.contains(literal) || std::ranges::count(candidate.kept, literal) > 0)
                    continue;
                std::erase_if(open.emplace_back(candidate).constraints, [&](std::uint32_t constraint) {
                    return constraints_[constraint].needs.contains(literal);
                });
                candidate.kept.push_back(literal);
            }
        }
        return types;
    }

    [[nodiscard]] bool countsFor(const Constraints& type, std::uint32_t constraint) const {
        return std::ranges::binary_search(type, constraint) != isAtMost(constraint);
    }

    [[nodiscard]] bool meets(const Plan& plan, const Constraints& constraints) const {
        return std::ranges::all_of(constraints, [&](std::uint32_t constraint) {
            budget_.poll();
            std::uint64_t total = 0;
            for (const Proxy& proxy : plan)
                total += countsFor(proxy.constraints, constraint) ? proxy.count : 0;
            return isAtMost(constraint) ? total <= constraints_[constraint].number
                                        : total >= constraints_[constraint].number;
        });
    }

    std::optional<Plan> solveCounts(const Constraints& constraints, std::vector<const Lemma*>& used) const {
        const std::vector<Constraints> types = maximalTypes(constraints, used);
        std::vector<BoundedSum> sums;
        std::uint32_t largest = 0;
        for (const std::uint32_t constraint : constraints) {
            BoundedSum& sum = sums.emplace_back();
            if (isAtMost(constraint))
                sum.most = constraints_[constraint].number;
            else
                sum.least = constraints_[constraint].number;
            largest = std::max(largest, sum.least);
            for (std::uint32_t type = 0; type < types.size(); ++type)
                if (countsFor(types[type], constraint))
                    sum.variables.push_back(type);
        }
        for (const Constraints& type : types)
            if (const Plan uniform{{type, largest}}; meets(uniform, constraints))
                return uniform;
        const auto counts = types.size() <= 1
                                ? std::nullopt
                                : solveInNaturals(static_cast<std::uint32_t>(types.size()), sums, budget_);
        if (!counts)
            return std::nullopt;
        Plan plan;
        for (std::size_t type = 0; type < types.size(); ++type)
            if ((*counts)[type] > 0)
                plan.push_back({types[type], (*counts)[type]});
        return plan;
    }

    void dropNeedless(Plan& plan, const Constraints& all) const {
        for (Proxy& proxy : plan) {
            for (const std::uint32_t constraint : Constraints(proxy.constraints)) {
                budget_.poll();
                const Constraints before = proxy.constraints;
                std::erase(proxy.constraints, constraint);
                if (!meets(plan, all))
                    proxy.constraints = before;
            }
        }
    }

    [[nodiscard]] Conflict minimalConflict(Constraints constraints) const {
        std::vector<const Lemma*> used;
        for (const std::uint32_t constraint : Constraints(constraints)) {
            Constraints fewer = constraints;
            std::erase(fewer, constraint);
            if (!solveCounts(fewer, used))
                constraints = std::move(fewer);
        }
        used.clear();
        maximalTypes(constraints, used);
        return conflictOf(constraints, used);
    }

    [[nodiscard]] Conflict conflictOf(const Constraints& constraints,
                                      const std::vector<const Lemma*>& used) const {
        Conflict conflict;
        for (const std::uint32_t constraint : constraints) {
            conflict.reasons.push_back(constraints_[constraint].reason);
            if (constraints_[constraint].restriction->down == 0)
                conflict.counted.push_back(constraints_[constraint].restriction);
        }
        for (const Lemma* lemma : used) {
            conflict.depth = std::min(conflict.depth, lemma->depth);
            for (const Literal literal : lemma->task.literals) {
                if (const auto need = ofAll_.find(literal); need != ofAll_.end()) {
                    conflict.reasons.push_back(need->second);
                    continue;
                }
                for (const std::uint32_t constraint : constraints)
                    if (const auto need = constraints_[constraint].needs.find(literal);
                        need != constraints_[constraint].needs.end())
                        conflict.reasons.push_back(need->second);
            }
        }
        return conflict;
    }

    const LocalRules& rules_;
    Role role_;
    const Neighbourhood& element_;
    Budget& budget_;
    Needs ofAll_;
    std::vector<Constraint> constraints_;
    std::vector<const Lemma*> lemmas_;
};

} // namespace

std::optional<Conflict> findSuccessors(const LocalRules& rules, Role role, const Neighbourhood& element,
                                       const Lemmas& lemmas, Depth depth, std::vector<Successor>& found,
                                       Budget& budget) {
    return SuccessorFinder(rules, role, element, budget).find(lemmas, depth, found);
}

} // namespace alcove::pdl
