#pragma once

#include "reasoner/textbook/tableau/graph.h"

namespace alcove::calculus {

/// What applying a rule, with one of its options, adds to the graph and removes from it.
Change effectOf(const Graph& graph, const Application& application, std::uint32_t option);

/// Whether the option puts a concept beside its complement, or adds ⊥.
bool clashesAtOnce(const Graph& graph, const Application& application, std::uint32_t option);

} // namespace alcove::calculus
