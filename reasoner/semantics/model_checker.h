#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/semantics/interpretation.h"

#include <memory>

namespace alcove {

struct AxiomCheck {
    Answer answer; ///< Whether the axiom is satisfied.
    /// Where it is violated: the element, or the pair or triple of elements, that shows it.
    std::vector<Element> witness;
};

/// Evaluates concepts, roles and axioms in one interpretation, straight from the definitions.
/// Its arguments must outlive it. Every call throws `Interrupted` when the budget ends.
class ModelChecker {
public:
    ModelChecker(const Terms& terms, const Interpretation& interpretation, Budget& budget);
    ~ModelChecker();

    Outcome<std::vector<Element>> members(Term conceptTerm);
    Outcome<std::vector<ElementPair>> pairs(Term role);
    AxiomCheck check(Term axiom);
    /// Every element, pair or triple that violates the axiom, in the order of the domain.
    std::vector<std::vector<Element>> witnesses(Term axiom);
    Answer satisfiesAll(std::span<const Term> axioms);
    /// Whether the interpretation violates the question's axiom, or has an instance of its concept.
    /// The witness is then the offending element, or the instance.
    AxiomCheck isExampleFor(const Question& question);

private:
    class Violations;
    std::unique_ptr<Violations> violations_;
};

/// Whether the interpretation is surely a model of the axioms, and an example for the question.
bool isCheckedExample(const Terms& terms, const Interpretation& interpretation, std::span<const Term> axioms,
                      const Question& question, Budget& budget);

} // namespace alcove
