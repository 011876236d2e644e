// The rules for data values and keys.
//
// A data value is a leaf node whose label holds data ranges. Nodes that inequalities connect go to the
// datatype solver together: each alone may have a value where there are too few values for all of them.

#include "reasoner/engines/tableau/data_rules.h"

#include "reasoner/base/statistics.h"

#include <absl/container/flat_hash_set.h>

#include <map>

namespace alcove::tableau {
namespace {

/// The data nodes that inequalities tie to one, as a problem for the solver.
struct DataComponent {
    DataComponent(const CompletionGraph& graph, const Rules& rules, NodeId start) : nodes{start} {
        absl::flat_hash_map<NodeId, std::uint32_t> variableOf{{start, 0}};
        absl::flat_hash_set<std::uint32_t> groups;
        for (std::size_t next = 0; next < nodes.size(); ++next) {
            const Node& node = graph[nodes[next]];
            problem.variables.emplace_back();
            for (const Fact& fact : node.label.facts()) {
                reasons.push_back(fact.why);
                if (const Concept& what = rules.concepts[fact.lit]; what.form == Form::Data)
                    problem.variables.back().push_back({Term{what.number}, isNegated(fact.lit)});
            }
            for (const Membership& membership : node.groups) {
                reasons.push_back(membership.why);
                if (!groups.insert(membership.group).second)
                    continue;
                problem.allDifferent.emplace_back();
                for (const NodeId member : graph.members(membership.group)) {
                    if (!graph[member].alive)
                        continue;
                    const auto [entry, added] = variableOf.emplace(member, nodes.size());
                    if (added)
                        nodes.push_back(member);
                    problem.allDifferent.back().push_back(entry->second);
                }
            }
        }
    }

    std::vector<NodeId> nodes;
    DataProblem problem;
    std::vector<Reason> reasons;
};

class KeyCheck {
public:
    KeyCheck(CompletionGraph& graph, const Rules& rules, Decisions& decisions, DataSolver& solver,
             const Terms& terms, const Key& key)
        : graph_(graph), rules_(rules), decisions_(decisions), solver_(solver), terms_(terms), key_(key) {}

    bool enforce(Budget& budget) {
        // Only owners that may share a value of one property need comparing.
        std::map<std::uint32_t, std::vector<Owner>> byValue;
        std::vector<Owner> all;
        std::vector<Owner> withOpenValue;
        for (std::uint32_t individual = 0; individual < rules_.individuals.size(); ++individual) {
            budget.poll();
            const Owner owner{graph_.resolve(individual), rules_.individuals[individual].nominal};
            if (!rules_.individuals[individual].named || !graph_[owner.node].label.contains(key_.owner))
                continue;
            all.push_back(owner);
            for (const std::optional<std::uint32_t> value : valuesOfOneProperty(owner.node))
                (value ? byValue[*value] : withOpenValue).push_back(owner);
        }
        for (const auto& [value, owners] : byValue)
            if (compareAll(owners, owners, budget))
                return true;
        return compareAll(withOpenValue, all, budget);
    }

private:
    struct Owner {
        NodeId node;
        Lit nominal;
    };
    struct FixedValue {
        std::uint32_t id;
        Reason why;
    };

    std::optional<FixedValue> fixedValue(NodeId dataNode) {
        for (const Fact& fact : graph_[dataNode].label.facts())
            if (const Concept& what = rules_.concepts[fact.lit];
                what.form == Form::Data && !isNegated(fact.lit) &&
                terms_.kind(Term{what.number}) == Kind::Literal)
                return FixedValue{solver_.valueId(Term{what.number}), fact.why};
        return std::nullopt;
    }

    std::vector<std::optional<std::uint32_t>> valuesOfOneProperty(NodeId node) {
        std::vector<std::optional<std::uint32_t>> values;
        if (!key_.dataProperties.empty()) {
            for (const Edge& edge : graph_.neighbours(node, key_.dataProperties[0])) {
                const std::optional<FixedValue> value = fixedValue(edge.to);
                values.push_back(value ? std::optional(value->id) : std::nullopt);
            }
        } else if (!key_.valueMarks.empty()) {
            for (const Lit mark : key_.valueMarks[0])
                if (graph_[node].label.contains(mark))
                    values.emplace_back(mark);
        } else {
            values.emplace_back();
        }
        return values;
    }

    bool compareAll(std::span<const Owner> some, std::span<const Owner> others, Budget& budget) {
        for (const Owner& first : some) {
            for (const Owner& second : others) {
                budget.poll();
                if (first.node != second.node && compare(first, second))
                    return true;
            }
        }
        return false;
    }

    // Key rule:  x and y named and in the class of a key,  they share a value of each of its properties
    //            ──────────────────────────────────────────────────────────────────────────────────────
    //                                                merge x and y
    //
    // Where two data values may or may not be equal, they are first tried as different.
    bool compare(const Owner& first, const Owner& second) {
        const Label& one = graph_[first.node].label;
        const Label& other = graph_[second.node].label;
        std::vector<Reason> reasons{one.find(first.nominal), one.find(key_.owner), other.find(second.nominal),
                                    other.find(key_.owner)};
        for (const std::vector<Lit>& marks : key_.valueMarks) {
            const auto shared = std::ranges::find_if(
                marks, [&](Lit mark) { return one.contains(mark) && other.contains(mark); });
            if (shared == marks.end())
                return false;
            reasons.insert(reasons.end(), {one.find(*shared), other.find(*shared)});
        }
        std::optional<Decision> open;
        for (const Role property : key_.dataProperties)
            if (!mayShareValue(first.node, second.node, property, reasons, open))
                return false;
        if (open)
            decisions_.make(*open);
        else
            graph_.merge(first.node, second.node, graph_.reasons.joinAll(reasons));
        return true;
    }

    /// Adds to `reasons` if the two do share a value, and sets `open` if that is still to be decided.
    bool mayShareValue(NodeId first, NodeId second, Role property, std::vector<Reason>& reasons,
                       std::optional<Decision>& open) {
        std::optional<Decision> undecided;
        for (const Edge& one : graph_.neighbours(first, property)) {
            for (const Edge& other : graph_.neighbours(second, property)) {
                const std::optional<FixedValue> a = fixedValue(one.to);
                const std::optional<FixedValue> b = fixedValue(other.to);
                if (one.to == other.to || (a && b && a->id == b->id)) {
                    reasons.insert(reasons.end(),
                                   {one.why, other.why, a ? a->why : kNoReason, b ? b->why : kNoReason});
                    return true;
                }
                if (!(a && b) && !graph_.findDifference(one.to, other.to))
                    undecided = {Decision::Sort::Different, one.to, other.to};
            }
        }
        if (undecided)
            open = undecided;
        return undecided.has_value();
    }

    CompletionGraph& graph_;
    const Rules& rules_;
    Decisions& decisions_;
    DataSolver& solver_;
    const Terms& terms_;
    const Key& key_;
};

} // namespace

void checkDataNodes(CompletionGraph& graph, const Rules& rules, DataSolver& solver, Budget& budget) {
    absl::flat_hash_set<NodeId> checked;
    for (const NodeId start : graph.uncheckedData) {
        budget.poll();
        if (!graph[start].alive || checked.contains(start))
            continue;
        const DataComponent component(graph, rules, start);
        statistics::count(statistics::Counter::DataChecks);
        if (!solver.isSatisfiable(component.problem, budget))
            return graph.clash(graph.reasons.joinAll(component.reasons));
        checked.insert(component.nodes.begin(), component.nodes.end());
    }
    graph.uncheckedData.clear();
}

bool enforceKeys(CompletionGraph& graph, const Rules& rules, Decisions& decisions, DataSolver& solver,
                 const Terms& terms, Budget& budget) {
    return std::ranges::any_of(rules.keys, [&](const Key& key) {
        return KeyCheck(graph, rules, decisions, solver, terms, key).enforce(budget);
    });
}

} // namespace alcove::tableau
