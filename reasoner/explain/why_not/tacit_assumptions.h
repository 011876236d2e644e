#pragma once

#include "reasoner/explain/explainer.h"

namespace alcove {

/// Why something does not follow that a newcomer expects to: a database would assume more than is stated.
struct TacitAssumptions {
    /// Names that may be one individual. Empty, or two or more.
    std::vector<Term> distinct;
    /// Axioms that say "and there is nothing else", such as `a : ∀r.{b, c}` or `a : ¬A`.
    std::vector<Term> closures;
    /// The axiom that denies the claim, if there is a simple one, and whether that follows.
    std::optional<Term> opposite;
    Verdict oppositeFollows = Verdict::Unknown;

    /// The claim follows once these are added, and needs each of them. They contradict nothing.
    [[nodiscard]] std::vector<Term> axioms(Terms& terms) const;
};

/// For a claim that is not entailed. Only the individuals and the concept that it is about, and those close
/// to them, are tried. Throws `Interrupted` when the budget ends.
TacitAssumptions findTacitAssumptions(const Explainer& explainer, const Claim& claim, Budget& budget);

} // namespace alcove
