#pragma once

#include "reasoner/services/prover.h"

namespace alcove {

/// The hierarchy of the object or of the data properties. It depends on their module alone, which in a large
/// terminology is small, and which few edits change.
class RoleHierarchy {
public:
    explicit RoleHierarchy(Kind kind) : kind_(kind) {}

    /// The prover's axioms may differ from call to call. Throws `Interrupted` when the budget ends.
    const Hierarchy& of(Prover& prover, std::span<const Term> properties, Budget& budget);

private:
    bool stillHolds(const Prover& prover, std::span<const Term> properties, Budget& budget) const;

    Kind kind_;
    std::vector<Term> axioms_;
    std::vector<Term> properties_;
    std::vector<Term> module_;
    std::optional<Hierarchy> hierarchy_;
};

} // namespace alcove
