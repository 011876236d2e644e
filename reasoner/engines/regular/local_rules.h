#pragma once

#include "reasoner/engines/regular/problem.h"
#include "reasoner/engines/regular/sat.h"

namespace alcove::pdl {

/// A way in which the path of an eventuality, sent down to a successor, may come back.
struct Return {
    Literal allowed = 0;
    Literal taken = 0;   ///< In the successor.
    FormulaId state = 0; ///< What is left to fulfil on coming back.
};

/// The literals of a formula that speaks of neighbours.
struct Restriction {
    FormulaId formula = 0;
    bool isAtMost = false; ///< All but `number`, rather than at least `number`.
    std::uint32_t number = 0;
    Literal holds = 0;
    Literal filler = 0;
    Literal inParent = 0; ///< The parent is a neighbour by the role, and in the filler.

    // For a step on a loop.
    Literal down = 0;          ///< A successor takes the step.
    Literal pending = 0;       ///< The step carries a pending eventuality.
    Literal fillerPending = 0; ///< In the successor.
    std::vector<Return> returns;
};

struct RoleRules {
    Role inverse = 0;
    Literal up = 0; ///< The parent is a neighbour by the role. 0 if no formula speaks of the role.
    std::vector<Restriction> restrictions;
};

/// What one element has to satisfy by itself, as clauses. A formula's literal says that the element is in it.
struct LocalRules {
    LocalRules(const Problem& problem, Budget& budget);

    /// A pending formula has to reach its end within finitely many successors.
    [[nodiscard]] bool isPending(Literal literal) const { return formulaOfPending.contains(literal); }

    const Closure& closure;
    std::vector<Literal> literals; ///< By formula.
    std::vector<RoleRules> roles;
    std::vector<Role> usedRoles; ///< Those with restrictions.

    /// For named individuals too. They use the first `commonVariables` only.
    std::vector<Clause> common;
    int commonVariables = kTrue;
    /// For an element of a tree, which has one parent.
    std::vector<Clause> ofTrees;
    int variables = kTrue;

    /// From the literal of a formula that a step on a loop leads to, to the one that says it is pending.
    absl::flat_hash_map<Literal, Literal> pendingOf;
    /// The other way round.
    absl::flat_hash_map<Literal, Literal> formulaOfPending;
};

} // namespace alcove::pdl
