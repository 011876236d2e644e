#pragma once

#include "reasoner/engines/finite/system.h"
#include "reasoner/kb/answer.h"
#include "reasoner/semantics/interpretation.h"

namespace alcove::finite {

struct FiniteModel {
    Interpretation interpretation;
    Element sought = 0;       ///< It refutes the inclusion.
    std::uint64_t copies = 1; ///< Of the solution.
};

struct Decision {
    Answer answer; ///< Whether the inclusion holds in all finite models.
    /// With "no", if it was asked for and is not too large to write down.
    std::optional<FiniteModel> model;
};

/// Decides ALCQI TBoxes with concept assertions. Beside anything else only "yes" is sure, and beyond the
/// limits it is unknown. Throws `Interrupted` when the budget ends.
Decision decide(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& inclusion,
                const Limits& limits, bool wantsModel, Budget& budget);

/// Why `decide` may not reach an answer, whatever the limits.
std::optional<Message> whyOutside(Terms& terms, std::span<const Term> axioms,
                                  const ConceptInclusion& inclusion, Budget& budget);

} // namespace alcove::finite
