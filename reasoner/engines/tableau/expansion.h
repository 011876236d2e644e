#pragma once

#include "reasoner/engines/tableau/algebraic_method.h"
#include "reasoner/engines/tableau/blocking.h"
#include "reasoner/engines/tableau/options.h"

namespace alcove::tableau {

/// The ⊔, ∃ and ≥ rules. A node settles all its disjunctions before its first successor.
class Expansion {
public:
    Expansion(CompletionGraph& graph, Rules& rules, Decisions& decisions, AlgebraicMethod& algebraic,
              Blocking& blocking, const Options& options);

    /// Applies one rule to the node. False if none applies, or if it has to wait for blocking to be settled.
    bool expand(NodeId node, Budget& budget);
    /// Whether the node may need further successors.
    [[nodiscard]] bool isUnfinished(NodeId node) const;
    void learn(Reasons::Nogood nogood);

private:
    [[nodiscard]] bool isMet(NodeId node, Lit atLeast) const;
    [[nodiscard]] bool needsAlgebraicMethod(NodeId node, Lit atLeast) const;
    void applyOrRule(NodeId node, Lit disjunction);
    bool recallClash(NodeId node, Lit atLeast);
    void applyAtLeastRule(NodeId node, Fact atLeast);

    CompletionGraph& graph_;
    Rules& rules_;
    Decisions& decisions_;
    AlgebraicMethod& algebraic_;
    Blocking& blocking_;
    const Options& options_;
    bool hasDataKeys_;
    absl::flat_hash_map<Lit, std::vector<std::vector<Lit>>> nogoods_;
};

} // namespace alcove::tableau
