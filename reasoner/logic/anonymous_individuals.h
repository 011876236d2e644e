#pragma once

#include "reasoner/kb/knowledge_base.h"

namespace alcove {

// In a question, an anonymous individual stands for some element, as in the conclusions of OWL 2.

inline constexpr MessageType kAnonymousCycle = messageType(
    "anonymous-cycle",
    "the anonymous individuals of the conclusion do not form trees of concept and role assertions");

bool holdsAnonymousIndividual(const Terms& terms, Term term);

/// An assertion about anonymous individuals as an axiom without them: `r(a, _:y)` becomes `a : ∃r.⊤`.
/// Anything else stays as it is.
Term existentialReading(Terms& terms, Term axiom);
Question existentialReading(Terms& terms, Question question);
/// Whether one remains, and so is taken for a particular element. What holds of that holds of some, so a
/// "yes" is sure, but a "no" is not.
bool hasUnreadAnonymousIndividual(Terms& terms, const Question& question);

} // namespace alcove
