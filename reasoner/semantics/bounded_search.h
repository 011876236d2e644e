#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/semantics/interpretation.h"

namespace alcove {

struct SearchBounds {
    std::uint32_t largest = 4; ///< The most elements that a model may have.
    std::uint32_t smallest = 1;
    /// How many conflicts the SAT solver may spend on one size before the next is tried.
    std::optional<int> conflictsPerSize;
};

inline constexpr MessageType kNoSmallModel =
    messageType("no-small-model", "there is no such model with up to %1 elements");

/// Looks for a smallest model of the axioms that violates the question's axiom, or has an instance of its
/// concept. For the question `consistent` any model will do. Data properties are left empty.
/// The model has passed the model checker. Without one, the reason is `kNoSmallModel` only if every size
/// within the bounds was ruled out. An ended budget is a reason too; nothing is thrown.
Outcome<Interpretation> searchModel(const Terms& terms, std::span<const Term> axioms,
                                    const Question& question, const SearchBounds& bounds, Budget& budget);

} // namespace alcove
