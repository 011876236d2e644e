#pragma once

#include "reasoner/engines/finite/analysis.h"
#include "reasoner/syntax/print/speller.h"

namespace alcove::finite {

/// Writes the parts of an analysis as formulas. Compound concepts are D₁, D₂…, with the unknowns x₁, x₂…
class Wording {
public:
    Wording(Terms& terms, const Analysis& analysis, const procedures::Speller& spell)
        : terms_(terms), analysis_(analysis), system_(analysis.system), spell_(spell) {}

    [[nodiscard]] static std::string nameOf(std::size_t compound);
    [[nodiscard]] static std::string unknownOf(std::size_t compound);
    [[nodiscard]] std::string unknownOfLink(std::size_t link) const;
    [[nodiscard]] std::vector<Term> namesIn(std::size_t compound) const;

    [[nodiscard]] std::string axiomOf(const pdl::Clause& clause) const;
    [[nodiscard]] std::string axiomOf(const NormalTbox::Bound& bound) const;
    /// `D₁ ⊑ ≥1 r`
    [[nodiscard]] std::string sourceOf(const Inequality& inequality) const;
    /// `1·x₁ ≤ r₁,₂ + r₁,₃`
    [[nodiscard]] std::string write(const Inequality& inequality) const;
    [[nodiscard]] std::string conceptOfTarget(std::size_t target) const;
    [[nodiscard]] std::string writeTarget(std::size_t target) const;

private:
    [[nodiscard]] Term termOf(Kind junction, std::span<const Literal> literals) const;
    [[nodiscard]] Term termOf(const NumberRestriction& count) const;

    Terms& terms_;
    const Analysis& analysis_;
    const System& system_;
    const procedures::Speller& spell_;
};

} // namespace alcove::finite
