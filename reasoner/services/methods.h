#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/present/run.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/translate/transformation.h"

namespace alcove {

/// A row of the one table from which `ask --method`, `trace --method` and the window's chooser take theirs.
struct MethodEntry {
    using MakeEngine = std::unique_ptr<DecisionEngine> (*)(const std::shared_ptr<Terms>& terms,
                                                           std::span<const Term> axioms, Budget& budget);

    std::string_view id;
    /// How a `Reasoner` is told to use it. Without one, a question is answered by running the procedure.
    std::optional<Method> method;
    /// Its run as scenes. Null for the textbook tableau, which has a view of its own, and for the automatic
    /// choice.
    procedures::Procedure (*procedure)() = nullptr;
    /// Set where the method answers by an engine of its own, which covers every concept, and throws
    /// `Interrupted` for an axiom or a question outside its logic. No other engine may then be asked.
    MakeEngine makeEngine = nullptr;
};

std::span<const MethodEntry> allMethods();
std::vector<std::string> methodIds();
const MethodEntry& entryOf(Method method);
/// Null for an unknown id.
const MethodEntry* findMethod(std::string_view id);

inline bool isProcedure(Method method) {
    return entryOf(method).makeEngine != nullptr;
}

/// What can be stepped through besides the tableau, in the order of the chooser.
std::span<const procedures::Procedure> allProcedures();
std::span<const procedures::Transformation> allTransformations();
/// Null for an unknown id.
const procedures::Procedure* findProcedure(std::string_view id);
const procedures::Transformation* findTransformation(std::string_view id);

/// The id of what shows best how the question is answered: "tableau", unless it is about finite models or
/// depends on regular roles.
std::string_view methodToStepThrough(const KnowledgeBase& kb, const Question& question, Budget& budget);

/// One yes-or-no question, to put to any procedure.
class Inquiry {
public:
    struct Fit {
        const procedures::Input* input = nullptr; ///< Null if the procedure does not fit.
        Message reason;                           ///< Why not.
    };

    Inquiry(const std::shared_ptr<const KnowledgeBase>& kb, const Question& question,
            const procedures::Speller::Style& style, Budget& budget);

    /// A small knowledge base is taken whole if that fits, and otherwise the question's module is.
    [[nodiscard]] Fit fit(const procedures::Procedure& procedure, Budget& budget) const;
    /// Throws `Interrupted` if the procedure does not fit, and when the budget ends.
    [[nodiscard]] std::unique_ptr<procedures::Run> run(const procedures::Procedure& procedure,
                                                       Budget& budget) const;
    [[nodiscard]] std::size_t axiomCount() const { return whole_.axioms.size(); }

private:
    procedures::Input whole_;
    procedures::Input module_;
    Message refusal_; ///< By all procedures.
};

} // namespace alcove
