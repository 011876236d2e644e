#pragma once

#include "reasoner/kb/answer.h"
#include "reasoner/kb/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <optional>
#include <vector>

namespace alcove {

/// A minimal set of axioms that entails something, in source order. Empty for a tautology.
using Justification = std::vector<AxiomIndex>;

struct Explanation {
    Answer answer; ///< To the question as it was asked.
    /// For an entailed axiom, an unsatisfiable concept or an inconsistency. Other answers rest on a model.
    std::optional<Justification> justification;
};

Explanation explain(const KnowledgeBase& kb, const Question& question, Budget& budget);

} // namespace alcove
