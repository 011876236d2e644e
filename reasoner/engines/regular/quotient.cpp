// Labels for the named individuals, by SAT with lazily added clauses.
//
// One formula has a copy of the local clauses for each element. A model of it is refused, by a new clause, if
// an element cannot have its successors or if eventualities only support each other round a cycle. The latter
// are an unfounded set, and the clause is its loop formula, as in answer set programming. There can be
// exponentially many of those, so they are not written down in advance.

#include "reasoner/engines/regular/quotient.h"

#include <set>

namespace alcove::pdl {
namespace {

constexpr MessageType kAboxTooLarge =
    messageType("pdl-abox-too-large", "too many individuals are linked to each other for this method");
constexpr std::size_t kMostAboxVariables = 20'000'000;

int variablesFor(const LocalRules& rules, std::size_t individuals) {
    const std::size_t variables = individuals * rules.commonVariables;
    if (variables > kMostAboxVariables)
        throw Interrupted({kAboxTooLarge});
    return static_cast<int>(variables);
}

} // namespace

Quotient::Quotient(const LocalRules& rules, const Abox& abox, std::vector<Individual> representativeOf,
                   Budget& budget)
    : rules_(rules), representativeOf_(std::move(representativeOf)), offsets_(representativeOf_.size()),
      sat_(variablesFor(rules, representativeOf_.size())), children_(representativeOf_.size()) {
    for (Individual each = 0; each < representativeOf_.size(); ++each) {
        if (representativeOf_[each] == each) {
            offsets_[each] = static_cast<int>(elements_.size()) * rules.commonVariables;
            elements_.push_back(each);
        }
    }
    std::set<std::tuple<Individual, Role, Individual>> edges;
    for (const Abox::Edge& edge : abox.edges) {
        edges.emplace(representativeOf_[edge.from], edge.role, representativeOf_[edge.to]);
        edges.emplace(representativeOf_[edge.to], rules.roles[edge.role].inverse,
                      representativeOf_[edge.from]);
    }
    for (const auto& [from, role, to] : edges)
        neighbours_[{from, role}].push_back(to);
    for (const Individual element : elements_)
        addRules(element, budget);
    for (const Abox::Fact& fact : abox.facts)
        sat_.add({at(representativeOf_[fact.individual], rules.literals[fact.formula])});
}

Literal Quotient::at(Individual representative, Literal literal) const {
    // Nothing is pending here, and nothing has a parent.
    if (std::abs(literal) > rules_.commonVariables)
        return literal > 0 ? -kTrue : kTrue;
    return literal > 0 ? literal + offsets_[representative] : literal - offsets_[representative];
}

std::span<const Individual> Quotient::neighbours(Individual representative, Role role) const {
    const auto found = neighbours_.find({representative, role});
    return found == neighbours_.end() ? std::span<const Individual>() : found->second;
}

void Quotient::addRules(Individual representative, Budget& budget) {
    sat_.add({at(representative, kTrue)});
    for (Clause clause : rules_.common) {
        budget.poll();
        for (Literal& literal : clause)
            literal = at(representative, literal);
        sat_.add(clause);
    }
    for (const Role role : rules_.usedRoles) {
        for (const Restriction& restriction : rules_.roles[role].restrictions) {
            Clause stepTaken{-at(representative, restriction.holds)};
            for (const Individual neighbour : neighbours(representative, role)) {
                budget.poll();
                stepTaken.push_back(at(neighbour, restriction.filler));
                if (restriction.isAtMost && restriction.number == 0)
                    sat_.add({stepTaken.front(), stepTaken.back()});
            }
            if (restriction.down != 0) {
                stepTaken.push_back(at(representative, restriction.down));
                sat_.add(stepTaken);
            }
        }
    }
}

bool Quotient::solve(const Supposition& supposed, TreeSearch& trees, Budget& budget) {
    for (bool isModel = false; !isModel;) {
        std::vector<Literal> assumptions{at(representativeOf_[supposed.individual], supposed.literal)};
        for (const auto& [pair, literal] : merged_)
            assumptions.push_back(-literal);
        if (!sat_.solve(assumptions, budget)) {
            pairsInCore_.clear();
            for (const auto& [pair, literal] : merged_)
                if (sat_.isInCore(-literal))
                    pairsInCore_.push_back(pair);
            return false;
        }
        labels_ = sat_.assignment();
        isModel = true;
        for (const Individual element : elements_)
            isModel = chooseSuccessors(element, trees.lemmas(), budget) && isModel;
        for (const std::vector<FormulaId>& loop : rules_.closure.loops())
            isModel = forbidUnfoundedSets(loop, budget) && isModel;
        if (!isModel)
            continue;
        for (const Individual element : elements_) {
            for (Node::Child& child : children_[element]) {
                child.node = trees.solve(child.successor.task, budget);
                isModel = isModel && child.node != kNoNode;
            }
        }
    }
    return true;
}

bool Quotient::chooseSuccessors(Individual representative, const Lemmas& lemmas, Budget& budget) {
    budget.poll();
    const Neighbourhood element{[&](Literal literal) { return holds(representative, literal); },
                                [&](Role role, const Restriction& restriction) {
                                    return static_cast<std::uint32_t>(std::ranges::count_if(
                                        neighbours(representative, role), [&](Individual other) {
                                            return holds(other, restriction.filler) != restriction.isAtMost;
                                        }));
                                }};
    std::vector<Successor> successors;
    bool possible = true;
    for (const Role role : rules_.usedRoles) {
        if (const auto conflict =
                findSuccessors(rules_, role, element, lemmas, kForever, successors, budget)) {
            addConflict(representative, role, *conflict);
            possible = false;
        }
    }
    children_[representative].clear();
    for (Successor& successor : successors)
        children_[representative].push_back({std::move(successor)});
    return possible;
}

void Quotient::addConflict(Individual representative, Role role, const Conflict& conflict) {
    Clause clause;
    for (const Literal reason : conflict.reasons)
        clause.push_back(-at(representative, reason));
    for (const Restriction* restriction : conflict.counted) {
        std::vector<Individual> outside;
        for (const Individual neighbour : neighbours(representative, role))
            if (!holds(neighbour, restriction->filler) &&
                (!restriction->isAtMost || outside.size() <= restriction->number))
                outside.push_back(neighbour);
        for (std::size_t second = 0; second < outside.size(); ++second) {
            clause.push_back(at(outside[second], restriction->filler));
            for (std::size_t first = 0; restriction->isAtMost && first < second; ++first) {
                Literal& same = merged_[{outside[first], outside[second]}];
                same = same != 0 ? same : sat_.fresh();
                clause.push_back(same);
            }
        }
    }
    sat_.add(clause);
}

std::vector<Quotient::Way> Quotient::waysOf(const State& state) const {
    const Individual element = state.first;
    const Formula& formula = rules_.closure[state.second];
    std::vector<Way> ways;
    const auto addWay = [&](Individual where, FormulaId next) {
        ways.push_back({at(where, rules_.literals[next])});
        if (rules_.closure[next].loop == formula.loop)
            ways.back().states.push_back({{where, next}, kTrue});
    };
    if (!formula.isRestriction()) {
        for (const FormulaId next : formula.continuations())
            addWay(element, next);
        return ways;
    }
    for (const Individual neighbour : neighbours(element, formula.role))
        addWay(neighbour, formula.parts[0]);
    const Restriction& step =
        *std::ranges::find(rules_.roles[formula.role].restrictions, state.second, &Restriction::formula);
    ways.push_back({at(element, step.down)});
    for (const Return& back : step.returns)
        if (holds(element, back.allowed))
            ways.back().states.push_back({{element, back.state}, at(element, back.allowed)});
    return ways;
}

std::map<Quotient::State, std::vector<Quotient::Way>> Quotient::unfulfilled(std::span<const FormulaId> loop,
                                                                            Budget& budget) const {
    std::map<State, std::vector<Way>> left;
    std::map<State, std::vector<State>> waiting;
    std::vector<State> open;
    for (const Individual element : elements_) {
        for (const FormulaId formula : loop) {
            budget.poll();
            if (!holds(element, rules_.literals[formula]))
                continue;
            const State state = open.emplace_back(element, formula);
            for (const Way& way : left[state] = waysOf(state))
                for (const auto& next : way.states)
                    waiting[next.first].push_back(state);
        }
    }
    const auto isDone = [&](const Way& way) {
        return labels_.holds(way.open) &&
               std::ranges::none_of(way.states, [&](const auto& next) { return left.contains(next.first); });
    };
    while (!open.empty()) {
        budget.poll();
        const State state = open.back();
        open.pop_back();
        if (const auto found = left.find(state);
            found != left.end() && std::ranges::any_of(found->second, isDone)) {
            left.erase(found);
            open.insert(open.end(), waiting[state].begin(), waiting[state].end());
        }
    }
    return left;
}

bool Quotient::forbidUnfoundedSets(std::span<const FormulaId> loop, Budget& budget) {
    const std::map<State, std::vector<Way>> left = unfulfilled(loop, budget);
    std::set<State> handled;
    for (const auto& start : left) {
        // An unfounded set: the states that it depends on. If one of them holds, the one nearest to its end
        // has a way out of them.
        std::vector<State> members{start.first};
        std::set<State> seen{start.first};
        Clause waysOut;
        bool isNew = !handled.contains(start.first);
        for (std::size_t next = 0; isNew && next < members.size(); ++next) {
            budget.poll();
            for (const Way& way : left.at(members[next])) {
                if (!labels_.holds(way.open)) {
                    waysOut.push_back(way.open);
                    continue;
                }
                const auto& [support, counts] = *std::ranges::find_if(
                    way.states, [&](const auto& each) { return left.contains(each.first); });
                waysOut.push_back(-counts);
                isNew = isNew && !handled.contains(support);
                if (seen.insert(support).second)
                    members.push_back(support);
            }
        }
        handled.insert(start.first);
        if (!isNew)
            continue;
        handled.merge(seen);
        const Literal escapes = sat_.fresh();
        waysOut.push_back(-escapes);
        sat_.add(waysOut);
        for (const auto& [element, formula] : members)
            sat_.add({-at(element, rules_.literals[formula]), escapes});
        metCycle_ = true;
    }
    return left.empty();
}

} // namespace alcove::pdl
