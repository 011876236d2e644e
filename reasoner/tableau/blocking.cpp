#include "reasoner/tableau/blocking.h"

namespace alcove::tableau {
namespace {

constexpr std::size_t kMostRememberedLits = std::size_t{1} << 25U;

} // namespace

Blocking::Signature Blocking::signatureOf(NodeId id) const {
    const Node& node = graph_[id];
    const Label& parent = graph_[node.parent].label;
    absl::InlinedVector<Role, 4> upward;
    for (const Edge& edge : node.edges)
        if (edge.to == node.parent)
            upward.push_back(edge.role);
    Signature signature{node.label.hash()};
    for (const std::vector<Fact>* restrictions : {&node.demands, &node.limits}) {
        for (const Fact& restriction : *restrictions) {
            const Concept& what = rules_.concepts[restriction.lit];
            if (std::ranges::none_of(upward, [&](Role role) { return rules_.roles.isSub(role, what.role); }))
                continue;
            const bool qualifies = parent.contains(what.filler);
            const bool mayBeCounted = what.form == Form::AtMost && !parent.contains(negate(what.filler));
            if (qualifies || mayBeCounted) {
                signature.parentPart.push_back(std::uint64_t{restriction.lit} << 1U | (qualifies ? 1U : 0U));
                signature.hash += scatter(~signature.parentPart.back());
            }
        }
    }
    std::ranges::sort(signature.parentPart);
    return signature;
}

bool Blocking::isRemembered(NodeId node, const Signature& signature) const {
    const auto found = remembered_.find(signature.hash);
    const Label& label = graph_[node].label;
    return found != remembered_.end() && found->second.parentPart == signature.parentPart &&
           found->second.label.size() == label.size() &&
           std::ranges::all_of(found->second.label, [&](Lit lit) { return label.contains(lit); });
}

bool Blocking::blocks(NodeId blockerId, NodeId id, const Signature& signature) const {
    if (blockerId >= id)
        return false;
    const Node& blocker = graph_[blockerId];
    const Node& node = graph_[id];
    if (!blocker.alive || blocker.blocked || blocker.sort != NodeSort::Blockable ||
        blocker.label.size() != node.label.size())
        return false;
    // A copy of the blocker would have its edges to that nominal and the node's own edge at once.
    if (graph_[node.parent].sort == NodeSort::Nominal && node.parent != blocker.parent &&
        std::ranges::count(blocker.edges, node.parent, &Edge::to) > 0)
        return false;
    return std::ranges::all_of(node.label.facts(),
                               [&](const Fact& fact) { return blocker.label.contains(fact.lit); }) &&
           signatureOf(blockerId).parentPart == signature.parentPart;
}

bool Blocking::mayGenerate(NodeId id) {
    Node& node = graph_[id];
    if (node.sort != NodeSort::Blockable || node.mayGenerate)
        return true;
    graph_.firstChanged = std::min(graph_.firstChanged, id);
    const Signature signature = signatureOf(id);
    if (node.blocked || graph_[node.parent].blocked || remembered_.contains(signature.hash))
        return false;
    NodeId& earlier = generators_.try_emplace(signature.hash, id).first->second;
    if (earlier != id && earlier < graph_.size() && graph_[earlier].alive &&
        graph_[earlier].signatureAtGeneration == signature.hash)
        return false;
    earlier = id;
    node.signatureAtGeneration = signature.hash;
    node.mayGenerate = true;
    return true;
}

bool Blocking::isDirectlyBlocked(NodeId id) {
    Node& node = graph_[id];
    if (node.demands.empty())
        return false;
    const Signature signature = signatureOf(id);
    if (isRemembered(id, signature))
        return true;
    NodeId& candidate = blockers_.try_emplace(signature.hash, id).first->second;
    if (!blocks(candidate, id, signature)) {
        candidate = id;
        return false;
    }
    node.blocker = candidate;
    return true;
}

void Blocking::update(const std::function<bool(NodeId)>& isUnfinished, Budget& budget) {
    if (blockers_.size() + generators_.size() > std::size_t{graph_.size()} * 16 + 4096) {
        blockers_.clear();
        generators_.clear();
        graph_.firstChanged = 0;
    }
    for (NodeId id = graph_.firstChanged; id < graph_.size(); ++id) {
        Node& node = graph_[id];
        if (!node.alive || node.sort != NodeSort::Blockable)
            continue;
        budget.poll();
        node.blocker = kNoNode;
        node.blocked = graph_[node.parent].blocked || isDirectlyBlocked(id);
        node.mayGenerate = !node.blocked;
        if (!node.blocked && isUnfinished(id))
            graph_.schedule(id);
    }
    graph_.firstChanged = kNoNode;
}

std::vector<bool> Blocking::reachingNominals(NodeId first) const {
    std::vector<bool> reaches(graph_.size() - first);
    std::vector<NodeId> open;
    const auto mark = [&](NodeId id) {
        if (id >= first && graph_[id].sort == NodeSort::Blockable && !reaches[id - first]) {
            reaches[id - first] = true;
            open.push_back(id);
        }
    };
    absl::flat_hash_map<NodeId, std::vector<NodeId>> blockedBy;
    for (NodeId id = first; id < graph_.size(); ++id) {
        const Node& node = graph_[id];
        const auto leadsToNominal = [&](const Edge& edge) {
            return edge.to != node.parent && graph_[edge.to].sort == NodeSort::Nominal;
        };
        if (!node.alive || node.sort != NodeSort::Blockable)
            continue;
        if (node.blocker < first || std::ranges::any_of(node.edges, leadsToNominal))
            mark(id);
        else if (node.blocker != kNoNode)
            blockedBy[node.blocker].push_back(id);
    }
    while (!open.empty()) {
        const NodeId id = open.back();
        open.pop_back();
        mark(graph_[id].parent);
        for (const NodeId blocked : blockedBy[id])
            mark(blocked);
    }
    return reaches;
}

void Blocking::remember(NodeId first) {
    const std::vector<bool> reaches = reachingNominals(first);
    for (NodeId id = first; id < graph_.size() && rememberedLits_ < kMostRememberedLits; ++id) {
        const Node& node = graph_[id];
        if (!node.alive || node.sort != NodeSort::Blockable || node.blocked || node.demands.empty() ||
            reaches[id - first])
            continue;
        Signature signature = signatureOf(id);
        const auto [entry, added] = remembered_.try_emplace(signature.hash);
        if (!added)
            continue;
        entry->second.parentPart = std::move(signature.parentPart);
        entry->second.label.reserve(node.label.size());
        for (const Fact& fact : node.label.facts())
            entry->second.label.push_back(fact.lit);
        rememberedLits_ += node.label.size();
    }
}

} // namespace alcove::tableau
