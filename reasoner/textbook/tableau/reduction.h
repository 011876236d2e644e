#pragma once

#include "reasoner/kb/knowledge_base.h"

namespace alcove::calculus {

/// Assertions that are consistent with the axioms exactly if the question's axiom is not entailed,
/// or its concept is satisfiable.
struct Reduction {
    std::vector<Term> assertions;
    /// The new individual that stands for any element, if the assertions speak of it.
    std::optional<Term> element;
    /// Concept and individual names that were made up.
    std::vector<Term> freshNames;
    /// False for a question that the calculus cannot express. Only an inconsistency then answers it.
    bool exact = true;
};

Reduction reduceToConsistency(const KnowledgeBase& kb, std::span<const Term> axioms,
                              const Question& question);

} // namespace alcove::calculus
