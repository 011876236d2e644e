#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/kb/answer.h"
#include "reasoner/services/reasoner.h"
#include "reasoner/services/reduction.h"

namespace alcove {

/// Chooses the engine for some usable axioms, and proves goals with it.
/// Its functions throw `Interrupted`, also where the chosen method does not apply.
class Prover {
public:
    Prover(std::shared_ptr<Terms> terms, std::vector<Term> axioms, const ReasonerOptions& options);

    /// The same axioms and some more.
    [[nodiscard]] Prover with(std::span<const Term> more) const;
    /// Other axioms, with the same options.
    [[nodiscard]] Prover over(std::vector<Term> axioms) const {
        return {terms_, std::move(axioms), options_};
    }
    /// Moves on to other axioms, each listed once. The saturation keeps what the change leaves standing.
    void update(std::vector<Term> axioms, Budget& budget);

    [[nodiscard]] const std::shared_ptr<Terms>& terms() const { return terms_; }
    [[nodiscard]] const std::vector<Term>& axioms() const { return axioms_; }
    [[nodiscard]] const ReasonerOptions& options() const { return options_; }
    bool isEl();
    /// Whether a chain depends on its own result. Only the saturation can take such axioms.
    bool hasIrregularChains(Budget& budget);
    DecisionEngine& engine(Budget& budget);
    /// False if the engine may miss consequences of feature predicates.
    bool decidesFeatures(Budget& budget);
    /// Whether all the goals follow.
    Answer prove(std::span<const Goal> goals, Budget& budget);
    /// For axioms and a goal without regular roles, by the saturation or the tableau.
    Answer proveOrdinary(const Goal& goal, Budget& budget);

private:
    void chooseEngine(Budget& budget);
    Answer prove(const Goal& goal, Budget& budget);
    Answer proveBesideUnknownValues(const Goal& goal, const Message& doubt, Budget& budget);
    Answer proveBesideIrregularChains(const Goal& goal, Budget& budget) const;
    Answer proveRegular(const Goal& goal, Budget& budget);
    Answer proveCovered(const ConceptInclusion& inclusion, Budget& budget);
    /// Axioms that give the sides of a goal names, and the inclusion between those.
    [[nodiscard]] Goal named(const Goal& goal) const;
    /// Declarations that make the names of a goal known to the tableau.
    [[nodiscard]] Goal declared(const Goal& goal) const;
    [[nodiscard]] bool isEl(std::span<const Term> axioms) const;
    bool hasRegularRoles();
    bool elPartProves(const Goal& namedGoal, Budget& budget) const;

    std::shared_ptr<Terms> terms_;
    std::vector<Term> axioms_;
    ReasonerOptions options_;
    std::unique_ptr<DecisionEngine> engine_;
    std::optional<bool> decidesFeatures_;
    std::optional<bool> hasRegularRoles_;
    std::optional<bool> isEl_;
    std::optional<bool> hasIrregularChains_;
};

} // namespace alcove
