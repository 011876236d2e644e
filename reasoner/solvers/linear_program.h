#pragma once

#include "reasoner/base/budget.h"

#include <gmpxx.h>

#include <cstdint>
#include <span>
#include <vector>

namespace alcove {

/// Minimises a sum over the rationals, exactly. All its numbers are integers.
struct LinearProgram {
    struct Column {
        double cost = 0;
        double least = 0;
        std::optional<double> most;
    };
    /// The sum of the terms is at least `least`.
    struct Row {
        std::vector<std::pair<std::uint32_t, double>> terms; ///< A column, at most once, and its factor.
        double least = 0;
    };

    std::vector<Column> columns;
    std::vector<Row> rows;

    /// For each column, whether it is positive at an optimum, which must exist.
    [[nodiscard]] std::vector<bool> positives(Budget& budget) const;
    /// An optimum, which must exist.
    [[nodiscard]] std::vector<mpq_class> values(Budget& budget) const;
};

} // namespace alcove
