#pragma once

#include "reasoner/solvers/linear_program.h"

namespace alcove {

/// An optimum, whatever the size of its numbers. Nothing if there is none.
std::optional<std::vector<mpq_class>> solveInRationals(const LinearProgram& program, Budget& budget);

} // namespace alcove
