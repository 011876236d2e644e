#pragma once

#include "reasoner/kb/knowledge_base.h"
#include "reasoner/logic/inclusions.h"

namespace alcove {

/// An inclusion to prove, with axioms about new names that are supposed beside the knowledge base.
struct Goal {
    ConceptInclusion inclusion;
    std::vector<Term> supposed;
};

/// Goals that all hold exactly if the axiom is entailed. None for an axiom without logical meaning.
std::vector<Goal> goalsOf(Terms& terms, Term axiom);

/// The axiom whose entailment settles a question, which is not `Describe`.
/// For satisfiability and consistency, the answer is the opposite one.
Term axiomBehind(Terms& terms, const Question& question);

/// Axioms that say the same as a conclusion whose anonymous individuals mean "there is something", and have
/// none. Nothing if those do not form trees of assertions.
std::optional<std::vector<Term>> rollUp(Terms& terms, std::span<const Term> conclusion);

} // namespace alcove
