#include "reasoner/explain/proof_rule.h"

#include <array>

namespace alcove {

RuleWording wordingOf(ProofRule rule) {
    static constexpr std::array<RuleWording, static_cast<std::size_t>(ProofRule::Inconsistency) + 1>
        kWordings{{
            {messageType("proof-stated", "stated"), messageType("proof-stated-idea", "this is an axiom")},
            {messageType("proof-restatement", "restatement"),
             messageType("proof-restatement-idea", "this says the same as its premises, in other words")},
            {messageType("proof-identity", "identity"),
             messageType("proof-identity-idea", "every concept includes itself")},
            {messageType("proof-top", "top"), messageType("proof-top-idea", "everything is in ⊤")},
            {messageType("proof-subsumption", "subsumption"),
             messageType("proof-subsumption-idea",
                         "what is in a concept is in every concept that includes it")},
            {messageType("proof-definition", "equivalence"),
             messageType("proof-definition-idea", "what is in one side of an equivalence is in the other")},
            {messageType("proof-conjunct", "⊓-elimination"),
             messageType("proof-conjunct-idea", "what is in a conjunction is in each of its parts")},
            {messageType("proof-conjunction", "⊓-introduction"),
             messageType("proof-conjunction-idea", "what is in each part is in the conjunction")},
            {messageType("proof-disjunction", "⊔-introduction"),
             messageType("proof-disjunction-idea", "what is in one part is in the disjunction")},
            {messageType("proof-existential", "∃-filler"),
             messageType("proof-existential-idea", "a successor is in every concept that includes its own")},
            {messageType("proof-empty-filler", "empty filler"),
             messageType("proof-empty-filler-idea", "nothing has a successor in an empty concept")},
            {messageType("proof-subrole", "role inclusion"),
             messageType("proof-subrole-idea",
                         "a link by a role is also a link by each role that includes it")},
            {messageType("proof-chain", "role chain"),
             messageType("proof-chain-idea", "two links in a row make a link by their chain")},
            {messageType("proof-transitivity", "transitivity"),
             messageType("proof-transitivity-idea", "two links in a row by a transitive role make a third")},
            {messageType("proof-domain", "domain"),
             messageType("proof-domain-idea", "what has a successor by a role is in the role's domain")},
            {messageType("proof-successor", "inverse link"),
             messageType("proof-successor-idea", "a successor has a predecessor by the same role")},
            {messageType("proof-range", "range"),
             messageType("proof-range-idea", "what has a predecessor by a role is in the role's range")},
            {messageType("proof-disjointness", "disjointness"),
             messageType("proof-disjointness-idea", "nothing is in two disjoint concepts")},
            {messageType("proof-contradiction", "contradiction"),
             messageType("proof-contradiction-idea", "nothing is both in a concept and in its negation")},
            {messageType("proof-values", "data values"),
             messageType("proof-values-idea", "this holds whatever the data values are")},
            {messageType("proof-empty-concept", "empty concept"),
             messageType("proof-empty-concept-idea", "an empty concept is included in every concept")},
            {messageType("proof-inconsistency", "inconsistency"),
             messageType("proof-inconsistency-idea",
                         "no individual can be in ⊥, so the axioms have no model and everything follows")},
        }};
    return kWordings[static_cast<std::size_t>(rule)];
}

} // namespace alcove
