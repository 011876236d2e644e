#pragma once

#include "reasoner/engines/tableau/concepts.h"

#include <optional>
#include <vector>

namespace alcove::tableau {

using NodeId = std::uint32_t;
inline constexpr NodeId kNoNode = UINT32_MAX;

/// Why something is in the graph: a step in `Reasons`. Later steps have larger numbers.
using Reason = std::uint32_t;
inline constexpr Reason kNoReason = 0;

/// The derivation of everything in the graph. Keeping a set of choices with each fact would cost a union for
/// each inference; a step costs one append, and the choices are found only when a clash is traced back.
class Reasons {
public:
    enum class Sort : std::uint8_t {
        Join,      ///< Just its two premises.
        Label,     ///< A concept in a label.
        Successor, ///< A node was made for a ≥ restriction.
        Token,     ///< A part of a partition; see `Decomposition`.
        Other,     ///< An edge or an inequality.
        Decision,
    };

    struct Step {
        Reason first = kNoReason;
        Reason second = kNoReason;
        NodeId node = kNoNode;
        /// The concept, the ≥ restriction, the token or the position of the decision.
        std::uint32_t detail = 0;
        Sort sort = Sort::Join;
        bool certain = true; ///< It depends on no choice.
    };

    /// Concepts that cannot be in one label, because the successor for `atLeast` would clash.
    struct Nogood {
        Lit atLeast;
        std::vector<Lit> lits;
    };

    /// A clash, traced back to the latest decision that it depends on.
    struct Trace {
        std::optional<std::uint32_t> decision;
        /// The earlier facts that refute the decision.
        std::vector<Reason> earlier;
        std::vector<std::uint32_t> tokens;
        std::vector<Nogood> nogoods;
    };

    [[nodiscard]] std::size_t size() const { return steps_.size(); }
    void truncate(std::size_t size) { steps_.resize(size); }
    [[nodiscard]] bool isCertain(Reason reason) const { return steps_[reason].certain; }

    Reason add(Sort sort, Reason first, Reason second = kNoReason, NodeId node = kNoNode,
               std::uint32_t detail = 0) {
        steps_.push_back(
            {first, second, node, detail, sort, steps_[first].certain && steps_[second].certain});
        return static_cast<Reason>(steps_.size() - 1);
    }
    Reason join(Reason first, Reason second) {
        if (first == kNoReason || second == kNoReason || first == second)
            return std::max(first, second);
        return add(Sort::Join, first, second);
    }
    Reason joinAll(std::span<const Reason> reasons);
    /// An assumption is a decision that counts as certain.
    Reason decision(std::uint32_t position, bool assumption);
    /// Marks the steps so far as the input, which tracing never looks behind.
    void endOfInput() { inputSize_ = steps_.size(); }

    /// The nodes whose label got the concept after a step.
    [[nodiscard]] std::vector<NodeId> nodesGiven(Lit lit, Reason after) const;
    Trace trace(std::span<const Reason> clash);

private:
    void enqueue(Reason reason);
    [[nodiscard]] bool frontierIsLabelOf(NodeId node) const;

    std::vector<Step> steps_{Step()};
    std::size_t inputSize_ = 0;
    std::vector<Reason> frontier_; ///< A heap, the latest first.
    std::vector<Reason> joins_;
    std::vector<std::uint32_t> seenIn_;
    std::uint32_t traces_ = 0;
};

} // namespace alcove::tableau
