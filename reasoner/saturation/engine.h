#pragma once

#include "reasoner/analysis/decision_engine.h"

#include <memory>

namespace alcove::saturation {

/// The consequence-based procedure for EL++. It answers about class names and about single individuals;
/// any other concept is first given a name by an axiom.
class Engine : public DecisionEngine {
public:
    /// The axioms pass `isElAxiom`.
    Engine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget);
    ~Engine() override;

    /// If not, what the engine derives is right, but it may miss something.
    [[nodiscard]] bool chainsRespectRanges() const;

    bool covers(Term conceptTerm) override;
    bool isConsistent(Budget& budget) override;
    bool entails(const ConceptInclusion& inclusion, Budget& budget) override;
    std::vector<Subsumers> classify(ClassList classes, Budget& budget) override;
    std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                   std::span<const Subsumers> hierarchy, Budget& budget) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace alcove::saturation
