#pragma once

#include "reasoner/engines/finite/decision.h"
#include "reasoner/engines/finite/solution.h"

namespace alcove::finite {

/// All the stages of one decision, kept for a view of them.
struct Analysis {
    /// Throws `TooLarge`.
    Analysis(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& refuted,
             const Limits& limits, Budget& budget);

    /// For a solution, if the TBox has no gap. It has passed the model checker.
    std::optional<FiniteModel> buildModel(Terms& terms, std::span<const Term> axioms,
                                          const ConceptInclusion& refuted, Budget& budget) const;

    pdl::Problem problem;
    NormalTbox tbox;
    System system;
    std::size_t splits = 0;
    Support support;
    std::optional<Solution> solution;
};

} // namespace alcove::finite
