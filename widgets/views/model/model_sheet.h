#pragma once

#include "reasoner/semantics/model_checker.h"
#include "widgets/graph/graph_layout.h"
#include "widgets/stepping/box.h"
#include "widgets/workspace/names.h"

namespace alcove {

/// An interpretation and what it is to be judged by.
struct Exhibit {
    std::shared_ptr<const KnowledgeBase> kb;
    std::shared_ptr<const Names> names;
    Interpretation interpretation;
    std::vector<AxiomIndex> axioms;
    /// The question that it is an example for, if any.
    std::optional<Question> question;
    /// False for a part of an infinite model, in which nothing is evaluated.
    bool isWhole = true;
    std::vector<Element> unfinished; ///< Where such a part goes on.
    /// The concept names that are drawn as something else, or not at all.
    std::map<Term, std::optional<Term>> standIns;
};

/// All places at which an interpretation violates an axiom.
struct Violations {
    std::vector<Element> elements;
    QString text; ///< Marked. A long list is cut short.
};

Violations violationsOf(Term axiom, ModelChecker& checker, const Interpretation& interpretation);

/// An exhibit, checked and laid out in the background. Of a large one it holds a part.
struct ModelSheet {
    struct Box {
        Element element = 0;
        BoxFace face; ///< Its rows are keyed by their concept names.
    };
    struct Judgement {
        AxiomIndex axiom = 0;
        QString text; ///< Marked.
        AxiomCheck check;
        Violations violations;
    };

    Exhibit exhibit;
    std::vector<Element> witness; ///< For the question.
    std::vector<Box> boxes;
    QStringList edgeLabels;
    GraphLayout layout;
    bool isPartial = false;

    std::vector<Judgement> judgements; ///< The violated axioms first.
    std::size_t violated = 0;
    std::size_t unknown = 0;
};

ModelSheet makeSheet(Exhibit exhibit, Budget& budget);

/// The names of the elements, marked and separated by commas. A long list is cut short.
QString markedElements(const Interpretation& interpretation, std::span<const Element> elements);

} // namespace alcove
