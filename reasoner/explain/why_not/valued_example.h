#pragma once

#include "reasoner/explain/explainer.h"
#include "reasoner/semantics/interpretation.h"

namespace alcove {

/// A finite model of axioms that require data values. It has a concept name in the place of each restriction
/// on data, and the engines have checked that some values give each element just the names that it has.
struct ValuedExample {
    Interpretation model;
    Question question; ///< With those names.
    /// The restriction behind each name. Nothing for one that only says that a property has some value.
    std::map<Term, std::optional<Term>> restrictions;
};

/// For a question whose answer rests on a model. Nothing if none is found, if no data is involved, or if
/// values link elements, as in a key. Throws `Interrupted` when the budget ends.
std::optional<ValuedExample> findValuedExample(const Explainer& explainer, Question question, Budget& budget);

} // namespace alcove
