#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/procedures/pdl/roles.h"

namespace alcove::pdl {

/// Decides ALCQI with regular roles, ABoxes included. It throws `Outside` for anything else.
class Engine : public DecisionEngine {
public:
    Engine(std::shared_ptr<Terms> terms, std::span<const Term> axioms, Budget& budget);
    ~Engine() override;

    bool covers(Term) override { return true; }
    bool isConsistent(Budget& budget) override;
    bool entails(const ConceptInclusion& inclusion, Budget& budget) override;
    std::vector<Subsumers> classify(ClassList classes, Budget& budget) override;
    std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                   std::span<const Subsumers> hierarchy, Budget& budget) override;

private:
    struct Prepared;

    std::shared_ptr<Terms> terms_;
    std::vector<Term> axioms_;
    std::unique_ptr<Prepared> prepared_;
    std::optional<bool> consistent_;
};

} // namespace alcove::pdl
