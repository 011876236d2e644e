#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/engines/saturation/check.h"

#include <memory>

namespace alcove::saturation {

/// What the applied axioms give a class.
struct Bound {
    Subsumers subsumers;
    /// Whether its canonical model, unravelled but for the individuals, passes the checks too.
    bool isOfModel = false;

    [[nodiscard]] bool isUnsatisfiable() const { return subsumers.front() == kBottomPosition; }
};

/// The consequence-based procedure for EL++. It answers about class names and about single individuals;
/// any other concept is first given a name by an axiom.
class Engine : public DecisionEngine {
public:
    /// The axioms pass `isElAxiom`. Given a list of checks, even an empty one, the engine is for `bounds`
    /// only. The axioms then have no key, feature or top role. But they may have any data range, and inverse
    /// roles in role axioms and on left sides, and their chains need not respect ranges.
    Engine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms, Budget& budget,
           std::optional<std::span<const Check>> checked = std::nullopt);
    ~Engine() override;

    /// If not, what the engine derives is right, but it may miss something.
    [[nodiscard]] bool chainsRespectRanges() const;

    /// Adds and removes EL axioms, and retracts the conclusions that this concerns; they are derived again
    /// when they are next wanted. False, with nothing changed, if an axiom is about roles or data. An
    /// interruption leaves the engine unfit for use.
    bool change(std::span<const Term> added, std::span<const Term> removed, Budget& budget);
    /// How many of the classes the last `classify` had to derive.
    [[nodiscard]] std::size_t derivedClassCount() const;

    std::vector<Bound> bounds(std::span<const Term> names, ClassList classes, Budget& budget);
    /// From now on takes that operand of each union, counting round, so that bounds hold more than follows.
    void pick(std::optional<std::size_t> operand);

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

/// As `Engine::chainsRespectRanges`, at the cost of the role axioms alone.
bool chainsRespectRanges(Terms& terms, std::span<const Term> axioms, Budget& budget);

} // namespace alcove::saturation
