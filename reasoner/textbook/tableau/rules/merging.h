#pragma once

#include "reasoner/textbook/tableau/rules/expansion_rule.h"

namespace alcove::calculus {

/// Which of two nodes is merged into the other. Roots outlast blockable nodes, individuals outlast other
/// roots, and otherwise the older node stays.
Merge mergeOf(const CompletionGraph& graph, NodeId first, NodeId second);

void mergeNodes(Effect& effect, Merge merge);

} // namespace alcove::calculus
