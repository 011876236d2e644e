#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::calculus {

/// A role name or its inverse, with double inverses removed. Nothing for a regular role.
std::optional<Term> plainRole(Terms& terms, Term role);
/// Of a plain role.
Term inverseRole(Terms& terms, Term role);

/// Pushes negation inwards, and spells out ⇒, =n, value restrictions and sets of individuals.
/// It neither flattens nor simplifies, so that the result is what a student gets on paper.
class NormalForms {
public:
    NormalForms(Terms& terms, Budget& budget) : terms_(terms), budget_(budget) {}

    /// Also takes a data range.
    Term of(Term conceptTerm);
    Term ofNegation(Term conceptTerm) { return of(terms_.make(Kind::Not, {conceptTerm})); }
    /// The concept, then the result of each round of rewriting, and last the normal form.
    /// Rounds beyond `limit` are left out.
    std::vector<Term> rounds(Term conceptTerm, std::size_t limit);

private:
    using Results = absl::flat_hash_map<Term, Term>;

    Term rewrite(Term root, Results& results, bool exhaustively);
    std::optional<Term> rewriteRoot(Term term);
    std::optional<Term> spellOut(Term term);
    std::optional<Term> negate(Term term);
    std::optional<Term> negateDataRange(Term range);

    Terms& terms_;
    Budget& budget_;
    Results normal_;
};

} // namespace alcove::calculus
