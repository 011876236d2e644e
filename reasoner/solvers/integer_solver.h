#pragma once

#include "reasoner/base/budget.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace alcove {

/// Bounds on the sum of some variables.
struct BoundedSum {
    std::vector<std::uint32_t> variables;
    std::uint32_t least = 0;
    std::optional<std::uint32_t> most;
};

/// Natural numbers that meet all the bounds, if there are any. The answer is exact.
std::optional<std::vector<std::uint64_t>> solveInNaturals(std::uint32_t variables,
                                                          std::span<const BoundedSum> sums, Budget& budget);

} // namespace alcove
