#pragma once

#include "reasoner/analysis/decision_engine.h"

#include <memory>

namespace alcove::saturation {

/// The consequence-based procedure for EL++. It answers about class names and about single individuals;
/// any other concept is first given a name by an axiom.
class Engine : public DecisionEngine {
public:
    /// The axioms pass `isElAxiom`. With doubtful names they have no individuals, and `classify` gives an
    /// empty list for each class whose canonical model has a member in one of those names.
    Engine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget,
           std::span<const Term> doubtful = {});
    ~Engine() override;

    /// If not, what the engine derives is right, but it may miss something.
    [[nodiscard]] bool chainsRespectRanges() const;

    /// Adds and removes EL axioms, and retracts the conclusions that this concerns; they are derived again
    /// when they are next wanted. False, with nothing changed, if an axiom is about roles or data. An
    /// interruption leaves the engine unfit for use.
    bool change(std::span<const Term> added, std::span<const Term> removed, Budget& budget);
    /// How many of the classes the last `classify` had to derive.
    [[nodiscard]] std::size_t derivedClassCount() const;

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
