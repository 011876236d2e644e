#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <absl/container/flat_hash_map.h>

#include <optional>

namespace alcove {

/// What the axioms say about names in so many words, without reasoning: that a concept or a role lies below
/// another, and that an individual lies in a concept. A conjunct counts, as `B` does in `A ≡ B ⊓ ∃r.C`.
class StatedFacts {
public:
    struct Fact {
        Term lower{};
        Term upper{};
    };

    StatedFacts(const KnowledgeBase& kb, Budget& budget);

    /// The first axiom that states it.
    [[nodiscard]] std::optional<AxiomIndex> find(Term lower, Term upper) const;
    /// Each once, in the order of the axioms.
    [[nodiscard]] const std::vector<Fact>& all() const { return facts_; }

private:
    void add(const Terms& terms, Term lower, Term upper, AxiomIndex axiom);

    std::vector<Fact> facts_;
    absl::flat_hash_map<std::pair<Term, Term>, AxiomIndex> axiomOf_;
};

/// Where each name is best said to be defined: in an equivalence, an inclusion or another axiom that is
/// about it, or else where it is first mentioned. The opened file is preferred to its imports.
absl::flat_hash_map<Term, Span> definingSpans(const KnowledgeBase& kb, std::span<const Term> names);

} // namespace alcove
