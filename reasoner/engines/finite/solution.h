#pragma once

#include "reasoner/engines/finite/system.h"

#include <gmpxx.h>

namespace alcove::finite {

/// A solution is acceptable if it has no link at an empty compound concept.
struct Support {
    /// By compound concept: whether some acceptable solution fills it.
    std::vector<bool> filled;
    /// The others, in the rounds that found them empty. Each round takes the links at the earlier ones as 0.
    std::vector<std::vector<std::uint32_t>> emptied;

    /// The first target that has only empty compound concepts.
    [[nodiscard]] std::optional<std::size_t> missedTarget(const System& system) const;
};

/// Whole numbers.
struct Solution {
    std::vector<mpz_class> compounds;
    std::vector<mpz_class> links;
};

Support supportOf(const System& system, Budget& budget);
/// A small acceptable solution that meets every target, for a support that misses none.
Solution solutionOf(const System& system, const Support& support, Budget& budget);
/// Positions of inequalities that keep the target empty, and that are all needed for it.
std::vector<std::size_t> conflictOf(const System& system, std::size_t target, Budget& budget);

} // namespace alcove::finite
