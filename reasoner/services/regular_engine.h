#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/services/prover.h"

namespace alcove {

/// For axioms or questions with regular roles. The PDL procedure decides them. Where there is more than
/// ALCQI, or very much of it, the other engines settle what they can, on axioms that are a little weaker and
/// on some that are a little stronger. What is then still open is `Interrupted`.
class RegularEngine : public DecisionEngine {
public:
    RegularEngine(std::shared_ptr<Terms> terms, std::vector<Term> axioms, const ReasonerOptions& options);

    bool covers(Term) override { return true; }
    bool isConsistent(Budget& budget) override;
    bool entails(const ConceptInclusion& inclusion, Budget& budget) override;
    std::vector<Subsumers> classify(ClassList classes, Budget& budget) override;
    std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                   std::span<const Subsumers> hierarchy, Budget& budget) override;
    /// As `entails`, but what stays open is unknown.
    Answer decide(const ConceptInclusion& inclusion, Budget& budget) const;

private:
    /// The subsumers or types of some subjects according to one engine.
    using Finder = std::function<std::vector<Subsumers>(DecisionEngine&)>;

    /// Null if the axioms are too many for it, or outside it.
    DecisionEngine* procedure(Budget& budget);
    Answer decideByBounds(std::span<const Term> axioms, const ConceptInclusion& inclusion,
                          Budget& budget) const;
    /// No other class can include a satisfiable subject.
    Subsumers classesInModuleOf(Term subject, ClassList classes, Budget& budget) const;
    std::vector<Subsumers> findBetweenBounds(std::span<const Term> subjects, ClassList classes,
                                             const Finder& find, Budget& budget);

    std::shared_ptr<Terms> terms_;
    std::vector<Term> axioms_;
    ReasonerOptions options_;
    std::optional<std::unique_ptr<DecisionEngine>> procedure_;
    std::optional<bool> consistent_;
};

} // namespace alcove
