#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/explain/proof_rule.h"
#include "reasoner/services/reduction.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

namespace alcove {

/// Axioms filed under the concept or role that sets them off, each with its position. Whatever lies outside
/// EL is treated as a name, which loses consequences and adds none.
class ElRules {
public:
    struct Told {
        Term result;
        std::uint32_t axiom;
        ProofRule rule;
    };
    struct Existential {
        Term whole;
        Term role;
    };
    struct OfConcept {
        absl::InlinedVector<Told, 1> told;
        // The concepts on the left of an axiom that this one is a part of.
        std::vector<Term> conjunctions;
        std::vector<Term> disjunctions;
        std::vector<Existential> existentials;
        std::vector<std::uint32_t> lists; ///< Of disjoint concepts.
    };
    struct Composition {
        Term other;
        Told told;
    };
    struct OfRole {
        std::vector<Told> superRoles;
        std::vector<Composition> asFirst;
        std::vector<Composition> asSecond;
        bool hasRange = false; ///< Also through a role above it.
    };

    ElRules(Terms& terms, std::span<const Term> axioms, std::span<const Goal> goals, Budget& budget);

    [[nodiscard]] const OfConcept& ofConcept(Term conceptTerm) const;
    [[nodiscard]] const OfRole& ofRole(Term role) const;
    /// The axiom behind a list of disjoint concepts. A concept and its negation have none.
    [[nodiscard]] std::uint32_t axiomOfList(std::uint32_t list) const { return lists_[list]; }
    /// As concepts `{a}`.
    [[nodiscard]] const std::vector<Term>& individuals() const { return individuals_; }
    /// By position. The rules find all that follows for the goals from any set of such axioms.
    [[nodiscard]] const std::vector<bool>& isCovered() const { return isCovered_; }
    [[nodiscard]] bool coversGoals() const { return coversGoals_; }

    [[nodiscard]] bool isIndividualConcept(Term conceptTerm) const;
    /// The concept that a successor of `∃r.C` or `∃r ∋ a` is in.
    Term fillerOf(Term existential);
    /// `∃role⁻.⊤`
    Term reachedBy(Term role);

private:
    enum class Side : std::uint8_t { Left, Right };

    // Each returns whether the rules cover what it was given.
    bool addAxiom(Term axiom, std::uint32_t position);
    bool addRoleInclusion(std::span<const Term> chain, Term super, std::uint32_t position, ProofRule rule);
    bool addDisjoint(std::span<const Term> concepts, std::uint32_t position);
    bool addConcept(Term root, Side side);
    bool addLeft(Term conceptTerm);
    bool addRight(Term conceptTerm);
    void addList(std::span<const Term> concepts, std::uint32_t position);
    void spreadRanges();
    [[nodiscard]] bool isPlain(Term role) const;

    Terms& terms_;
    Budget& budget_;
    absl::flat_hash_map<Term, OfConcept> concepts_;
    absl::flat_hash_map<Term, OfRole> roles_;
    absl::flat_hash_set<std::pair<Term, Side>> filed_;
    std::vector<std::pair<Term, Side>> open_;
    std::vector<std::pair<Term, Told>> roleInclusions_;
    std::vector<Term> rangedRoles_;
    std::vector<Composition> chainEnds_;
    std::vector<std::uint32_t> lists_;
    std::vector<Term> individuals_;
    std::vector<bool> isCovered_;
    bool coversGoals_ = true;
};

} // namespace alcove
