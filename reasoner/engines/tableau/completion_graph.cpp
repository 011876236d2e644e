// The completion graph, with merging, pruning and a trail.
//
// Each change is written to the trail, and backtracking undoes the changes in reverse order. A copy of the
// graph for each branch would make a choice cost as much as the whole ABox.

#include "reasoner/engines/tableau/completion_graph.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"

namespace alcove::tableau {

NodeId CompletionGraph::resolve(NodeId node) const {
    while (nodes_[node]->mergedInto != kNoNode)
        node = nodes_[node]->mergedInto;
    return node;
}

NodeId CompletionGraph::addNode(NodeSort sort, NodeId parent, Reason why) {
    ALCOVE_ASSERT(sort != NodeSort::Blockable || parent < size_);
    statistics::count(statistics::Counter::Nodes);
    if (size_ == nodes_.size())
        nodes_.push_back(std::make_unique<Node>());
    const NodeId id = size_++;
    Node& node = *nodes_[id];
    node.sort = sort;
    node.parent = parent;
    node.blocked = node.mayGenerate = false;
    node.blocker = node.firstChild = kNoNode;
    node.signatureAtGeneration = node.signatureAtSaturation = 0;
    trail_.push_back({Change::Node, id});
    if (sort == NodeSort::Blockable)
        nodes_[parent]->firstChild = std::min(nodes_[parent]->firstChild, id);
    addFact(id, kTrue, why);
    if (sort != NodeSort::Data)
        for (const Lit lit : rules_.global)
            addFact(id, lit, node.label.find(kTrue));
    return id;
}

std::vector<Fact>* CompletionGraph::listFor(Node& node, Lit lit) const {
    switch (rules_.concepts[lit].form) {
    case Form::All:
        return &node.universals;
    case Form::AtMost:
        return &node.atMosts;
    case Form::Or:
        return &node.disjunctions;
    case Form::AtLeast:
        return &node.atLeasts;
    case Form::Atom:
    case Form::NotAtom:
    case Form::Nominal:
    case Form::Self:
    case Form::Data:
    case Form::And:
        break;
    }
    return nullptr;
}

void CompletionGraph::addFact(NodeId id, Lit lit, Reason first, Reason second) {
    Node& node = *nodes_[id];
    if (node.label.contains(lit))
        return;
    if (const Reason opposite = node.label.find(negate(lit)); opposite != kNoReason)
        return clash(reasons.join(reasons.join(first, second), opposite));
    const Fact fact{lit, reasons.add(Reasons::Sort::Label, first, second, id, lit)};
    work_.push_back({id, static_cast<std::uint32_t>(node.label.size()), false});
    node.label.push(fact);
    trail_.push_back({Change::Fact, id});
    touch(id);
    if (std::vector<Fact>* list = listFor(node, lit)) {
        list->push_back(fact);
        if (list == &node.atMosts)
            recount(id);
        else if (list != &node.universals)
            schedule(id);
    }
}

void CompletionGraph::addEdge(NodeId from, NodeId to, Role role, Reason why) {
    if (findEdge(from, to, role) != kNoReason)
        return;
    why = reasons.add(Reasons::Sort::Other, why);
    addHalfEdge(from, {to, role, why});
    addHalfEdge(to, {from, rules_.roles.inverse(role), why});
}

void CompletionGraph::addHalfEdge(NodeId from, Edge edge) {
    Node& node = *nodes_[from];
    work_.push_back({from, static_cast<std::uint32_t>(node.edges.size()), true});
    node.edges.push_back(edge);
    trail_.push_back({Change::Edge, from});
    if (node.sort == NodeSort::Blockable)
        touch(from);
    const auto counts = [&](const Fact& atMost) {
        return rules_.roles.isSub(edge.role, rules_.concepts[atMost.lit].role);
    };
    if (node.decomposition || std::ranges::any_of(node.atMosts, counts))
        recount(from);
}

void CompletionGraph::makeDifferent(std::span<const NodeId> nodes, Reason why) {
    why = reasons.add(Reasons::Sort::Other, why);
    const auto group = static_cast<std::uint32_t>(groups_.size());
    groups_.emplace_back();
    trail_.push_back({Change::Group, kNoNode});
    for (const NodeId node : nodes) {
        if (const std::vector<Membership>& groups = nodes_[node]->groups;
            !groups.empty() && groups.back().group == group)
            return clash(why);
        joinGroup(node, group, why);
    }
}

void CompletionGraph::joinGroup(NodeId node, std::uint32_t group, Reason why) {
    nodes_[node]->groups.push_back({group, why});
    groups_[group].push_back(node);
    trail_.push_back({Change::Membership, node});
    if (nodes_[node]->sort == NodeSort::Data)
        uncheckedData.push_back(node);
}

// The node that stays gets the label, the edges and the inequalities of the other. The other's descendants
// are pruned, not moved: otherwise making successors and merging them could take turns for ever.
void CompletionGraph::merge(NodeId first, NodeId second, Reason why) {
    if (first == second)
        return;
    if (const auto difference = findDifference(first, second))
        return clash(reasons.join(why, reasons.join(difference->first, difference->second)));
    statistics::count(statistics::Counter::Merges);
    const bool keepFirst = std::pair(nodes_[first]->sort, first) < std::pair(nodes_[second]->sort, second);
    const NodeId into = keepFirst ? first : second;
    const NodeId from = keepFirst ? second : first;
    Node& source = *nodes_[from];
    prune(from);
    source.mergedInto = into;
    source.mergeReason = why;
    for (const Fact& fact : source.label.facts())
        addFact(into, fact.lit, fact.why, why);
    for (const Edge& edge : source.edges)
        if (const NodeId to = edge.to == from ? into : edge.to; nodes_[to]->alive)
            addEdge(into, to, edge.role, reasons.join(edge.why, why));
    for (const Membership& membership : source.groups)
        joinGroup(into, membership.group, reasons.join(membership.why, why));
}

void CompletionGraph::prune(NodeId root) {
    absl::InlinedVector<NodeId, 16> open{root};
    while (!open.empty()) {
        const NodeId id = open.back();
        open.pop_back();
        Node& node = *nodes_[id];
        if (!std::exchange(node.alive, false))
            continue;
        trail_.push_back({Change::Pruning, id});
        touch(id);
        for (const Edge& edge : node.edges) {
            if (nodes_[edge.to]->parent == id)
                open.push_back(edge.to);
            else if (nodes_[edge.to]->decomposition)
                schedule(edge.to);
        }
    }
}

void CompletionGraph::advance(NodeId id, std::uint32_t nextDisjunction, std::uint32_t nextAtLeast) {
    Node& node = *nodes_[id];
    if (nextDisjunction != node.nextDisjunction || nextAtLeast != node.nextAtLeast)
        trail_.push_back({Change::Cursors, id, std::exchange(node.nextDisjunction, nextDisjunction),
                          std::exchange(node.nextAtLeast, nextAtLeast)});
}

void CompletionGraph::setDecomposition(NodeId node, std::shared_ptr<const Decomposition> decomposition) {
    replacedDecompositions_.push_back(std::exchange(nodes_[node]->decomposition, std::move(decomposition)));
    trail_.push_back({Change::Decomposition, node});
    schedule(node);
}

Reason CompletionGraph::findEdge(NodeId from, NodeId to, Role role) const {
    if (nodes_[to]->edges.size() < nodes_[from]->edges.size()) {
        std::swap(from, to);
        role = rules_.roles.inverse(role);
    }
    for (const Edge& edge : nodes_[from]->edges)
        if (edge.to == to && rules_.roles.isSub(edge.role, role))
            return edge.why;
    return kNoReason;
}

std::vector<Edge> CompletionGraph::neighbours(NodeId node, Role role) const {
    std::vector<Edge> found;
    for (const Edge& edge : nodes_[node]->edges)
        if (rules_.roles.isSub(edge.role, role) && nodes_[edge.to]->alive)
            found.push_back(edge);
    std::ranges::sort(found, {}, [](const Edge& edge) { return std::pair(edge.to, edge.why); });
    found.erase(
        std::unique(found.begin(), found.end(), [](const Edge& a, const Edge& b) { return a.to == b.to; }),
        found.end());
    return found;
}

std::optional<std::pair<Reason, Reason>> CompletionGraph::findDifference(NodeId first, NodeId second) const {
    for (const Membership& one : nodes_[first]->groups) {
        // A small group is quicker to search than the long list of a node that differs from many.
        if (groups_[one.group].size() < nodes_[second]->groups.size() &&
            std::ranges::count(groups_[one.group], second) == 0)
            continue;
        for (const Membership& other : nodes_[second]->groups)
            if (one.group == other.group)
                return std::pair(one.why, other.why);
    }
    return std::nullopt;
}

std::optional<CompletionGraph::Work> CompletionGraph::takeWork() {
    if (nextWork_ < work_.size())
        return work_[nextWork_++];
    work_.clear();
    nextWork_ = 0;
    return std::nullopt;
}

void CompletionGraph::recount(NodeId id) {
    Node& node = *nodes_[id];
    if (node.decomposition)
        schedule(id);
    const std::size_t place = node.placeInRecountQueue;
    if (place >= nextRecount_ && place < recounts_.size() && recounts_[place] == id)
        return;
    node.placeInRecountQueue = recounts_.size();
    recounts_.push_back(id);
}

void CompletionGraph::schedule(NodeId node) {
    if (!std::exchange(nodes_[node]->onAgenda, true))
        agenda_.push(node);
}

NodeId CompletionGraph::nextOnAgenda() {
    while (!agenda_.empty() && (agenda_.top() >= size_ || !nodes_[agenda_.top()]->alive))
        finishAgendaItem();
    return agenda_.empty() ? kNoNode : agenda_.top();
}

void CompletionGraph::finishAgendaItem() {
    nodes_[agenda_.top()]->onAgenda = false;
    agenda_.pop();
}

void CompletionGraph::touch(NodeId id) {
    const Node& node = *nodes_[id];
    firstChanged = std::min(firstChanged, node.sort == NodeSort::Blockable ? id : node.firstChild);
}

void CompletionGraph::backtrack(const Checkpoint& to) {
    ALCOVE_ASSERT(to.trail <= trail_.size() && to.reasons <= reasons.size());
    for (; trail_.size() > to.trail; trail_.pop_back())
        undo(trail_.back());
    reasons.truncate(to.reasons);
    recounts_.resize(to.recounts);
    nextRecount_ = to.nextRecount;
    work_.clear();
    nextWork_ = 0;
    uncheckedData.clear();
    clash_.reset();
}

void CompletionGraph::undo(const TrailEntry& entry) {
    if (entry.change == Change::Group)
        return groups_.pop_back();
    Node& node = *nodes_[entry.node];
    switch (entry.change) {
    case Change::Node:
        --size_;
        if (node.parent != kNoNode && nodes_[node.parent]->firstChild == entry.node)
            nodes_[node.parent]->firstChild = kNoNode;
        return;
    case Change::Fact:
        if (std::vector<Fact>* list = listFor(node, node.label.pop()))
            list->pop_back();
        return touch(entry.node);
    case Change::Edge:
        node.edges.pop_back();
        if (node.sort == NodeSort::Blockable)
            touch(entry.node);
        return;
    case Change::Membership:
        groups_[node.groups.back().group].pop_back();
        return node.groups.pop_back();
    case Change::Pruning:
        node.alive = true;
        node.mergedInto = kNoNode;
        break;
    case Change::Cursors:
        node.nextDisjunction = entry.first;
        node.nextAtLeast = entry.second;
        break;
    case Change::Decomposition:
        node.decomposition = std::move(replacedDecompositions_.back());
        replacedDecompositions_.pop_back();
        break;
    case Change::Group:
        break;
    }
    touch(entry.node);
    schedule(entry.node);
}

} // namespace alcove::tableau
