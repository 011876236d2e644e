#pragma once

#include "reasoner/textbook/tableau/completion_graph.h"

namespace alcove::calculus {

struct Block {
    NodeId blocker = kNone; ///< Set where the node is blocked directly: it generates no successors.
    bool indirect = false;  ///< An ancestor is blocked: no rule applies to the node.

    explicit operator bool() const { return blocker != kNone || indirect; }
    friend bool operator==(const Block&, const Block&) = default;
};

/// Who blocks whom. Only an older node blocks, so a change leaves the nodes before it as they were.
class Blocks {
public:
    explicit Blocks(const CompletionGraph& graph) : graph_(graph) {}

    Block of(NodeId id, Budget& budget);
    void forgetFrom(NodeId id);

private:
    Block compute(NodeId id, Budget& budget) const;
    [[nodiscard]] bool canBlock(NodeId blocker, NodeId id) const;
    [[nodiscard]] bool blocksPairwise(NodeId y, NodeId x) const;
    [[nodiscard]] bool isWithin(NodeId part, NodeId whole) const;
    [[nodiscard]] bool haveSameLabel(NodeId first, NodeId second) const;
    [[nodiscard]] std::vector<Term> rolesFromParent(NodeId id) const;

    const CompletionGraph& graph_;
    std::vector<Block> known_;
};

} // namespace alcove::calculus
