#include "reasoner/textbook/tableau/blocking.h"

namespace alcove::calculus {

Block Blocks::of(NodeId id, Budget& budget) {
    if (graph_.problem().blocking == Blocking::Off)
        return {};
    while (known_.size() <= id)
        known_.push_back(compute(static_cast<NodeId>(known_.size()), budget));
    return known_[id];
}

void Blocks::forgetFrom(NodeId id) {
    if (id < known_.size())
        known_.resize(id);
}

Block Blocks::compute(NodeId id, Budget& budget) const {
    const Graph::Node& node = graph_.node(id);
    if (!node.present || node.isRoot())
        return {};
    if (!graph_.node(node.parent).isRoot() && known_[node.parent])
        return {kNone, true};
    const bool anywhere = graph_.problem().settings.blockers == Blockers::Anywhere;
    for (NodeId other = anywhere ? 0 : node.parent; other < id;
         other = anywhere ? other + 1 : graph_.node(other).parent) {
        budget.poll();
        if (graph_.node(other).present && !known_[other] && canBlock(other, id))
            return {other};
    }
    return {};
}

bool Blocks::canBlock(NodeId blocker, NodeId id) const {
    const Problem& problem = graph_.problem();
    // A blocked node stands for a copy of its blocker, and a nominal has no copies.
    if (graph_.node(blocker).nominals > 0)
        return false;
    if (problem.blocking == Blocking::Subset)
        return isWithin(id, blocker);
    if (!haveSameLabel(id, blocker))
        return false;
    if (problem.blocking == Blocking::Equality)
        return true;
    const NodeId parent = graph_.node(id).parent;
    const NodeId blockersParent = graph_.node(blocker).parent;
    if (blockersParent == kNone)
        return false;
    if (problem.features.nominals && (graph_.node(parent).isRoot() || graph_.node(blockersParent).isRoot()))
        return false;
    return haveSameLabel(parent, blockersParent) && rolesFromParent(id) == rolesFromParent(blocker);
}

bool Blocks::isWithin(NodeId part, NodeId whole) const {
    const std::vector<FactId>& label = graph_.node(part).label;
    return label.size() <= graph_.node(whole).label.size() &&
           std::all_of(label.rbegin(), label.rend(),
                       [&](FactId id) { return graph_.has(whole, graph_.fact(id).term); });
}

bool Blocks::haveSameLabel(NodeId first, NodeId second) const {
    return graph_.node(first).label.size() == graph_.node(second).label.size() && isWithin(first, second);
}

std::vector<Term> Blocks::rolesFromParent(NodeId id) const {
    std::vector<Term> roles;
    for (const FactId link : graph_.node(id).links) {
        const Fact& edge = graph_.fact(link);
        if (edge.type == Fact::Type::Role && edge.opposite(id) == graph_.node(id).parent)
            roles.push_back(edge.other == id ? edge.term : graph_.problem().inverse(edge.term));
    }
    std::ranges::sort(roles);
    return roles;
}

} // namespace alcove::calculus
