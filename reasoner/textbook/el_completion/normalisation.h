#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/logic/inclusions.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::procedures::completion {

inline constexpr std::string_view kLogic = "EL++";
inline constexpr std::uint32_t kNone = UINT32_MAX;

/// What keeps the axiom from the completion rules: a part, or itself. They take EL++ as its paper defines it,
/// and also ⊔ on the left and ¬ on the right, which are shorthands.
std::optional<Term> partOutside(Terms& terms, Term axiom, Budget& budget);

/// ⊤, ⊥, a name, a nominal or a feature predicate.
bool isBasic(const Terms& terms, Term conceptTerm);

/// Rewrites axioms until each is `A ⊑ B`, `A₁ ⊓ A₂ ⊑ B`, `A ⊑ ∃r.B` or `∃r.A ⊑ B` over basic concepts,
/// or `r ⊑ s` or `r₁ ∘ r₂ ⊑ s`. The result is a conservative extension of linear size.
class Normaliser {
public:
    /// An axiom that is there for a while or for good. Steps count from 1.
    struct Line {
        Term axiom{};
        Term source{};                    ///< The added axiom that it stems from.
        std::uint32_t madeIn = 0;         ///< 0 for an added axiom.
        std::uint32_t replacedIn = kNone; ///< None for a normal one.
    };
    struct Step {
        MessageType rule;
        std::uint32_t line = 0;
        std::vector<Term> results;
    };
    /// Makes a new concept or role name.
    using Namer = std::function<Term(Kind)>;

    Normaliser(Terms& terms, Namer newName) : terms_(terms), newName_(std::move(newName)) {}

    /// For an axiom that has no `partOutside`.
    void add(Term axiom, Budget& budget);

    /// What replaces a line follows it at once.
    std::vector<Line> lines;
    std::vector<Step> steps;

private:
    std::optional<Step> rewrite(Term axiom);
    std::optional<Step> rewriteRoleAxiom(Term axiom);
    std::optional<Step> rewriteLeft(Term left, Term right);
    std::optional<Step> rewriteRight(Term left, Term right);
    Term plain(Term conceptTerm);
    Term nameFor(absl::flat_hash_map<Term, Term>& names, Term expression, Kind kind = Kind::Class);
    Term below(Term sub, Term super) { return terms_.make(Kind::SubClassOf, {plain(sub), plain(super)}); }

    Terms& terms_;
    Namer newName_;
    absl::flat_hash_set<Term> seen_;
    absl::flat_hash_map<Term, Term> namesAbove_;
    absl::flat_hash_map<Term, Term> namesBelow_;
};

} // namespace alcove::procedures::completion
