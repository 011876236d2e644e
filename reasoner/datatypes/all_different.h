#pragma once

#include "reasoner/base/budget.h"

#include <cstdint>
#include <span>
#include <vector>

namespace alcove::data {

/// Variables with finite domains, and groups of them whose values must all differ.
struct FiniteProblem {
    using Group = std::vector<std::uint32_t>;

    /// Lists of values. Variables with equal domains should share one.
    std::vector<std::span<const std::uint32_t>> domains;
    std::vector<std::uint32_t> domainOfVariable;
    std::vector<Group> groups;
};

/// Throws `Interrupted` if the budget ends, or the problem is too large.
bool hasSolution(const FiniteProblem& problem, Budget& budget);

} // namespace alcove::data
