#pragma once

#include "reasoner/engines/tableau/completion_graph.h"

namespace alcove::tableau {

/// Reads concepts off the model that a complete graph describes.
class ModelReader {
public:
    ModelReader(const CompletionGraph& graph, Rules& rules) : graph_(graph), rules_(rules) {}

    /// False only if the node is outside the concept in this model.
    bool mayHold(NodeId node, Lit lit);
    /// Whether the node, as it was before any merge, is in the concept in every model.
    [[nodiscard]] bool mustHold(NodeId node, Lit lit) const;
    /// Whether the merges that lead from the node to the one it is now depend on no choice.
    [[nodiscard]] bool isSurelyResolved(NodeId node) const;

private:
    enum class Truth : std::uint8_t { False, Unknown, True };
    using Goal = std::pair<NodeId, Lit>; ///< The concept is not negated.

    static Truth opposite(Truth truth) {
        return truth == Truth::Unknown ? truth : truth == Truth::True ? Truth::False : Truth::True;
    }
    /// From the label or from earlier work; otherwise it adds a goal.
    Truth lookUp(NodeId node, Lit lit);
    Truth evaluate(NodeId node, Lit lit);

    const CompletionGraph& graph_;
    Rules& rules_;
    absl::flat_hash_map<Goal, Truth> known_;
    std::vector<Goal> goals_;
};

} // namespace alcove::tableau
