#pragma once

#include "reasoner/base/message.h"

#include <cstdint>

namespace alcove {

/// The inferences of EL proofs. C, D and E are concepts, r, s and t roles, a and b individuals.
enum class ProofRule : std::uint8_t {
    Stated,        ///< An axiom of the knowledge base.
    Restatement,   ///< The same in other words.
    Identity,      ///< C ⊑ C
    Top,           ///< C ⊑ ⊤
    Subsumption,   ///< C ⊑ D, D ⊑ E ⊢ C ⊑ E
    Definition,    ///< C ⊑ D, D ≡ E ⊢ C ⊑ E
    Conjunct,      ///< C ⊑ D ⊓ E ⊢ C ⊑ D
    Conjunction,   ///< C ⊑ D, C ⊑ E ⊢ C ⊑ D ⊓ E
    Disjunction,   ///< C ⊑ D ⊢ C ⊑ D ⊔ E
    Existential,   ///< C ⊑ ∃r.D, D ⊑ E ⊢ C ⊑ ∃r.E
    EmptyFiller,   ///< C ⊑ ∃r.D, D ⊑ ⊥ ⊢ C ⊑ ⊥
    SubRole,       ///< C ⊑ ∃r.D, r ⊑ s ⊢ C ⊑ ∃s.D
    Chain,         ///< C ⊑ ∃r.D, D ⊑ ∃s.E, r ∘ s ⊑ t ⊢ C ⊑ ∃t.E
    Transitivity,  ///< The same for r ∘ r ⊑ r.
    Domain,        ///< C ⊑ ∃r.⊤, the domain of r is D ⊢ C ⊑ D
    Successor,     ///< C ⊑ ∃r.D ⊢ C ⊑ ∃r.(D ⊓ ∃r⁻.⊤), and r(a, b) ⊢ b : ∃r⁻.⊤
    Range,         ///< C ⊑ ∃r⁻.⊤, the range of r is D ⊢ C ⊑ D
    Disjointness,  ///< C ⊑ D, C ⊑ E, Disjoint(D, E) ⊢ C ⊑ ⊥
    Contradiction, ///< C ⊑ D, C ⊑ ¬D ⊢ C ⊑ ⊥
    Values,        ///< What the datatypes alone tell, such as [f > 2] ⊑ [f > 1]
    EmptyConcept,  ///< C ⊑ ⊥ ⊢ C ⊑ D
    Inconsistency, ///< a : ⊥ ⊢ C ⊑ D
};

/// A proof shows such a step only if it is the whole proof.
constexpr bool isTakenForGranted(ProofRule rule) {
    return rule == ProofRule::Identity || rule == ProofRule::Top;
}

struct RuleWording {
    MessageType name;
    MessageType idea; ///< Why the rule is right, as a sentence without its full stop.
};

RuleWording wordingOf(ProofRule rule);

} // namespace alcove
