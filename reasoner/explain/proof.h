#pragma once

#include "reasoner/explain/justification.h"
#include "reasoner/explain/proof_rule.h"

namespace alcove {

class Printer;

/// A tree of inferences, in which equal subtrees are stored once.
struct Proof {
    struct Step {
        Term conclusion{}; ///< An axiom.
        ProofRule rule = ProofRule::Stated;
        std::vector<std::uint32_t> premises; ///< Earlier steps.
        std::optional<AxiomIndex> axiom;     ///< Of a stated step.
    };

    std::vector<Step> steps; ///< The last is the claim.

    /// The steps that are not stated.
    [[nodiscard]] std::size_t inferenceCount() const;
};

/// The smallest tree by which the rules of EL lead from the axioms to the claim. Nothing if they do not.
/// Throws `Interrupted` when the budget ends.
std::optional<Proof> findProof(const KnowledgeBase& kb, const Justification& axioms, Term claim,
                               Budget& budget);

/// Numbered lines, each with its rule and the numbers of its premises. In English without a translator.
std::string proofAsText(const Proof& proof, const KnowledgeBase& kb, const Printer& printer,
                        const Message::Translator& translate = {});
/// A document with the same lines, and with the tree if that is small enough to be read.
std::string proofAsLatex(const Proof& proof, const KnowledgeBase& kb, const Printer& printer,
                         const Message::Translator& translate = {});

} // namespace alcove
