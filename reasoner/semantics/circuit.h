#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/solvers/sat_solver.h"

#include <optional>
#include <span>
#include <vector>

namespace alcove {

/// Boolean gates as clauses of a SAT solver. A wire is a literal, so `-wire` is its negation.
class Circuit {
public:
    using Wire = int;
    using Wires = std::vector<Wire>;
    static constexpr Wire kTrue = 1;
    static constexpr Wire kFalse = -1;

    /// Thrown when the circuit outgrows what is worth solving.
    struct TooLarge : std::exception {};

    explicit Circuit(Budget& budget);

    Wire input();
    Wire all(Wires wires);
    Wire any(Wires wires);
    Wire implies(Wire premise, Wire conclusion) { return any({-premise, conclusion}); }
    Wire same(Wire left, Wire right) { return all({implies(left, right), implies(right, left)}); }
    Wire atLeast(std::size_t count, std::span<const Wire> wires);
    void require(Wire wire);

    /// Whether all requirements can be met; nothing if the solver gave up. Prefers inputs that are false.
    std::optional<bool> solve(std::optional<int> conflictLimit);
    [[nodiscard]] bool value(Wire wire) const;

private:
    void addClause(std::span<const Wire> wires);

    SatSolver solver_{SatSolver::Tuning::FalseFirst};
    Budget& budget_;
    Wire lastWire_ = kTrue;
    std::size_t clauses_ = 0;
};

} // namespace alcove
