#pragma once

#include "reasoner/engines/regular/quotient.h"

namespace alcove::pdl {

/// Decides an ABox. It takes all individuals to differ, and merges two only where a failure depends on that.
class AboxSearch {
public:
    AboxSearch(const LocalRules& rules, TreeSearch& trees, const Abox& abox)
        : rules_(rules), trees_(trees), abox_(abox) {}

    /// A model, good until the next call, or null.
    const Quotient* solve(const Quotient::Supposition& supposed, Budget& budget);
    /// Whether some labels were refused for putting off an eventuality round a cycle.
    [[nodiscard]] bool metCycle() const { return metCycle_; }

private:
    [[nodiscard]] bool keepsApart(std::span<const Individual> representativeOf,
                                  std::span<const IndividualPair> apart) const;

    const LocalRules& rules_;
    TreeSearch& trees_;
    const Abox& abox_;
    std::unique_ptr<Quotient> unmerged_;
    std::unique_ptr<Quotient> lastMerged_; ///< That gave a model.
    bool metCycle_ = false;
};

} // namespace alcove::pdl
