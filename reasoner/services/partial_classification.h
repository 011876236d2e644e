#pragma once

#include "reasoner/analysis/influence.h"
#include "reasoner/services/prover.h"

namespace alcove {

// Ways to classify that leave only some of the classes to the tableau. All of them throw `Interrupted`.

struct ClassResults {
    bool consistent = true;
    /// For each class, unless the axioms are inconsistent.
    std::vector<Subsumers> subsumers;
    /// For how many classes they were derived, rather than kept.
    std::size_t derived = 0;
};

/// Where nearly all axioms are in EL, the saturation settles what it can first.
ClassResults classifyAfresh(Prover& prover, ClassList classes, Budget& budget);

/// Fills the empty lists of `known`, by classifying the module of those classes.
ClassResults classifyRest(Prover& prover, ClassList classes, std::vector<Subsumers> known, Budget& budget);

/// Turns positions in one list of classes into those in another, dropping the classes that it lacks.
class Renumbering {
public:
    Renumbering(const Terms& terms, ClassList from, ClassList to);

    [[nodiscard]] std::optional<std::uint32_t> operator[](std::uint32_t position) const;
    [[nodiscard]] Subsumers operator()(Subsumers positions) const;

private:
    std::vector<std::uint32_t> positions_;
};

} // namespace alcove
