#pragma once

#include "reasoner/engines/saturation/concrete_rules.h"

#include <functional>

namespace alcove::saturation {

/// The pairs of named individuals that a key makes equal, as positions in `Index::nominalAtoms`.
/// `atomsOf` gives what is derived of the individual at a position.
std::vector<std::pair<std::size_t, std::size_t>>
equalByKeys(const Terms& terms, const Index& index, ConcreteRules& concrete,
            const std::function<std::span<const Atom>(std::size_t)>& atomsOf, Budget& budget);

} // namespace alcove::saturation
