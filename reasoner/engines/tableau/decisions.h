#pragma once

#include "reasoner/engines/tableau/completion_graph.h"

namespace alcove::tableau {

/// Every choice is between one thing and its opposite. When the thing is refuted, the opposite becomes a
/// consequence, so no list of alternatives is kept and no branch is explored twice.
struct Decision {
    enum class Sort : std::uint8_t {
        Fact,       ///< `lit` is in the label of `node`.
        Same,       ///< `node` and `other` are one.
        Different,  ///< They are not.
        Partition,  ///< The next partition of the decomposition of `node` is possible.
        Assumption, ///< What is being tested.
    };

    Sort sort;
    NodeId node = kNoNode;
    NodeId other = kNoNode;
    Lit lit = kNoLit;
    CompletionGraph::Checkpoint before{};
    Reason reason = kNoReason;
};

class Decisions {
public:
    explicit Decisions(CompletionGraph& graph) : graph_(graph) {}

    [[nodiscard]] std::span<const Decision> open() const { return stack_; }

    /// Makes the decision. The caller makes the proxy or adds the assumption, for the returned reason.
    Reason make(Decision decision);
    /// Goes back to just before a decision, and returns it.
    Decision undo(std::size_t position);
    /// Adds the opposite of a decision about a fact or an equality.
    void refute(const Decision& decision, Reason why);
    /// How often choosing the concept has failed.
    [[nodiscard]] std::uint32_t failures(Lit lit) const {
        return lit < failures_.size() ? failures_[lit] : 0;
    }

private:
    void apply(const Decision& decision, bool holds, Reason why);

    CompletionGraph& graph_;
    std::vector<Decision> stack_;
    std::vector<std::uint32_t> failures_;
};

} // namespace alcove::tableau
