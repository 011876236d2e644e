#pragma once

#include "reasoner/semantics/interpretation.h"
#include "reasoner/textbook/tableau/run.h"

namespace alcove {

class Reasoner;

struct ModelSearch {
    enum class Source : std::uint8_t { Tableau, BoundedSearch, Inequalities };

    Answer answer; ///< To the question.
    /// Has passed the model checker, and interprets every individual of the axioms and the question.
    std::optional<Interpretation> model;
    Source source = Source::Tableau;
    Message reason;        ///< Why there is no model.
    bool ruledOut = false; ///< There is none, finite or not. For a finite question, no finite one.
    /// Without a model: a run whose complete branch stands for an infinite one, if there is such a run.
    std::optional<calculus::Run> blockedRun;
};

/// A finite model of the knowledge base that violates the question's axiom, or has an instance of its
/// concept. It is read off the textbook tableau, or else searched for, or built from inequalities. An ended
/// budget is a reason; nothing is thrown.
ModelSearch findModel(Reasoner& reasoner, const std::shared_ptr<const KnowledgeBase>& kb, Question question,
                      Budget& budget);

/// The same, for the complete branch that ends in `step`.
ModelSearch modelOfBranch(const calculus::Run& run, calculus::StepId step, Budget& budget);

} // namespace alcove
