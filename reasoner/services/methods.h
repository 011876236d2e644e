#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/present/run.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/translate/transformation.h"

namespace alcove {

/// Whether the method is one of the papers' procedures, whose engine covers every concept, and throws
/// `Interrupted` for what is outside it. No other engine may then be asked.
constexpr bool isProcedure(Method method) {
    return method == Method::Fl0 || method == Method::Automata || method == Method::Pdl;
}

/// The engine of such a method. Throws `Interrupted` if an axiom is outside it.
std::unique_ptr<DecisionEngine> procedureEngine(Method method, const std::shared_ptr<Terms>& terms,
                                                std::span<const Term> axioms, Budget& budget);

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
