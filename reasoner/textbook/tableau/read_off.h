#pragma once

#include "reasoner/semantics/interpretation.h"
#include "reasoner/textbook/tableau/branch.h"

namespace alcove::calculus {

/// The finite model that a complete branch defines, if the model checker accepts it for the problem's axioms
/// and question. An edge to a blocked node leads to its blocker; where that miscounts, the blocked node stays
/// and borrows its blocker's neighbours. With inverse roles and counting together, both may fail.
std::optional<Interpretation> readModel(Branch& branch, Budget& budget);

/// The beginning of the infinite model that a complete branch stands for. It is not a model itself.
struct Unravelling {
    Interpretation part;
    std::vector<Element> unfinished; ///< Where it goes on.
};

/// Replaces blocked nodes by copies of what grows from their blockers, `depth` times over,
/// or until there are `limit` elements.
Unravelling unravel(Branch& branch, std::uint32_t depth, std::size_t limit, Budget& budget);

} // namespace alcove::calculus
