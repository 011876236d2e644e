#pragma once

#include "reasoner/textbook/tableau/completion_graph.h"

#include <optional>
#include <span>

namespace alcove::calculus {

/// A clash among the facts from `firstNew` on, or at a ≤-restriction of one of the nodes.
std::optional<Clash> findClash(const CompletionGraph& graph, FactId firstNew, std::span<const NodeId> nodes,
                               Budget& budget);

/// Whether an option of the ⊔- or choose-rule puts a concept beside its complement, or adds ⊥.
bool clashesAtOnce(const CompletionGraph& graph, const Application& application, std::uint32_t option);

} // namespace alcove::calculus
