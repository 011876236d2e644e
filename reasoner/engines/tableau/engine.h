#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/engines/tableau/options.h"

#include <memory>

namespace alcove::tableau {

/// The optimised tableau for SROIQ(D).
class Engine : public DecisionEngine {
public:
    /// The axioms have a regular hierarchy, count simple roles only, and use known datatypes.
    /// A declaration makes a role or an individual known to the engine.
    Engine(std::shared_ptr<Terms> terms, std::span<const Term> axioms, const Options& options,
           Budget& budget);
    ~Engine() override;

    bool covers(Term conceptTerm) override;
    bool isConsistent(Budget& budget) override;
    bool entails(const ConceptInclusion& inclusion, Budget& budget) override;
    std::vector<Subsumers> classify(ClassList classes, Budget& budget) override;
    std::vector<Subsumers> realise(std::span<const Term> individuals, ClassList classes,
                                   std::span<const Subsumers> hierarchy, Budget& budget) override;

    // For consistent axioms. Both return positions in `individuals`.

    /// The pairs that the role links in every model.
    std::vector<std::pair<std::uint32_t, std::uint32_t>> links(Term role, std::span<const Term> individuals,
                                                               Budget& budget);
    /// The groups of two or more that are equal in every model.
    std::vector<std::vector<std::uint32_t>> equals(std::span<const Term> individuals, Budget& budget);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace alcove::tableau
