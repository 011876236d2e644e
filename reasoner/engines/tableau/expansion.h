#pragma once

#include "reasoner/engines/tableau/arithmetic.h"
#include "reasoner/engines/tableau/blocking.h"
#include "reasoner/engines/tableau/options.h"

namespace alcove::tableau {

/// The ⊔, ∃ and ≥ rules. A node makes all its choices before its first successor.
class Expansion {
public:
    Expansion(Graph& graph, Rules& rules, Decisions& decisions, Arithmetic& arithmetic, Blocking& blocking,
              const Options& options);

    /// Applies one rule to the node. False if none applies, or if it has to wait for blocking to be settled.
    bool expand(NodeId node, Budget& budget);
    /// Whether the node may need further successors.
    [[nodiscard]] bool isUnfinished(NodeId node) const;
    void learn(Reasons::Nogood nogood);

private:
    [[nodiscard]] bool isMet(NodeId node, Lit demand) const;
    [[nodiscard]] bool needsArithmetic(NodeId node, Lit demand) const;
    void chooseDisjunct(NodeId node, Lit disjunction);
    bool recallClash(NodeId node, Lit demand);
    void generate(NodeId node, Fact demand);

    Graph& graph_;
    Rules& rules_;
    Decisions& decisions_;
    Arithmetic& arithmetic_;
    Blocking& blocking_;
    const Options& options_;
    bool hasDataKeys_;
    absl::flat_hash_map<Lit, std::vector<std::vector<Lit>>> nogoods_;
};

} // namespace alcove::tableau
