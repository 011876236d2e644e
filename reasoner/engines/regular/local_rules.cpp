// The conditions on a Hintikka set, as clauses, and the paths of eventualities through one element.
//
// Each formula on a loop picks its next one: here, in the parent, or in a successor. An eventuality is
// fulfilled unless those picks run in a cycle or go down for ever. A cycle is caught at its topmost element,
// where each trip through a successor is one link, as when a two-way tree automaton is made one-way. Going
// down for ever is caught by tree_search.cpp, with the help of the literals that say what is pending.

#include "reasoner/engines/regular/local_rules.h"

#include <absl/container/flat_hash_set.h>

#include <map>

namespace alcove::pdl {
namespace {

class RuleWriter {
public:
    RuleWriter(const Problem& problem, LocalRules& rules, Budget& budget)
        : problem_(problem), closure_(problem.closure), rules_(rules), budget_(budget) {}

    void write() {
        numberFormulas();
        listRestrictions();
        for (const std::vector<FormulaId>& loop : closure_.loops())
            addReturns(loop);
        rules_.commonVariables = rules_.variables;
        for (FormulaId id = 0; id < closure_.size(); ++id)
            define(id);
        for (const FormulaId axiom : problem_.tbox)
            require(axiom);
        for (const Role role : rules_.usedRoles)
            addParent(rules_.roles[role]);
        for (const std::vector<FormulaId>& loop : closure_.loops())
            addLoop(loop);
    }

private:
    using Shape = Formula::Shape;
    struct Link {
        FormulaId to;
        Literal when;
    };
    using Links = std::map<FormulaId, std::vector<Link>>;

    Literal fresh() {
        budget_.poll();
        return ++rules_.variables;
    }
    [[nodiscard]] Literal has(FormulaId id) const { return rules_.literals[id]; }
    Restriction& restrictionOf(FormulaId id) {
        return rules_.roles[closure_[id].role].restrictions[places_[id]];
    }

    /// What costs most to make true comes last, so the solver tries to do without it first.
    void numberFormulas() {
        rules_.literals.resize(closure_.size());
        for (const Shape shape : {Shape::AllBut, Shape::And, Shape::Or, Shape::Name, Shape::AtLeast})
            for (FormulaId id = 0; id < closure_.size(); ++id)
                if (const Formula& formula = closure_[id]; formula.shape == shape)
                    rules_.literals[id] = formula.term == kTop      ? kTrue
                                          : formula.term == kBottom ? -kTrue
                                                                    : fresh();
        for (FormulaId id = 0; id < closure_.size(); ++id)
            if (closure_[id].shape == Shape::NotName)
                rules_.literals[id] = -has(closure_[id].parts[0]);
    }

    void listRestrictions() {
        for (Role role = 0; role < problem_.roles.size(); ++role)
            rules_.roles.push_back({problem_.roles.inverse(role)});
        places_.resize(closure_.size());
        for (FormulaId id = 0; id < closure_.size(); ++id) {
            const Formula& formula = closure_[id];
            if (!formula.isRestriction())
                continue;
            std::vector<Restriction>& list = rules_.roles[formula.role].restrictions;
            if (list.empty())
                rules_.usedRoles.push_back(formula.role);
            places_[id] = list.size();
            list.push_back(
                {id, formula.shape == Shape::AllBut, formula.number, has(id), has(formula.parts[0])});
            if (formula.loop != kNoLoop)
                list.back().down = fresh();
        }
    }

    /// The steps of the loop that lead back over the edge that `step` takes.
    [[nodiscard]] std::vector<FormulaId> stepsBack(FormulaId step, std::span<const FormulaId> loop) const {
        std::vector<FormulaId> found;
        if (closure_[step].isRestriction())
            for (const FormulaId other : loop)
                if (closure_[other].role == rules_.roles[closure_[step].role].inverse)
                    found.push_back(other);
        return found;
    }

    void addReturns(std::span<const FormulaId> loop) {
        for (const FormulaId step : loop)
            for (const FormulaId back : stepsBack(step, loop))
                restrictionOf(step).returns.push_back({fresh(), 0, closure_[back].parts[0]});
    }

    void define(FormulaId id) {
        const Formula& formula = closure_[id];
        if (formula.shape == Shape::And) {
            for (const FormulaId part : formula.parts)
                rules_.common.push_back({-has(id), has(part)});
        } else if (formula.shape == Shape::Or) {
            Clause& clause = rules_.common.emplace_back(Clause{-has(id)});
            for (const FormulaId part : formula.parts)
                clause.push_back(has(part));
        }
    }

    /// As one flat clause, in which a name on the left of ⊑ guards the rest.
    void require(FormulaId axiom) {
        Clause& clause = rules_.common.emplace_back();
        absl::flat_hash_set<FormulaId> seen;
        for (std::vector<FormulaId> open{axiom}; !open.empty();) {
            budget_.poll();
            const FormulaId id = open.back();
            open.pop_back();
            if (!seen.insert(id).second)
                continue;
            if (closure_[id].shape == Shape::Or && closure_[id].loop == kNoLoop)
                open.insert(open.end(), closure_[id].parts.begin(), closure_[id].parts.end());
            else
                clause.push_back(has(id));
        }
    }

    void addParent(RoleRules& role) {
        role.up = fresh();
        absl::flat_hash_map<Literal, Literal> inParent;
        for (Restriction& restriction : role.restrictions) {
            Literal& shared = inParent[restriction.filler];
            if (shared == 0) {
                shared = fresh();
                rules_.ofTrees.push_back({-shared, role.up});
            }
            restriction.inParent = shared;
            if (restriction.isAtMost && restriction.number == 0)
                rules_.ofTrees.push_back({-restriction.holds, -role.up, shared});
        }
    }

    void addLoop(std::span<const FormulaId> loop) {
        Links links;
        std::map<FormulaId, Literal> upward;
        for (const FormulaId id : loop) {
            if (closure_[id].isRestriction()) {
                const Restriction& step = restrictionOf(id);
                upward[id] = fresh();
                rules_.ofTrees.push_back({-step.holds, step.down, upward[id]});
                rules_.ofTrees.push_back({-upward[id], step.inParent});
                std::vector<Link>& trips = links[id];
                for (const Return& back : step.returns)
                    trips.push_back({back.state, back.allowed});
            } else {
                links[id] = addPicks(id);
            }
        }
        for (const FormulaId id : loop)
            if (closure_[id].isRestriction() || closure_.isEventuality(id))
                forbidCycle(id, links);
        propagatePending(loop, links);
        for (const auto& [back, taken] : upward)
            traceReturn(back, taken, loop, links);
    }

    std::vector<Link> addPicks(FormulaId id) {
        const std::span<const FormulaId> ways = closure_[id].continuations();
        if (ways.size() == 1)
            return {{ways[0], has(id)}};
        std::vector<Link> links;
        Clause some{-has(id)};
        for (const FormulaId way : ways) {
            if (closure_[way].loop != closure_[id].loop) {
                some.push_back(has(way));
                continue;
            }
            links.push_back({way, some.emplace_back(fresh())});
            rules_.ofTrees.push_back({-some.back(), has(way)});
        }
        rules_.ofTrees.push_back(std::move(some));
        return links;
    }

    void forbidCycle(FormulaId start, const Links& links) {
        std::vector<FormulaId> order{start};
        absl::flat_hash_map<FormulaId, Literal> reached;
        for (std::size_t next = 0; next < order.size(); ++next) {
            budget_.poll();
            for (const Link& link : links.at(order[next]))
                if (reached.emplace(link.to, -kTrue).second && link.to != start)
                    order.push_back(link.to);
        }
        if (!reached.contains(start))
            return;
        for (const FormulaId id : std::span(order).subspan(1))
            reached[id] = fresh();
        for (const FormulaId from : order)
            for (const Link& link : links.at(from))
                rules_.ofTrees.push_back(
                    {from == start ? -kTrue : -reached[from], -link.when, reached[link.to]});
    }

    std::map<FormulaId, Literal> freshFor(std::span<const FormulaId> loop) {
        std::map<FormulaId, Literal> literals;
        for (const FormulaId id : loop)
            literals[id] = fresh();
        return literals;
    }

    void propagatePending(std::span<const FormulaId> loop, const Links& links) {
        std::map<FormulaId, Literal> pending = freshFor(loop);
        for (const FormulaId id : loop) {
            for (const Link& link : links.at(id))
                rules_.ofTrees.push_back({-pending[id], -link.when, pending[link.to]});
            if (closure_[id].isRestriction()) {
                Restriction& step = restrictionOf(id);
                step.pending = pending[id];
                step.fillerPending = rules_.pendingOf[step.filler] = pending[closure_[id].parts[0]];
                rules_.formulaOfPending[step.fillerPending] = step.filler;
            }
        }
    }

    /// Marks the formulas whose path goes up to the parent by the step `back`.
    void traceReturn(FormulaId back, Literal taken, std::span<const FormulaId> loop, const Links& links) {
        const std::vector<FormulaId> stepsDown = stepsBack(back, loop);
        if (stepsDown.empty())
            return;
        std::map<FormulaId, Literal> leadsUp = freshFor(loop);
        rules_.ofTrees.push_back({-taken, leadsUp[back]});
        for (const FormulaId id : loop)
            for (const Link& link : links.at(id))
                rules_.ofTrees.push_back({-leadsUp[link.to], -link.when, leadsUp[id]});
        for (const FormulaId step : stepsDown) {
            const std::vector<FormulaId> backs = stepsBack(step, loop);
            restrictionOf(step).returns[std::ranges::find(backs, back) - backs.begin()].taken =
                leadsUp[closure_[step].parts[0]];
        }
    }

    const Problem& problem_;
    const Closure& closure_;
    LocalRules& rules_;
    Budget& budget_;
    std::vector<std::size_t> places_;
};

} // namespace

LocalRules::LocalRules(const Problem& problem, Budget& budget) : closure(problem.closure) {
    RuleWriter(problem, *this, budget).write();
}

} // namespace alcove::pdl
