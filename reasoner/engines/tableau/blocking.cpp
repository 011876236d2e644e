// Pairwise anywhere blocking (Motik, Shearer and Horrocks 2009), and the caching of models.
//
// A cyclic axiom such as A ⊑ ∃r.A would make successors for ever. A node needs none if an older node has the
// same label: the model gives it copies of that node's successors. With inverse roles and counting, equal
// labels are not enough, since a restriction of the node may count its parent, and the copied successors fit
// only if the older node's parent counts in the same way. So pairs of a node and its parent are compared.
//
// The literature asks for equal labels on both parents and both edges. Here only what can matter is compared,
// which blocks sooner: see `signatureOf`. The blocker need not be an ancestor. Ancestor blocking is simpler,
// but builds the same subtree again in each branch. The nodes of earlier complete graphs are cached, and
// block in the same way.

#include "reasoner/engines/tableau/blocking.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"

namespace alcove::tableau {
namespace {

constexpr std::size_t kMostCachedLits = std::size_t{1} << 25U;
constexpr std::ptrdiff_t kFailuresPerSuccess = 4;

std::vector<Lit> litsOf(const Label& label) {
    std::vector<Lit> lits;
    lits.reserve(label.size());
    for (const Fact& fact : label.facts())
        lits.push_back(fact.lit);
    return lits;
}

} // namespace

// The node's side of the pair is its label. The parent's side lists the node's ≥ and ≤ restrictions whose
// role leads to the parent, and for each whether the parent is in the filler or, for ≤, may still be. Without
// inverse roles that list is empty, and this is equality blocking.
Blocking::Signature Blocking::signatureOf(NodeId id) const {
    const Node& node = graph_[id];
    const Label& parent = graph_[node.parent].label;
    absl::InlinedVector<Role, 4> upward;
    for (const Edge& edge : node.edges)
        if (edge.to == node.parent)
            upward.push_back(edge.role);
    Signature signature{node.label.hash()};
    for (const std::vector<Fact>* restrictions : {&node.atLeasts, &node.atMosts}) {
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

bool Blocking::isCached(NodeId node, const Signature& signature) const {
    const auto found = cache_.find(signature.hash);
    const Label& label = graph_[node].label;
    return found != cache_.end() && found->second.parentPart == signature.parentPart &&
           found->second.label.size() == label.size() &&
           std::ranges::all_of(found->second.label, [&](Lit lit) { return label.contains(lit); });
}

// Pairwise blocking:  y older than x and not blocked,  L(y) = L(x),  their parents count alike
//                     ────────────────────────────────────────────────────────────────────────
//                                               y blocks x directly
//
// Both are blockable nodes. If x's parent is a nominal node other than y's parent, y has no edge to it. The
// descendants of a blocked node are blocked indirectly.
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
    if (node.blocked || graph_[node.parent].blocked || cache_.contains(signature.hash))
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
    if (node.atLeasts.empty())
        return false;
    const Signature signature = signatureOf(id);
    if (isCached(id, signature)) {
        statistics::count(statistics::Counter::CacheHits);
        return true;
    }
    NodeId& candidate = blockers_.try_emplace(signature.hash, id).first->second;
    if (!blocks(candidate, id, signature)) {
        candidate = id;
        return false;
    }
    statistics::count(statistics::Counter::Blocks);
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
        ALCOVE_ASSERT(node.parent < id); // So the status of the parent is up to date.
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

// What reaches a nominal depends on the rest of this graph, and so may not hold in another.
void Blocking::cacheFrom(NodeId first) {
    const std::vector<bool> reaches = reachingNominals(first);
    for (NodeId id = first; id < graph_.size(); ++id) {
        const Node& node = graph_[id];
        if (node.alive && node.sort == NodeSort::Blockable && !node.blocked && !node.atLeasts.empty() &&
            !reaches[id - first])
            addToCache(id, signatureOf(id));
    }
}

void Blocking::addToCache(NodeId node, Signature signature) {
    if (cachedLits_ >= kMostCachedLits)
        return;
    const auto [entry, added] = cache_.try_emplace(signature.hash);
    if (added) {
        entry->second = {litsOf(graph_[node].label), std::move(signature.parentPart)};
        cachedLits_ += entry->second.label.size();
    }
}

bool Blocking::completeBySaturation(NodeId id, Budget& budget) {
    Node& node = graph_[id];
    if (horn_ == nullptr || saturationCredit_ <= 0 || node.sort != NodeSort::Blockable ||
        node.firstChild != kNoNode)
        return false;
    Signature signature = signatureOf(id);
    if (node.signatureAtSaturation == signature.hash || cache_.contains(signature.hash))
        return false;
    const HornCheck::Result result = horn_->test(litsOf(node.label), budget);
    node.signatureAtSaturation = signature.hash;
    saturationCredit_ += result.satisfiable == Verdict::Yes ? kFailuresPerSuccess : -1;
    if (result.satisfiable != Verdict::Yes)
        return false;
    if (result.label.size() > node.label.size()) {
        Reason why = kNoReason;
        for (const Fact& fact : node.label.facts())
            why = graph_.reasons.join(why, fact.why);
        result.label.forEach([&](Lit lit) { graph_.addFact(id, lit, why); });
        return true;
    }
    const auto hasRoomForParent = [&](std::uint64_t entry) {
        const auto restriction = static_cast<Lit>(entry >> 1U);
        return rules_.concepts[restriction].form != Form::AtMost || horn_->hasRoomIn(result, restriction);
    };
    if (std::ranges::all_of(signature.parentPart, hasRoomForParent)) {
        addToCache(id, std::move(signature));
        node.mayGenerate = false;
    }
    return false;
}

} // namespace alcove::tableau
