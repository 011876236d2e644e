#pragma once

// The expansion rules, as the search sees them. Each rule is in one of the `_rules.cpp` files beside this
// one.

#include "reasoner/textbook/tableau/blocking.h"

#include <optional>
#include <span>
#include <vector>

namespace alcove::calculus {

/// The groups that a `RuleOrder` arranges. The nominal rules come first under every order.
enum class RuleGroup : std::uint8_t { Nominal, Deterministic, Nondeterministic, Generating };

/// By falling priority.
std::vector<Rule> rulesIn(RuleGroup group);

/// The constructor of the label entries that a rule starts from. Nothing for the ⊤- and role-inclusion rules.
std::optional<Kind> triggerOf(Rule rule);

/// Up to `limit` ways in which a rule's condition is met at a node, whether or not the node is blocked.
std::vector<Application> matchRule(const CompletionGraph& graph, Blocks& blocks, Rule rule, NodeId node,
                                   std::size_t limit, Budget& budget);

/// What applying a rule, with one of its options, adds to the graph and removes from it.
Change effectOf(const CompletionGraph& graph, const Application& application, std::uint32_t option);

/// The neighbours that already satisfy an ∃- or ≥-restriction in a node's label.
std::optional<std::vector<CompletionGraph::Neighbour>>
witnessesOf(const CompletionGraph& graph, Blocks& blocks, FactId restriction, Budget& budget);

} // namespace alcove::calculus
