#pragma once

#include "reasoner/textbook/tableau/blocking.h"

namespace alcove::calculus {

/// The constructor of the label entries that a rule starts from. Nothing for the ⊤- and role-inclusion rules.
std::optional<Kind> triggerOf(Rule rule);

/// Up to `limit` ways in which a rule's conditions are met at a node, whether or not the node is blocked.
std::vector<Application> matchRule(const Graph& graph, Blocks& blocks, Rule rule, NodeId node,
                                   std::size_t limit, Budget& budget);

/// The neighbours that already satisfy an ∃- or ≥-restriction in a node's label.
std::optional<std::vector<Graph::Neighbour>> witnessesOf(const Graph& graph, Blocks& blocks,
                                                         FactId restriction, Budget& budget);

/// A clash among the facts from `firstNew` on, or at a ≤-restriction of one of the nodes.
std::optional<Clash> findClash(const Graph& graph, FactId firstNew, std::span<const NodeId> nodes,
                               Budget& budget);

} // namespace alcove::calculus
