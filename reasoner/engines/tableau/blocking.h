#pragma once

#include "reasoner/engines/tableau/completion_graph.h"
#include "reasoner/engines/tableau/horn_check.h"

#include <functional>

namespace alcove::tableau {

/// Pairwise anywhere blocking: decides which nodes need no successors.
class Blocking {
public:
    /// `horn` may be null.
    Blocking(CompletionGraph& graph, const Rules& rules, HornCheck* horn)
        : graph_(graph), rules_(rules), horn_(horn) {}

    /// Where saturation finds a model for a leaf's label, that model blocks the leaf, once the leaf has all
    /// that its successors would pass up. True if it added any of that.
    bool completeBySaturation(NodeId node, Budget& budget);
    /// A quick guess, before a node makes successors. A wrong "no" is put right by `update`.
    bool mayGenerate(NodeId node);
    /// Works out exactly which nodes are blocked, and schedules the unfinished ones that are not.
    void update(const std::function<bool(NodeId)>& isUnfinished, Budget& budget);
    /// Lets the nodes of a complete graph, from the given one on, block in later tests.
    void cacheFrom(NodeId first);

private:
    /// What is compared of a node and its parent.
    struct Signature {
        std::uint64_t hash = 0; ///< Of the label and of `parentPart`.
        /// Sorted. Twice a restriction that concerns the parent, plus one if the parent is in its filler.
        absl::InlinedVector<std::uint64_t, 4> parentPart;
    };
    struct CachedNode {
        std::vector<Lit> label;
        absl::InlinedVector<std::uint64_t, 4> parentPart;
    };

    [[nodiscard]] Signature signatureOf(NodeId node) const;
    [[nodiscard]] bool isCached(NodeId node, const Signature& signature) const;
    [[nodiscard]] bool blocks(NodeId blocker, NodeId node, const Signature& signature) const;
    void addToCache(NodeId node, Signature signature);
    bool isDirectlyBlocked(NodeId node);
    /// For each node from `first` on, whether the part of the model below it reaches a nominal.
    [[nodiscard]] std::vector<bool> reachingNominals(NodeId first) const;

    CompletionGraph& graph_;
    const Rules& rules_;
    HornCheck* horn_;
    /// Failed saturations use it up and successful ones restore it, so a hard search soon stops paying for
    /// them.
    std::ptrdiff_t saturationCredit_ = 256;
    // Entries of both may be outdated, and are checked when they are used.
    absl::flat_hash_map<std::uint64_t, NodeId> generators_;
    absl::flat_hash_map<std::uint64_t, NodeId> blockers_;
    absl::flat_hash_map<std::uint64_t, CachedNode> cache_;
    std::size_t cachedLits_ = 0;
};

} // namespace alcove::tableau
