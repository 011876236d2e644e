#pragma once

#include "reasoner/engines/tableau/graph.h"
#include "reasoner/engines/tableau/horn_check.h"

#include <functional>

namespace alcove::tableau {

/// Pairwise anywhere blocking. Of the pair, only what can matter is compared: the node's label, and for each
/// of its counting restrictions whether the parent is counted. Without inverse roles that is equality
/// blocking.
class Blocking {
public:
    /// `horn` may be null.
    Blocking(Graph& graph, const Rules& rules, HornCheck* horn) : graph_(graph), rules_(rules), horn_(horn) {}

    /// Where saturation finds a model for a leaf's label, that model blocks the leaf, once the leaf has all
    /// that its successors would pass up. True if it added any of that.
    bool completeBySaturation(NodeId node, Budget& budget);
    /// A quick guess, before a node makes successors. A wrong "no" is put right by `update`.
    bool mayGenerate(NodeId node);
    /// Works out exactly which nodes are blocked, and schedules the unfinished ones that are not.
    void update(const std::function<bool(NodeId)>& isUnfinished, Budget& budget);
    /// Lets the nodes of a complete graph, from the given one on, block in later tests.
    void rememberFrom(NodeId first);

private:
    struct Signature {
        std::uint64_t hash = 0;
        absl::InlinedVector<std::uint64_t, 4> parentPart;
    };
    struct Remembered {
        std::vector<Lit> label;
        absl::InlinedVector<std::uint64_t, 4> parentPart;
    };

    [[nodiscard]] Signature signatureOf(NodeId node) const;
    [[nodiscard]] bool isRemembered(NodeId node, const Signature& signature) const;
    [[nodiscard]] bool blocks(NodeId blocker, NodeId node, const Signature& signature) const;
    void remember(NodeId node, Signature signature);
    bool isDirectlyBlocked(NodeId node);
    /// For each node from `first` on, whether the part of the model below it reaches a nominal.
    [[nodiscard]] std::vector<bool> reachingNominals(NodeId first) const;

    Graph& graph_;
    const Rules& rules_;
    HornCheck* horn_;
    /// Failed saturations use it up and successful ones restore it, so a hard search soon stops paying for
    /// them.
    std::ptrdiff_t saturationCredit_ = 256;
    // Entries of both may be outdated, and are checked when they are used.
    absl::flat_hash_map<std::uint64_t, NodeId> generators_;
    absl::flat_hash_map<std::uint64_t, NodeId> blockers_;
    absl::flat_hash_map<std::uint64_t, Remembered> remembered_;
    std::size_t rememberedLits_ = 0;
};

} // namespace alcove::tableau
