#pragma once

#include "reasoner/datatypes/data_solver.h"
#include "reasoner/engines/tableau/decisions.h"

namespace alcove::tableau {

/// Checks that the data nodes whose constraints have grown can still get values, and clashes if not.
void checkDataNodes(CompletionGraph& graph, const Rules& rules, DataSolver& solver, Budget& budget);

/// Takes one step toward meeting the keys in a graph that is otherwise complete. False if they are met.
bool enforceKeys(CompletionGraph& graph, const Rules& rules, Decisions& decisions, DataSolver& solver,
                 const Terms& terms, Budget& budget);

} // namespace alcove::tableau
