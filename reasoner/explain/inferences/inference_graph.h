#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/explain/proof_rule.h"
#include "reasoner/explain/subset.h"
#include "reasoner/kb/terms.h"

#include <absl/container/inlined_vector.h>

namespace alcove {

/// The recorded inferences that lead to one conclusion. Read as Horn clauses, they tell without any further
/// reasoning whether a subset of the axioms gives it.
class InferenceGraph {
public:
    using FactId = std::uint32_t;
    static constexpr std::uint32_t kNoAxiom = UINT32_MAX;
    /// The fact that all others lead to.
    static constexpr FactId kConclusion = 0;

    /// `sub ⊑ super`, or with a role `sub ⊑ ∃role.super`.
    struct Fact {
        Term sub = kTop;
        Term super = kTop;
        std::optional<Term> role;
    };
    struct Inference {
        FactId conclusion = 0;
        ProofRule rule = ProofRule::Restatement;
        absl::InlinedVector<FactId, 2> premises;
        std::uint32_t axiom = kNoAxiom; ///< A further premise, as a position in the list of axioms.
    };

    /// Keeps what leads to the conclusion.
    InferenceGraph(const std::vector<Fact>& facts, std::vector<Inference> inferences, Budget& budget);

    [[nodiscard]] const std::vector<Fact>& facts() const { return facts_; }
    [[nodiscard]] const std::vector<Inference>& inferences() const { return inferences_; }
    /// The axioms of all inferences.
    [[nodiscard]] Subset axioms() const;
    /// Gives each axiom its position in a subset that holds them all.
    void renumberAxioms(const Subset& subset);

    /// The axioms of one derivation of the conclusion that needs none outside the subset.
    [[nodiscard]] std::optional<Subset> derive(const Subset& subset, Budget& budget) const;
    /// For each fact of a proof tree of the least size, the position of the inference that it ends with.
    /// Empty if the conclusion cannot be derived.
    [[nodiscard]] std::vector<std::uint32_t> smallestProof(Budget& budget) const;

    /// Calls `onFound` with each minimal set of axioms from which the conclusion can be derived, the smallest
    /// first. False if it gave up, because the intermediate results grew too many.
    bool enumerate(const std::function<void(const Subset&)>& onFound, Budget& budget) const;

private:
    std::vector<Fact> facts_;
    std::vector<Inference> inferences_;
    std::vector<std::vector<std::uint32_t>> usesOf_; ///< By fact, the inferences that have it as a premise.
    std::vector<std::uint32_t> premiseCounts_;
    std::vector<std::uint32_t> unconditional_; ///< The inferences without premises.
    std::uint32_t axiomLimit_ = 0;
};

} // namespace alcove
