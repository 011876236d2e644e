// Tree models with fulfilled eventualities: a breakpoint construction, searched in the manner of
// property-directed reachability (IC3).
//
// The search builds a graph of nodes that unravels to a tree model. At a breakpoint all eventualities of a
// node become pending, and finitely many steps below it nothing is pending any more. There the next
// breakpoint is set, so no eventuality is put off for ever.
//
// Fulfilment is searched for by iterative deepening. A failure leaves a lemma, "not within n steps", cut down
// to an unsatisfiable core, and lemmas are pushed to greater depths. Once some depth has no lemma of its own,
// the deeper ones support each other and hold for ever. Blocking on a repeated label would find the same, but
// only after trying each irrelevant variation.

#include "reasoner/engines/regular/tree_search.h"

#include "reasoner/base/assertion.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace alcove::pdl {

TreeSearch::TreeSearch(const LocalRules& rules, Budget& budget)
    : rules_(rules), sat_(rules.variables), nonePendingBelow_(sat_.fresh()) {
    for (const std::vector<Clause>* clauses : {&rules.common, &rules.ofTrees}) {
        for (const Clause& clause : *clauses) {
            budget.poll();
            sat_.add(clause);
        }
    }
    for (const Role role : rules.usedRoles)
        for (const Restriction& step : rules.roles[role].restrictions)
            if (step.down != 0)
                sat_.add({-nonePendingBelow_, -step.pending, -step.down});
}

NodeId TreeSearch::solve(const Task& task, Budget& budget) {
    while (true) {
        const NodeId root = fulfil(task, budget);
        if (root == kNoNode || linkAll(root, budget))
            return root;
    }
}

bool TreeSearch::linkAll(NodeId root, Budget& budget) {
    std::vector<NodeId> reached{root};
    absl::flat_hash_set<NodeId> seen{root};
    for (std::size_t next = 0; next < reached.size(); ++next) {
        if (nodes_[reached[next]].state == Node::State::Sure)
            continue;
        for (Node::Child& child : nodes_[reached[next]].children) {
            budget.poll();
            if (child.node == kNoNode || nodes_[child.node].state == Node::State::Dropped)
                child.node = fulfil(child.successor.task, budget);
            if (child.node == kNoNode) {
                drop(reached[next]);
                return false;
            }
            if (seen.insert(child.node).second)
                reached.push_back(child.node);
        }
    }
    for (const NodeId id : reached)
        nodes_[id].state = Node::State::Sure;
    return true;
}

NodeId TreeSearch::fulfil(Task task, Budget& budget) {
    for (const Literal literal : std::vector(task.literals))
        if (const auto pending = rules_.pendingOf.find(literal); pending != rules_.pendingOf.end())
            task.literals.push_back(pending->second);
    std::ranges::sort(task.literals);
    forgetBoundedLemmas();
    for (Depth depth = 1;; ++depth) {
        if (!lemmas_.against(task, kForever).empty())
            return kNoNode;
        if (const NodeId found = fulfilWithin(task, depth, budget); found != kNoNode)
            return found;
        pushLemmas(depth, budget);
    }
}

NodeId TreeSearch::fulfilWithin(const Task& task, Depth depth, Budget& budget) {
    struct Frame {
        Task task;
        std::optional<Node> node;
    };
    NodeId result = find(task);
    if (result != kNoNode || !lemmas_.against(task, depth).empty())
        return result;
    for (std::vector<Frame> path{{task}}; !path.empty();) {
        ALCOVE_ASSERT(path.size() <= depth); // At depth 1 no successor has anything pending.
        Frame& frame = path.back();
        if (!frame.node) {
            Attempt tried = attempt(frame.task, depth + 1 - static_cast<Depth>(path.size()), budget);
            if (!tried.node) {
                learn(std::move(tried.failure));
                result = kNoNode;
                path.pop_back();
                if (!path.empty())
                    path.back().node.reset();
                continue;
            }
            frame.node = std::move(tried.node);
        }
        Node& node = *frame.node;
        const auto unfulfilled = std::ranges::find_if(node.children, [&](Node::Child& child) {
            if (child.hasPending && child.node == kNoNode)
                child.node = find(child.successor.task);
            return child.hasPending && child.node == kNoNode;
        });
        if (unfulfilled != node.children.end()) {
            Frame below{unfulfilled->successor.task};
            path.push_back(std::move(below));
        } else {
            result = add(std::move(node));
            path.pop_back();
        }
    }
    return result;
}

void TreeSearch::pushLemmas(Depth deepest, Budget& budget) {
    std::vector<Lemma>& bounded = lemmas_.bounded;
    for (Depth depth = 1; depth <= deepest; ++depth) {
        bool someStay = false;
        for (std::size_t at = bounded.size(); at-- > 0;) {
            if (bounded[at].depth != depth)
                continue;
            const Task task = bounded[at].task;
            if (lemmas_.against(task, depth + 1).empty()) {
                Attempt tried = attempt(task, depth + 1, budget);
                if (tried.node) {
                    someStay = true;
                    continue;
                }
                learn(std::move(tried.failure));
            }
            bounded.erase(bounded.begin() + static_cast<std::ptrdiff_t>(at));
        }
        if (!someStay) {
            for (const Lemma& lemma : std::vector(bounded))
                if (lemma.depth > depth)
                    learn({lemma.task}, Event::Type::NeverFulfilled);
            forgetBoundedLemmas();
            return;
        }
    }
}

void TreeSearch::forgetBoundedLemmas() {
    lemmas_.bounded.clear();
    for (const auto& [depth, on] : std::exchange(activationLiterals_, {}))
        sat_.add({-on});
}

TreeSearch::Attempt TreeSearch::attempt(const Task& task, Depth depth, Budget& budget) {
    while (true) {
        std::vector<Literal> setting;
        for (const Role role : rules_.usedRoles)
            setting.push_back(role == task.up ? rules_.roles[role].up : -rules_.roles[role].up);
        if (depth == 1)
            setting.push_back(nonePendingBelow_);
        for (auto on = activationLiterals_.lower_bound(depth - 1); on != activationLiterals_.end(); ++on)
            setting.push_back(on->second);
        std::vector<Literal> assumptions = setting;
        assumptions.insert(assumptions.end(), task.literals.begin(), task.literals.end());
        if (!sat_.solve(assumptions, budget))
            return {std::nullopt, lemmaFromCore(task, setting, depth, budget)};
        Node node{task.up, sat_.assignment()};
        if (chooseSuccessors(node, depth - 1, budget))
            return {std::move(node)};
    }
}

bool TreeSearch::chooseSuccessors(Node& node, Depth depth, Budget& budget) {
    const Assignment& label = node.label;
    const Neighbourhood element{[&](Literal literal) { return label.holds(literal); },
                                [&](Role role, const Restriction& restriction) -> std::uint32_t {
                                    return role == node.up &&
                                           label.holds(restriction.inParent) != restriction.isAtMost;
                                }};
    std::vector<Successor> successors;
    bool possible = true;
    for (const Role role : rules_.usedRoles) {
        const std::optional<Conflict> conflict =
            findSuccessors(rules_, role, element, lemmas_, depth, successors, budget);
        if (!conflict)
            continue;
        possible = false;
        Clause clause;
        for (const Literal reason : conflict->reasons)
            clause.push_back(-reason);
        for (const Restriction* restriction : conflict->counted) {
            if (label.holds(restriction->inParent) || (restriction->isAtMost && role != node.up))
                continue;
            clause.push_back(restriction->inParent);
            if (restriction->isAtMost)
                clause.push_back(-rules_.roles[role].up);
        }
        if (conflict->depth != kForever) {
            Literal& on = activationLiterals_[conflict->depth];
            on = on != 0 ? on : sat_.fresh();
            clause.push_back(-on);
        }
        sat_.add(clause);
    }
    for (Successor& successor : successors) {
        const bool hasPending = std::ranges::any_of(
            successor.task.literals, [&](Literal literal) { return rules_.isPending(literal); });
        node.children.push_back({std::move(successor), hasPending});
    }
    return possible;
}

Lemma TreeSearch::lemmaFromCore(const Task& task, std::span<const Literal> setting, Depth depth,
                                Budget& budget) {
    Lemma lemma{task};
    std::vector<Literal>& core = lemma.task.literals;
    const auto keepCore = [&] {
        std::erase_if(core, [&](Literal literal) { return !sat_.isInCore(literal); });
        const bool isBounded = std::ranges::any_of(
            setting, [&](Literal literal) { return literal > rules_.variables && sat_.isInCore(literal); });
        lemma.depth = isBounded ? depth : kForever;
    };
    keepCore();
    // A lemma for ever is found once, but a bounded one at each depth, so it pays to shorten those.
    for (const Literal doubted : std::vector(core)) {
        if (lemma.depth == kForever || core.size() <= 2)
            break;
        std::vector<Literal> assumptions(setting.begin(), setting.end());
        std::ranges::remove_copy(core, std::back_inserter(assumptions), doubted);
        if (assumptions.size() < setting.size() + core.size() && !sat_.solve(assumptions, budget)) {
            std::erase(core, doubted);
            keepCore();
        }
    }
    return lemma;
}

void TreeSearch::learn(Lemma lemma, Event::Type cause) {
    std::vector<Literal>& literals = lemma.task.literals;
    if (lemma.depth != kForever &&
        std::ranges::any_of(literals, [&](Literal literal) { return rules_.isPending(literal); })) {
        lemmas_.bounded.push_back(std::move(lemma));
        return;
    }
    // In a model every eventuality is fulfilled, whether it is pending or not.
    for (Literal& literal : literals)
        if (rules_.isPending(literal))
            literal = rules_.formulaOfPending.at(literal);
    std::ranges::sort(literals);
    literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
    if (!lemmas_.against(lemma.task, kForever).empty())
        return;
    events_.push_back({cause, lemmas_.forever().size()});
    lemmas_.addForever(std::move(lemma.task));
}

NodeId TreeSearch::find(const Task& task) const {
    const std::vector<NodeId>* fewest = nullptr;
    for (std::size_t at = 0; at <= task.literals.size(); ++at) {
        const Literal literal = at == 0 ? kTrue : task.literals[at - 1];
        if (literal < 0)
            continue;
        const auto list = nodesWith_.find({task.up, literal});
        if (list == nodesWith_.end())
            return kNoNode;
        if (fewest == nullptr || list->second.size() < fewest->size())
            fewest = &list->second;
    }
    const auto found = std::ranges::find_if(*fewest, [&](NodeId id) {
        const Node& node = nodes_[id];
        return node.state != Node::State::Dropped &&
               std::ranges::all_of(task.literals, [&](Literal literal) { return node.label.holds(literal); });
    });
    return found == fewest->end() ? kNoNode : *found;
}

NodeId TreeSearch::add(Node node) {
    const auto id = static_cast<NodeId>(nodes_.size());
    // What is pending is passed on to older nodes only, so it cannot go round a cycle.
    ALCOVE_ASSERT(std::ranges::all_of(
        node.children, [&](const Node::Child& child) { return !child.hasPending || child.node < id; }));
    for (Literal variable = kTrue; variable <= rules_.variables; ++variable)
        if (node.label.holds(variable))
            nodesWith_[{node.up, variable}].push_back(id);
    for (const Node::Child& child : node.children)
        if (child.hasPending)
            nodes_[child.node].dependants.push_back(id);
    nodes_.push_back(std::move(node));
    events_.push_back({Event::Type::Added, id});
    return id;
}

void TreeSearch::drop(NodeId id) {
    for (std::vector<NodeId> open{id}; !open.empty();) {
        const NodeId next = open.back();
        open.pop_back();
        if (std::exchange(nodes_[next].state, Node::State::Dropped) == Node::State::Dropped)
            continue;
        events_.push_back({Event::Type::Dropped, next});
        open.insert(open.end(), nodes_[next].dependants.begin(), nodes_[next].dependants.end());
    }
}

} // namespace alcove::pdl
