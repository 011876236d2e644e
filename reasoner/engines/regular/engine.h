#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/kb/answer.h"

namespace alcove::pdl {

struct Prepared;

/// Decides ALCQI with regular roles, ABoxes included. It throws `Interrupted` for anything else.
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
    std::shared_ptr<Terms> terms_;
    std::vector<Term> axioms_;
    std::unique_ptr<Prepared> prepared_;
    std::optional<bool> consistent_;
};

/// Whether the inclusion follows. Beside other constructs, which it takes for names or leaves out, only "yes"
/// is sure.
Answer decide(Terms& terms, std::span<const Term> axioms, const ConceptInclusion& inclusion, Budget& budget);

} // namespace alcove::pdl
