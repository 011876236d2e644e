#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/services/hierarchy.h"

namespace alcove {

inline constexpr MessageType kOnlyInfiniteModels = messageType(
    "only-infinite-models", "counting the elements and their links shows that there is no such finite model");

/// For an axiom that is not entailed: whether it holds in all finite models. Without other methods, only
/// the finite model property settles that.
Answer confirmFinitely(Terms& terms, std::span<const Term> axioms, Term axiom, bool mayUseOtherMethods,
                       Budget& budget);

/// A finite model that violates the axiom, built from the solution of linear inequalities. The reason is
/// `kOnlyInfiniteModels` where they show that there is none.
Outcome<Interpretation> modelByCounting(Terms& terms, std::span<const Term> axioms, Term axiom,
                                        Budget& budget);

/// Warnings for satisfiable concepts that are empty in every finite model. It passes over what is dear to
/// decide, and at `deadline` returns what it has. Throws `Interrupted` when the budget ends.
std::vector<Diagnostic> warnOfInfiniteConcepts(const KnowledgeBase& kb, const Hierarchy& concepts,
                                               Budget::Clock::time_point deadline, Budget& budget);

} // namespace alcove
