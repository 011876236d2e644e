#pragma once

#include "reasoner/explain/explainer.h"

#include <optional>
#include <vector>

namespace alcove {

/// A minimal set of axioms that entails something, in source order. Empty for a tautology.
using Justification = std::vector<AxiomIndex>;

struct Explanation {
    Answer answer; ///< To the question as it was asked.
    /// For an entailed axiom, an unsatisfiable concept or an inconsistency. Other answers rest on a model.
    std::optional<Justification> justification;
    /// Why the engines could not tell whether it needs each of its axioms, if they could not.
    std::optional<Message> perhapsNotMinimal;
};

Explanation explain(const KnowledgeBase& kb, const Question& question, Budget& budget);
/// Quicker from the second question on.
Explanation explain(const Explainer& explainer, const Question& question, Budget& budget);

/// A justification among some axioms that the engines support. Without one, the reason is empty if surely
/// there is none. With one, it is empty if that is surely minimal. Throws `Interrupted` when the budget ends.
Outcome<Justification> justifyWithin(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms,
                                     const Claim& claim, Budget& budget);

} // namespace alcove
