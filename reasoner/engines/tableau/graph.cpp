#include "reasoner/engines/tableau/graph.h"

namespace alcove::tableau {

NodeId Graph::resolve(NodeId node) const {
    while (nodes_[node]->mergedInto != kNoNode)
        node = nodes_[node]->mergedInto;
    return node;
}

NodeId Graph::addNode(NodeSort sort, NodeId parent, Reason why) {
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

std::vector<Fact>* Graph::listFor(Node& node, Lit lit) const {
    switch (rules_.concepts[lit].form) {
    case Form::All:
        return &node.universals;
    case Form::AtMost:
        return &node.limits;
    case Form::Or:
        return &node.choices;
    case Form::AtLeast:
        return &node.demands;
    default:
        return nullptr;
    }
}

void Graph::addFact(NodeId id, Lit lit, Reason first, Reason second) {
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
        if (list == &node.limits)
            recount(id);
        else if (list != &node.universals)
            schedule(id);
    }
}

void Graph::addEdge(NodeId from, NodeId to, Role role, Reason why) {
    if (findEdge(from, to, role) != kNoReason)
        return;
    why = reasons.add(Reasons::Sort::Other, why);
    addHalfEdge(from, {to, role, why});
    addHalfEdge(to, {from, rules_.roles.inverse(role), why});
}

void Graph::addHalfEdge(NodeId from, Edge edge) {
    Node& node = *nodes_[from];
    work_.push_back({from, static_cast<std::uint32_t>(node.edges.size()), true});
    node.edges.push_back(edge);
    trail_.push_back({Change::Edge, from});
    if (node.sort == NodeSort::Blockable)
        touch(from);
    const auto counts = [&](const Fact& limit) {
        return rules_.roles.isSub(edge.role, rules_.concepts[limit.lit].role);
    };
    if (node.plan || std::ranges::any_of(node.limits, counts))
        recount(from);
}

void Graph::makeDifferent(std::span<const NodeId> nodes, Reason why) {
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

void Graph::joinGroup(NodeId node, std::uint32_t group, Reason why) {
    nodes_[node]->groups.push_back({group, why});
    groups_[group].push_back(node);
    trail_.push_back({Change::Membership, node});
    if (nodes_[node]->sort == NodeSort::Data)
        uncheckedData.push_back(node);
}

void Graph::merge(NodeId first, NodeId second, Reason why) {
    if (first == second)
        return;
    if (const auto difference = findDifference(first, second))
        return clash(reasons.join(why, reasons.join(difference->first, difference->second)));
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

void Graph::prune(NodeId root) {
    absl::InlinedVector<NodeId, 16> open{root};
    while (!open.empty()) {
        const NodeId id = open.back();
        open.pop_back();
        Node& node = *nodes_[id];
        if (!std::exchange(node.alive, false))
            continue;
        trail_.push_back({Change::Death, id});
        touch(id);
        for (const Edge& edge : node.edges) {
            if (nodes_[edge.to]->parent == id)
                open.push_back(edge.to);
            else if (nodes_[edge.to]->plan)
                schedule(edge.to);
        }
    }
}

void Graph::advance(NodeId id, std::uint32_t nextChoice, std::uint32_t nextDemand) {
    Node& node = *nodes_[id];
    if (nextChoice != node.nextChoice || nextDemand != node.nextDemand)
        trail_.push_back({Change::Cursors, id, std::exchange(node.nextChoice, nextChoice),
                          std::exchange(node.nextDemand, nextDemand)});
}

void Graph::setPlan(NodeId node, std::shared_ptr<const Plan> plan) {
    replacedPlans_.push_back(std::exchange(nodes_[node]->plan, std::move(plan)));
    trail_.push_back({Change::Plan, node});
    schedule(node);
}

Reason Graph::findEdge(NodeId from, NodeId to, Role role) const {
    if (nodes_[to]->edges.size() < nodes_[from]->edges.size()) {
        std::swap(from, to);
        role = rules_.roles.inverse(role);
    }
    for (const Edge& edge : nodes_[from]->edges)
        if (edge.to == to && rules_.roles.isSub(edge.role, role))
            return edge.why;
    return kNoReason;
}

std::vector<Edge> Graph::neighbours(NodeId node, Role role) const {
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

std::optional<std::pair<Reason, Reason>> Graph::findDifference(NodeId first, NodeId second) const {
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

std::optional<Graph::Work> Graph::takeWork() {
    if (nextWork_ < work_.size())
        return work_[nextWork_++];
    work_.clear();
    nextWork_ = 0;
    return std::nullopt;
}

void Graph::recount(NodeId id) {
    Node& node = *nodes_[id];
    if (node.plan)
        schedule(id);
    const std::size_t place = node.placeInRecountQueue;
    if (place >= nextRecount_ && place < recounts_.size() && recounts_[place] == id)
        return;
    node.placeInRecountQueue = recounts_.size();
    recounts_.push_back(id);
}

void Graph::schedule(NodeId node) {
    if (!std::exchange(nodes_[node]->onAgenda, true))
        agenda_.push(node);
}

NodeId Graph::nextOnAgenda() {
    while (!agenda_.empty() && (agenda_.top() >= size_ || !nodes_[agenda_.top()]->alive))
        finishAgendaItem();
    return agenda_.empty() ? kNoNode : agenda_.top();
}

void Graph::finishAgendaItem() {
    nodes_[agenda_.top()]->onAgenda = false;
    agenda_.pop();
}

void Graph::touch(NodeId id) {
    const Node& node = *nodes_[id];
    firstChanged = std::min(firstChanged, node.sort == NodeSort::Blockable ? id : node.firstChild);
}

void Graph::backtrack(const Checkpoint& to) {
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

void Graph::undo(const TrailEntry& entry) {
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
    case Change::Death:
        node.alive = true;
        node.mergedInto = kNoNode;
        break;
    case Change::Cursors:
        node.nextChoice = entry.first;
        node.nextDemand = entry.second;
        break;
    default:
        node.plan = std::move(replacedPlans_.back());
        replacedPlans_.pop_back();
    }
    touch(entry.node);
    schedule(entry.node);
}

} // namespace alcove::tableau
