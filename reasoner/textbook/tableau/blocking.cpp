// Subset, equality and pairwise blocking (for the first, Baader, "Description Logics", Section 3.1).
//
// With general axioms, the generating rules may go on for ever. A node that looks like an older one needs no
// successors, since the model can repeat what grows from that one. The blocker is an ancestor or, with
// anywhere blocking, any older node. Subset blocking stops soonest, but is unsound with inverse roles: a
// ∀r⁻.C that only the blocker has would speak of the blocked node's parent. Equality blocking mends that, and
// is in turn unsound where inverse roles meet number restrictions, which need pairwise blocking.
//
// Blocking is dynamic: labels grow, so a block can be lifted again.

#include "reasoner/textbook/tableau/blocking.h"

#include "reasoner/base/assertion.h"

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
    const CompletionGraph::Node& node = graph_.node(id);
    if (!node.present || node.isRoot())
        return {};
    ALCOVE_ASSERT(graph_.node(node.parent).isRoot() || node.parent < id);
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
    // A blocked node stands for a copy of its blocker, and a nominal has no copies.
    if (graph_.node(blocker).nominals > 0)
        return false;
    switch (graph_.problem().blocking) {
    case Blocking::Off:
        break;
    // Subset blocking:  L(x) ⊆ L(y)
    //                   ───────────
    //                   y blocks x
    case Blocking::Subset:
        return isWithin(id, blocker);
    // Equality blocking:  L(x) = L(y)
    //                     ───────────
    //                     y blocks x
    case Blocking::Equality:
        return haveSameLabel(id, blocker);
    case Blocking::Pairwise:
        return blocksPairwise(blocker, id);
    }
    return false;
}

// Pairwise blocking:  x′ and y′ the parents of x and y,  L(x) = L(y),  L(x′) = L(y′),  L(x′, x) = L(y′, y)
//                     ────────────────────────────────────────────────────────────────────────────────────
//                                                          y blocks x
//
// In the model, a copy of y with its subtree takes the place of x below x′. A number restriction of y may
// count y′ among its neighbours, so x′ must look just as y′ does: the same label, and the same roles to its
// child.
bool Blocks::blocksPairwise(NodeId y, NodeId x) const {
    const NodeId xParent = graph_.node(x).parent;
    const NodeId yParent = graph_.node(y).parent;
    if (yParent == kNone || !haveSameLabel(x, y))
        return false;
    // With nominals, all four nodes must be blockable.
    if (graph_.problem().features.nominals &&
        (graph_.node(xParent).isRoot() || graph_.node(yParent).isRoot()))
        return false;
    return haveSameLabel(xParent, yParent) && rolesFromParent(x) == rolesFromParent(y);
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
