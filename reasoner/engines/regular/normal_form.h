#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>

#include <functional>

namespace alcove::pdl {

/// Puts ¬ before names only, and ⁻ after role names only. ≥1 and ≤0 become ∃ and ∀, and = a conjunction.
/// What is not built from the constructs of ALCOQI and regular roles is treated as a name.
class NormalForm {
public:
    /// The role that takes the place of a role name or its inverse, after ∃ and ∀.
    using Meaning = std::function<Term(Term plainRole)>;

    explicit NormalForm(Terms& terms, Meaning meaning = {}) : terms_(terms), meaning_(std::move(meaning)) {}

    Term of(Term conceptTerm, Budget& budget);
    /// Of a result of `of`, or of a concept that is a filler or a test within one.
    [[nodiscard]] Term negationOf(Term normal) const { return negations_.at(normal); }

private:
    /// A concept and its negation, or a role and its inverse.
    struct Pair {
        Term plain;
        Term opposite;
    };

    Pair rewrite(Term term);
    Pair rewriteRole(Term role);
    Pair allOf(std::span<const Pair> parts);
    Pair some(Term role, Pair filler);
    Pair atLeast(std::uint32_t number, Term role, Pair filler);
    Term junction(Kind kind, std::vector<Term> parts);
    static Pair negated(Pair pair) { return {pair.opposite, pair.plain}; }

    Terms& terms_;
    Meaning meaning_;
    absl::flat_hash_map<Term, Pair> forms_;
    absl::flat_hash_map<Term, Term> negations_{{kTop, kBottom}, {kBottom, kTop}};
};

} // namespace alcove::pdl
