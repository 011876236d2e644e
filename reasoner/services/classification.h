#pragma once

#include "reasoner/services/prover.h"

namespace alcove {

// All of this throws `Interrupted` when the budget ends.

/// The hierarchy of some classes and the types of some individuals, each worked out once.
class Classification {
public:
    Classification(Prover& prover, std::span<const Term> classes, std::vector<Term> individuals);

    const Hierarchy& hierarchy(Budget& budget);
    const Realisation& realisation(Budget& budget);

private:
    Prover& prover_;
    std::vector<Term> classes_;
    std::vector<Term> individuals_;
    std::vector<Subsumers> subsumers_;
    std::optional<Hierarchy> hierarchy_;
    std::optional<Realisation> realisation_;
};

Hierarchy objectPropertyHierarchy(Terms& terms, Prover& prover, std::span<const Term> axioms,
                                  std::span<const Term> properties, Budget& budget);
Hierarchy dataPropertyHierarchy(Terms& terms, Prover& prover, std::span<const Term> axioms,
                                std::span<const Term> properties, Budget& budget);

} // namespace alcove
