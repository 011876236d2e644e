#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/engines/tableau/options.h"
#include "reasoner/kb/answer.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/services/hierarchy.h"

#include <memory>

namespace alcove {

enum class Method : std::uint8_t { Auto, Tableau, El, Fl0, Automata, Pdl };

struct ReasonerOptions {
    Method method = Method::Auto;
    tableau::Options tableau;
    /// Answers for the axioms that could be read and decided, as if the others were not there.
    bool asLoaded = false;
};

/// Answers questions about one knowledge base, keeping what it learns for the next question.
/// One thread uses it at a time. An ended budget gives "unknown", and leaves it fit for further questions.
class Reasoner {
public:
    explicit Reasoner(std::shared_ptr<const KnowledgeBase> kb, ReasonerOptions options = {});
    ~Reasoner();

    [[nodiscard]] const KnowledgeBase& knowledgeBase() const;
    /// Moves on to another revision of the knowledge base. If the two share their terms, the next question
    /// redoes only what the change can affect. References to earlier diagnostics end here.
    void update(std::shared_ptr<const KnowledgeBase> kb);
    /// For how many classes `classify` has had to derive the subsumers since the last update.
    [[nodiscard]] std::size_t reclassifiedCount() const;

    /// What the reasoner adds to the readers' diagnostics: axioms that break decidability, which are errors,
    /// and constructs that it leaves out, which are warnings. It reasons without both.
    /// Throws `Interrupted` when the budget ends.
    const std::vector<Diagnostic>& diagnostics(Budget& budget);
    const std::vector<Diagnostic>& diagnostics();
    /// Why a question about this term has no decision procedure: it counts a non-simple role.
    /// Throws `Interrupted` when the budget ends.
    std::optional<Message> whyUndecidable(Term subject, Budget& budget);
    /// False if anything is left out. A hierarchy then shows only what is sure, and may lack edges.
    bool isComplete();

    /// For every type of question but `Describe`.
    Answer ask(const Question& question, Budget& budget);
    /// Whether all the axioms follow. Their anonymous individuals say that something exists.
    Answer entailsAll(std::span<const Term> axioms, bool finite, Budget& budget);
    Outcome<Description> describe(Term conceptTerm, Budget& budget);

    Outcome<Hierarchy> classify(Budget& budget);
    Outcome<Hierarchy> classifyObjectProperties(Budget& budget);
    Outcome<Hierarchy> classifyDataProperties(Budget& budget);
    Outcome<Realisation> realise(Budget& budget);
    Outcome<InferredLinks> inferLinks(Budget& budget);

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace alcove
