#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::procedures {

/// The concept definitions among some axioms, and which names use themselves.
class Definitions {
public:
    struct Definition {
        Term name{};
        Term body{};
        Term axiom{};
    };

    /// A name is defined by its first `A ≡ C`. With `primitiveToo`, one that has none is defined by `A ⊑ C`
    /// if that is the only inclusion with it on the left.
    Definitions(const Terms& terms, std::span<const Term> axioms, Budget& budget, bool primitiveToo = false);

    /// Null for a name that is not defined.
    [[nodiscard]] const Definition* find(Term name) const;
    [[nodiscard]] bool defines(Term name) const { return find(name) != nullptr; }
    [[nodiscard]] bool areAllAxioms() const { return areAllAxioms_; }
    /// Some of them, each as the names around it.
    [[nodiscard]] const std::vector<std::vector<Term>>& cycles() const { return cycles_; }
    /// Replacing all other names by their definitions comes to an end.
    [[nodiscard]] bool isOnCycle(Term name) const { return onCycle_.contains(name); }
    /// The defined names, each after those that it uses, except for cycles.
    [[nodiscard]] const std::vector<Term>& order() const { return order_; }

private:
    void walkFrom(const Terms& terms, Term start, Budget& budget);

    absl::flat_hash_map<Term, Definition> definitions_;
    absl::flat_hash_map<Term, bool> isFinished_;
    absl::flat_hash_set<Term> onCycle_;
    std::vector<std::vector<Term>> cycles_;
    std::vector<Term> order_;
    bool areAllAxioms_ = false;
};

} // namespace alcove::procedures
