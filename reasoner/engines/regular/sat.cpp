#include "reasoner/engines/regular/sat.h"

namespace alcove::pdl {

Sat::Sat(int variables) : firstVariables_(variables), variables_(variables) {
    solver_.reserve(variables);
    add({kTrue});
}

bool Sat::solve(std::span<const Literal> assumptions, Budget& budget) {
    budget.check();
    return solver_.solve(assumptions, budget);
}

Assignment Sat::assignment() const {
    Assignment found{std::vector<bool>(firstVariables_ + 1)};
    for (int variable = 1; variable <= firstVariables_; ++variable)
        found.values[variable] = solver_.holds(variable);
    return found;
}

} // namespace alcove::pdl
