#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/answer.h"
#include "reasoner/logic/inclusions.h"
#include "reasoner/present/scene.h"
#include "reasoner/semantics/interpretation.h"
#include "reasoner/syntax/print/speller.h"

namespace alcove::procedures {

/// A yes-or-no question for a procedure.
struct Input {
    std::shared_ptr<const KnowledgeBase> kb;
    /// The logical axioms to use: all of them, or all that can affect the answer.
    std::vector<Term> axioms;
    Question question;
    /// They all follow exactly if the axiom is entailed, the concept unsatisfiable, or the axioms
    /// inconsistent.
    std::vector<ConceptInclusion> goals;
    Speller spell;

    [[nodiscard]] Terms& terms() const { return *kb->terms; }
    /// The answer to the question.
    [[nodiscard]] Answer answerIf(bool goalsFollow) const {
        return Answer::of(goalsFollow == (question.type == Question::Type::Entailed));
    }
};

/// A finished run of a procedure, to step through. It never changes, so threads share it freely.
class Run {
public:
    struct Phase {
        Message title; ///< A word or two.
        std::size_t firstStep = 0;
    };

    virtual ~Run() = default;

    /// At least 1.
    [[nodiscard]] virtual std::size_t size() const = 0;
    [[nodiscard]] virtual Scene scene(std::size_t step, Budget& budget) const = 0;
    /// A position in `phases`.
    [[nodiscard]] std::size_t phaseOf(std::size_t step) const;

    std::vector<Phase> phases; ///< In order, the first from step 0.
    Answer answer;             ///< To the input's question.
    /// The answer is that for finite models, whatever the question says, and may differ from that for all.
    bool isFinite = false;
    /// A model of the input's axioms in which a goal fails, where the run builds one.
    std::optional<Interpretation> model;
};

/// A run that keeps, for each range of steps, a function that makes their scenes on demand.
class ScriptedRun : public Run {
public:
    using Script = std::function<Scene(std::size_t stepInRange, Budget& budget)>;

    /// The steps that are added next belong to it.
    void beginPhase(Message title);
    void add(Scene scene);
    /// The script must own what it uses.
    void add(std::size_t steps, Script script);

    [[nodiscard]] std::size_t size() const override { return size_; }
    [[nodiscard]] Scene scene(std::size_t step, Budget& budget) const override;

private:
    std::vector<std::pair<std::size_t, Script>> scripts_; ///< Each with its first step.
    std::size_t size_ = 0;
};

/// An entry of the method chooser. Its functions throw `Interrupted` when the budget ends.
struct Procedure {
    std::string_view id; ///< As `--method` and `--view` take it.
    MessageType title;
    MessageType summary; ///< One sentence: what it decides, and how.
    /// Nothing if it decides the input. Quick: it looks only at the constructs.
    std::optional<Message> (*whyUnfit)(const Input& input, Budget& budget) = nullptr;
    /// For an input that fits.
    std::unique_ptr<Run> (*start)(const Input& input, Budget& budget) = nullptr;
};

/// The elements of a model, with their concept names, and the roles between them.
SceneGraph graphOf(const Interpretation& model, const Speller& spell, std::optional<Element> lit = {});

} // namespace alcove::procedures
