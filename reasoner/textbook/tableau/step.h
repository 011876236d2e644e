#pragma once

#include "reasoner/kb/knowledge_base.h"
#include "reasoner/textbook/tableau/settings.h"

#include <limits>

namespace alcove::calculus {

/// Nodes and facts are numbered in the order in which one branch makes them.
using NodeId = std::uint32_t;
using FactId = std::uint32_t;
/// Position in a run, which is the order in time. The start is step 0.
using StepId = std::uint32_t;
/// Position in a branch.
using Depth = std::uint32_t;

inline constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// A concept in a node's label, a role in an edge's label, or an inequality.
struct Fact {
    enum class Type : std::uint8_t { Concept, Role, Distinct };

    Type type = Type::Concept;
    NodeId node = 0;
    Term term = kTop;
    NodeId other = kNone;
    FactId copiedFrom = kNone; ///< Where a merge brought it.
    AxiomIndex axiom = kNone;  ///< The assertion that put it into the first step.

    static Fact label(NodeId node, Term conceptTerm) { return {Type::Concept, node, conceptTerm}; }
    static Fact edge(NodeId from, Term role, NodeId to) { return {Type::Role, from, role, to}; }
    static Fact distinct(NodeId a, NodeId b) {
        return {Type::Distinct, std::min(a, b), kTop, std::max(a, b)};
    }

    /// The far end of an edge or an inequality.
    [[nodiscard]] NodeId opposite(NodeId end) const { return end == node ? other : node; }
};

struct Merge {
    NodeId from = kNone;
    NodeId into = kNone;

    explicit operator bool() const { return from != kNone; }
    friend bool operator==(const Merge&, const Merge&) = default;
};

/// One way to go on: the concept to add, or the nodes to merge. Some rules need neither.
struct Option {
    Term term = kTop;
    Merge merge;

    friend bool operator==(const Option&, const Option&) = default;
};

/// A rule with all that it is applied to.
struct Application {
    Rule rule = Rule::And;
    NodeId node = 0;
    Term subject = kTop;         ///< The concept or role that triggers the rule.
    std::vector<NodeId> others;  ///< The neighbours that take part.
    std::vector<Option> options; ///< Two or more make it a choice.
    std::vector<FactId> premises;
    AxiomIndex axiom = kNone;

    [[nodiscard]] bool isChoice() const { return options.size() > 1; }
    friend bool operator==(const Application&, const Application&) = default;
};

struct NewNode {
    /// None for a root: an individual, the question's node, or a node of the NN-rule. Roots are never
    /// blocked.
    NodeId parent = kNone;
    std::uint32_t level = 0; ///< Of a root: how many NN-rules led to it.
    bool nearQuestion = true;
};

struct Change {
    std::vector<NewNode> nodes;
    std::vector<Fact> facts;
    Merge merge;
    std::vector<NodeId> pruned;  ///< Removed along with the merged node.
    std::vector<NodeId> adopted; ///< Children of the merged node that now hang below the other.
};

struct Clash {
    enum class Type : std::uint8_t { Bottom, Complement, SelfDistinct, TooMany };

    Type type = Type::Bottom;
    std::vector<FactId> facts; ///< For `TooMany` the ≤-restriction comes first.
};

struct Step {
    Application application; ///< Without options for the start.
    std::uint32_t option = 0;
    Change change;
    std::optional<Clash> clash;
    bool complete = false; ///< There is no clash, and no rule applies.
};

} // namespace alcove::calculus
