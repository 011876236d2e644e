#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/engines/saturation/check.h"

namespace alcove {

/// Axioms, split into what the saturation can apply and what it can only check. With the new names read as
/// the concepts that they stand for, all of it follows from the axioms. A forest-shaped model of `applied`
/// that passes `checked` becomes one of the axioms when successors are copied for each large ≥.
struct HornPart {
    /// In EL, but for any data range, and for inverse roles in role axioms and on left sides.
    std::vector<Term> applied;
    /// One with operands has a name as its left side.
    std::vector<saturation::Check> checked;
};

/// Adds the inclusions of roles, and the axioms that can be said as inclusions of concepts, and gives the
/// others back. None of them has the top role.
std::vector<Term> addToHornPart(Terms& terms, std::span<const Term> axioms, HornPart& part, Budget& budget);

} // namespace alcove
