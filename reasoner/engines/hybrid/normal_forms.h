#pragma once

#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove {

/// Concepts in negation normal form, each made together with its negation. A set of individuals is a union of
/// single ones, and ≥ and ≤ are used only where ∃ and ∀ will not do.
class NormalForms {
public:
    explicit NormalForms(Terms& terms);

    /// Nothing for a concept outside SROIQ(D), with the Self of an inverse, with a datatype that is not built
    /// in, or with an ill-formed literal.
    std::optional<Term> of(Term root);
    [[nodiscard]] Term negation(Term form) const { return negations_.at(form); }
    /// Whether it has no ¬, ∀, ≥ or ≤ outside of data ranges.
    [[nodiscard]] bool isPositive(Term form) const { return positive_.contains(form); }

private:
    std::optional<Term> build(Term term);
    std::optional<Term> buildRestriction(Term term, Term role, Term filler);
    Term atom(Term term);
    Term conjunction(const std::vector<Term>& parts);
    Term disjunction(const std::vector<Term>& parts);
    Term atLeast(std::uint32_t number, Term role, Term filler);
    Term complement(Term role, Term filler);
    [[nodiscard]] std::vector<Term> negations(std::vector<Term> forms) const;
    Term pair(Term form, Term negated);

    Terms& terms_;
    absl::flat_hash_map<Term, std::optional<Term>> forms_;
    absl::flat_hash_map<Term, Term> negations_;
    absl::flat_hash_set<Term> positive_;
};

} // namespace alcove
