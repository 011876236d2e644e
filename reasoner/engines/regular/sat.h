#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/solvers/sat_solver.h"

#include <cstdlib>
#include <span>
#include <vector>

namespace alcove::pdl {

/// A variable from 1 on, or its negative.
using Literal = int;
using Clause = std::vector<Literal>;

inline constexpr Literal kTrue = 1;

/// By variable. Those beyond its end are false.
struct Assignment {
    std::vector<bool> values;

    [[nodiscard]] bool holds(Literal literal) const {
        const auto variable = static_cast<std::size_t>(std::abs(literal));
        return (variable < values.size() && values[variable]) == (literal > 0);
    }
};

/// An incremental SAT solver that makes as little true as it can. It tries the later variables as false
/// first.
class Sat {
public:
    /// `kTrue` is among the variables.
    explicit Sat(int variables);

    Literal fresh() { return ++variables_; }
    void add(std::span<const Literal> clause) { solver_.add(clause); }
    void add(std::initializer_list<Literal> clause) { solver_.add(clause); }
    bool solve(std::span<const Literal> assumptions, Budget& budget);

    // Right after `solve`.

    /// Of the variables that it was made with.
    [[nodiscard]] Assignment assignment() const;
    [[nodiscard]] bool isInCore(Literal assumption) const { return solver_.isInCore(assumption); }

private:
    SatSolver solver_{SatSolver::Tuning::AlwaysFalsePlain};
    int firstVariables_;
    int variables_;
};

} // namespace alcove::pdl
