// Each ∃ and ≥ gets successors of its own where the ≤ allow it. Otherwise successors have to serve several at
// once, and an integer program says how many of each kind there are, so large numbers cost nothing.

#include "reasoner/engines/regular/successors.h"

#include "reasoner/solvers/integer_solver.h"

#include <map>
#include <numeric>

namespace alcove::pdl {
namespace {

class SuccessorFinder {
public:
    SuccessorFinder(const LocalRules& rules, Role role, const Surroundings& element, Budget& budget)
        : rules_(rules), role_(role), element_(element), budget_(budget) {}

    std::optional<Obstacle> find(const Lemmas& lemmas, Depth depth, std::vector<Successor>& found) {
        for (const Restriction& restriction : rules_.roles[role_].restrictions)
            if (!read(restriction))
                return Obstacle{{restriction.holds}, {&restriction}};
        Wishes all(wishes_.size());
        std::iota(all.begin(), all.end(), 0);
        if (std::ranges::all_of(all, [&](std::uint32_t wish) { return isLimit(wish); }))
            return std::nullopt;
        addWhatParentLacks();
        lemmas_ = lemmas.against(taskOf(all), depth);

        Plan plan;
        for (const std::uint32_t wish : all) {
            if (isLimit(wish))
                continue;
            if (const Lemma* lemma = lemmaAgainst({wish}))
                return obstacleOf({wish}, {lemma});
            plan.push_back({{wish}, wishes_[wish].number});
        }
        if (!meets(plan, all)) {
            std::vector<const Lemma*> used;
            std::optional<Plan> shared = share(all, used);
            if (!shared)
                return smallestObstacle(all);
            plan = std::move(*shared);
            dropNeedless(plan, all);
        }
        for (const Share& share : plan) {
            Successor& successor = found.emplace_back(Successor{role_, share.count, taskOf(share.wishes)});
            for (const std::uint32_t wish : share.wishes)
                if (!isLimit(wish))
                    successor.serves.push_back(wishes_[wish].restriction->formula);
        }
        return std::nullopt;
    }

private:
    /// From a literal of the successor to the one of the element that asks for it.
    using Needs = std::map<Literal, Literal>;
    /// At least `number` successors have the needs, or for a limit, all but `number`.
    struct Wish {
        const Restriction* restriction;
        std::uint32_t number;
        Literal reason;
        Needs needs;
    };
    /// Positions in `wishes_`, ascending.
    using Wishes = std::vector<std::uint32_t>;
    struct Share {
        Wishes wishes;
        std::uint64_t count;
    };
    using Plan = std::vector<Share>;

    [[nodiscard]] bool isLimit(std::uint32_t wish) const { return wishes_[wish].restriction->isLimit; }

    /// False if the neighbours that are there already exceed a limit.
    bool read(const Restriction& restriction) {
        const Literal reason = restriction.down != 0 ? restriction.down : restriction.holds;
        if (!element_.holds(reason))
            return true;
        Needs needs{{restriction.filler, reason}};
        if (restriction.down != 0) {
            if (element_.holds(restriction.owed))
                needs.emplace(restriction.fillerOwed, restriction.owed);
            for (const Return& back : restriction.returns)
                if (!element_.holds(back.allowed))
                    needs.emplace(-back.taken, -back.allowed);
            wishes_.push_back({&restriction, 1, reason, std::move(needs)});
        } else if (restriction.isLimit && restriction.number == 0) {
            ofAll_.merge(needs);
        } else {
            const std::uint32_t counted = element_.counted(role_, restriction);
            if (restriction.isLimit && counted > restriction.number)
                return false;
            if (restriction.isLimit || counted < restriction.number)
                wishes_.push_back({&restriction, restriction.number - counted, reason, std::move(needs)});
        }
        return true;
    }

    void addWhatParentLacks() {
        for (const Restriction& back : rules_.roles[rules_.roles[role_].inverse].restrictions)
            if (!element_.holds(back.filler))
                ofAll_.emplace(-back.inParent, -back.filler);
    }

    [[nodiscard]] Task taskOf(const Wishes& wishes) const {
        const Role up = rules_.roles[role_].inverse;
        Task task{rules_.roles[up].up != 0 ? up : kNoRole};
        for (const auto& need : ofAll_)
            task.literals.push_back(need.first);
        for (const std::uint32_t wish : wishes)
            for (const auto& need : wishes_[wish].needs)
                task.literals.push_back(need.first);
        std::ranges::sort(task.literals);
        task.literals.erase(std::unique(task.literals.begin(), task.literals.end()), task.literals.end());
        return task;
    }

    [[nodiscard]] const Lemma* lemmaAgainst(const Wishes& wishes) const {
        if (lemmas_.empty())
            return nullptr;
        budget_.poll();
        const Task task = taskOf(wishes);
        const auto found = std::ranges::find_if(lemmas_, [&](const Lemma* lemma) {
            return std::ranges::includes(task.literals, lemma->task.literals);
        });
        return found == lemmas_.end() ? nullptr : *found;
    }

    /// Sets of wishes that one successor can serve, among them all the largest.
    std::vector<Wishes> kindsWithin(const Wishes& wishes, std::vector<const Lemma*>& used) const {
        struct Candidate {
            Wishes wishes;
            std::vector<Literal> kept; ///< Other candidates cover the sets without one of these.
        };
        std::vector<Wishes> kinds;
        for (std::vector<Candidate> open{{wishes}}; !open.empty();) {
            budget_.poll();
            Candidate candidate = std::move(open.back());
            open.pop_back();
            if (std::ranges::any_of(
                    kinds, [&](const Wishes& kind) { return std::ranges::includes(kind, candidate.wishes); }))
                continue;
            const Lemma* lemma = lemmaAgainst(candidate.wishes);
            if (lemma == nullptr) {
                kinds.push_back(std::move(candidate.wishes));
                continue;
            }
            if (std::ranges::count(used, lemma) == 0)
                used.push_back(lemma);
            for (const Literal literal : lemma->task.literals) {
                if (ofAll_.contains(literal) || std::ranges::count(candidate.kept, literal) > 0)
                    continue;
                std::erase_if(open.emplace_back(candidate).wishes,
                              [&](std::uint32_t wish) { return wishes_[wish].needs.contains(literal); });
                candidate.kept.push_back(literal);
            }
        }
        return kinds;
    }

    [[nodiscard]] bool countsFor(const Wishes& kind, std::uint32_t wish) const {
        return std::ranges::binary_search(kind, wish) != isLimit(wish);
    }

    [[nodiscard]] bool meets(const Plan& plan, const Wishes& wishes) const {
        return std::ranges::all_of(wishes, [&](std::uint32_t wish) {
            budget_.poll();
            std::uint64_t total = 0;
            for (const Share& share : plan)
                total += countsFor(share.wishes, wish) ? share.count : 0;
            return isLimit(wish) ? total <= wishes_[wish].number : total >= wishes_[wish].number;
        });
    }

    std::optional<Plan> share(const Wishes& wishes, std::vector<const Lemma*>& used) const {
        const std::vector<Wishes> kinds = kindsWithin(wishes, used);
        std::vector<BoundedSum> sums;
        std::uint32_t largest = 0;
        for (const std::uint32_t wish : wishes) {
            BoundedSum& sum = sums.emplace_back();
            if (isLimit(wish))
                sum.most = wishes_[wish].number;
            else
                sum.least = wishes_[wish].number;
            largest = std::max(largest, sum.least);
            for (std::uint32_t kind = 0; kind < kinds.size(); ++kind)
                if (countsFor(kinds[kind], wish))
                    sum.variables.push_back(kind);
        }
        for (const Wishes& kind : kinds)
            if (const Plan uniform{{kind, largest}}; meets(uniform, wishes))
                return uniform;
        const auto counts = kinds.size() <= 1
                                ? std::nullopt
                                : solveInNaturals(static_cast<std::uint32_t>(kinds.size()), sums, budget_);
        if (!counts)
            return std::nullopt;
        Plan plan;
        for (std::size_t kind = 0; kind < kinds.size(); ++kind)
            if ((*counts)[kind] > 0)
                plan.push_back({kinds[kind], (*counts)[kind]});
        return plan;
    }

    void dropNeedless(Plan& plan, const Wishes& all) const {
        for (Share& share : plan) {
            for (const std::uint32_t wish : Wishes(share.wishes)) {
                budget_.poll();
                const Wishes before = share.wishes;
                std::erase(share.wishes, wish);
                if (!meets(plan, all))
                    share.wishes = before;
            }
        }
    }

    [[nodiscard]] Obstacle smallestObstacle(Wishes wishes) const {
        std::vector<const Lemma*> used;
        for (const std::uint32_t wish : Wishes(wishes)) {
            Wishes fewer = wishes;
            std::erase(fewer, wish);
            if (!share(fewer, used))
                wishes = std::move(fewer);
        }
        used.clear();
        kindsWithin(wishes, used);
        return obstacleOf(wishes, used);
    }

    [[nodiscard]] Obstacle obstacleOf(const Wishes& wishes, const std::vector<const Lemma*>& used) const {
        Obstacle obstacle;
        for (const std::uint32_t wish : wishes) {
            obstacle.reasons.push_back(wishes_[wish].reason);
            if (wishes_[wish].restriction->down == 0)
                obstacle.counted.push_back(wishes_[wish].restriction);
        }
        for (const Lemma* lemma : used) {
            obstacle.depth = std::min(obstacle.depth, lemma->depth);
            for (const Literal literal : lemma->task.literals) {
                if (const auto need = ofAll_.find(literal); need != ofAll_.end()) {
                    obstacle.reasons.push_back(need->second);
                    continue;
                }
                for (const std::uint32_t wish : wishes)
                    if (const auto need = wishes_[wish].needs.find(literal);
                        need != wishes_[wish].needs.end())
                        obstacle.reasons.push_back(need->second);
            }
        }
        return obstacle;
    }

    const LocalRules& rules_;
    Role role_;
    const Surroundings& element_;
    Budget& budget_;
    Needs ofAll_;
    std::vector<Wish> wishes_;
    std::vector<const Lemma*> lemmas_;
};

} // namespace

std::optional<Obstacle> findSuccessors(const LocalRules& rules, Role role, const Surroundings& element,
                                       const Lemmas& lemmas, Depth depth, std::vector<Successor>& found,
                                       Budget& budget) {
    return SuccessorFinder(rules, role, element, budget).find(lemmas, depth, found);
}

} // namespace alcove::pdl
