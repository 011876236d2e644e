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

Quotient::Quotient(const LocalRules& rules, const Abox& abox, std::vector<Individual> leaders, Budget& budget)
    : rules_(rules), leaders_(std::move(leaders)), offsets_(leaders_.size()),
      sat_(variablesFor(rules, leaders_.size())), children_(leaders_.size()) {
    for (Individual each = 0; each < leaders_.size(); ++each) {
        if (leaders_[each] == each) {
            offsets_[each] = static_cast<int>(elements_.size()) * rules.commonVariables;
            elements_.push_back(each);
        }
    }
    std::set<std::tuple<Individual, Role, Individual>> edges;
    for (const Abox::Edge& edge : abox.edges) {
        edges.emplace(leaders_[edge.from], edge.role, leaders_[edge.to]);
        edges.emplace(leaders_[edge.to], rules.roles[edge.role].inverse, leaders_[edge.from]);
    }
    for (const auto& [from, role, to] : edges)
        neighbours_[{from, role}].push_back(to);
    for (const Individual element : elements_)
        addRules(element, budget);
    for (const Abox::Fact& fact : abox.facts)
        sat_.add({at(leaders_[fact.individual], rules.literals[fact.formula])});
}

Literal Quotient::at(Individual leader, Literal literal) const {
    // Nothing is owed here, and nothing has a parent.
    if (std::abs(literal) > rules_.commonVariables)
        return literal > 0 ? -kTrue : kTrue;
    return literal > 0 ? literal + offsets_[leader] : literal - offsets_[leader];
}

std::span<const Individual> Quotient::neighbours(Individual leader, Role role) const {
    const auto found = neighbours_.find({leader, role});
    return found == neighbours_.end() ? std::span<const Individual>() : found->second;
}

void Quotient::addRules(Individual leader, Budget& budget) {
    sat_.add({at(leader, kTrue)});
    for (Clause clause : rules_.common) {
        budget.poll();
        for (Literal& literal : clause)
            literal = at(leader, literal);
        sat_.add(clause);
    }
    for (const Role role : rules_.usedRoles) {
        for (const Restriction& restriction : rules_.roles[role].restrictions) {
            Clause stepTaken{-at(leader, restriction.holds)};
            for (const Individual neighbour : neighbours(leader, role)) {
                budget.poll();
                stepTaken.push_back(at(neighbour, restriction.filler));
                if (restriction.isLimit && restriction.number == 0)
                    sat_.add({stepTaken.front(), stepTaken.back()});
            }
            if (restriction.down != 0) {
                stepTaken.push_back(at(leader, restriction.down));
                sat_.add(stepTaken);
            }
        }
    }
}

bool Quotient::solve(const Supposition& supposed, TreeSearch& trees, Budget& budget) {
    for (bool isModel = false; !isModel;) {
        std::vector<Literal> assumptions{at(leaders_[supposed.individual], supposed.literal)};
        for (const auto& [pair, literal] : merged_)
            assumptions.push_back(-literal);
        if (!sat_.solve(assumptions, budget)) {
            blamed_.clear();
            for (const auto& [pair, literal] : merged_)
                if (sat_.isToBlame(-literal))
                    blamed_.push_back(pair);
            return false;
        }
        labels_ = sat_.assignment();
        isModel = true;
        for (const Individual element : elements_)
            isModel = chooseSuccessors(element, trees.lemmas(), budget) && isModel;
        for (const std::vector<FormulaId>& loop : rules_.closure.loops())
            isModel = checkLoop(loop, budget) && isModel;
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

bool Quotient::chooseSuccessors(Individual leader, const Lemmas& lemmas, Budget& budget) {
    budget.poll();
    const Surroundings element{[&](Literal literal) { return holds(leader, literal); },
                               [&](Role role, const Restriction& restriction) {
                                   return static_cast<std::uint32_t>(
                                       std::ranges::count_if(neighbours(leader, role), [&](Individual other) {
                                           return holds(other, restriction.filler) != restriction.isLimit;
                                       }));
                               }};
    std::vector<Successor> successors;
    bool possible = true;
    for (const Role role : rules_.usedRoles) {
        if (const auto obstacle =
                findSuccessors(rules_, role, element, lemmas, kForever, successors, budget)) {
            addObstacle(leader, role, *obstacle);
            possible = false;
        }
    }
    children_[leader].clear();
    for (Successor& successor : successors)
        children_[leader].push_back({std::move(successor)});
    return possible;
}

void Quotient::addObstacle(Individual leader, Role role, const Obstacle& obstacle) {
    Clause clause;
    for (const Literal reason : obstacle.reasons)
        clause.push_back(-at(leader, reason));
    for (const Restriction* restriction : obstacle.counted) {
        std::vector<Individual> outside;
        for (const Individual neighbour : neighbours(leader, role))
            if (!holds(neighbour, restriction->filler) &&
                (!restriction->isLimit || outside.size() <= restriction->number))
                outside.push_back(neighbour);
        for (std::size_t second = 0; second < outside.size(); ++second) {
            clause.push_back(at(outside[second], restriction->filler));
            for (std::size_t first = 0; restriction->isLimit && first < second; ++first) {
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

bool Quotient::checkLoop(std::span<const FormulaId> loop, Budget& budget) {
    const std::map<State, std::vector<Way>> left = unfulfilled(loop, budget);
    std::set<State> handled;
    for (const auto& start : left) {
        // The states that it leans on. If one of them holds, the one nearest to its end has a way out of
        // them.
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
                const auto& [leaned, counts] = *std::ranges::find_if(
                    way.states, [&](const auto& each) { return left.contains(each.first); });
                waysOut.push_back(-counts);
                isNew = isNew && !handled.contains(leaned);
                if (seen.insert(leaned).second)
                    members.push_back(leaned);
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
