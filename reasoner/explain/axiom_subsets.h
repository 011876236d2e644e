#pragma once

#include "reasoner/explain/justification.h"
#include "reasoner/services/admission.h"
#include "reasoner/services/reduction.h"

namespace alcove {

/// Tells which sets of a knowledge base's axioms entail one axiom. It asks the engines as black boxes, so it
/// works for every logic that they decide. Its functions throw `Interrupted` when the budget ends.
class AxiomSubsets {
public:
    /// Positions in `candidates`, sorted.
    using Subset = std::vector<std::uint32_t>;

    /// The axiom is one that the engines support.
    AxiomSubsets(const KnowledgeBase& kb, const Admission& admission, Term axiom, Budget& budget);

    /// The axioms that can matter, those nearest to the entailed one first. One that is written twice is here
    /// twice.
    [[nodiscard]] const std::vector<AxiomIndex>& candidates() const { return candidates_; }
    [[nodiscard]] Subset without(const Subset& removed) const;
    /// False once a subset was taken not to entail the axiom because the engines could not tell.
    [[nodiscard]] bool allSure() const { return allSure_; }

    bool entails(std::span<const std::uint32_t> subset);
    /// A minimal part that entails the axiom, if the subset does.
    std::optional<Subset> minimise(const Subset& subset);
    /// A maximal superset that does not entail the axiom, of a subset that does not.
    Subset maximise(const Subset& subset);

    /// In source order.
    [[nodiscard]] std::vector<AxiomIndex> axiomsOf(const Subset& subset) const;
    /// With the definitions of the datatypes that it uses, which mean nothing without them.
    [[nodiscard]] Justification justificationOf(const Subset& subset) const;

private:
    /// Tries blocks of `items`, halving them down to single ones, and drops each block that `accept` takes.
    template <typename Accept>
    static void dropBlocks(Subset& items, Accept accept);

    const KnowledgeBase& kb_;
    Term axiom_;
    std::vector<Goal> goals_;
    Budget& budget_;
    std::vector<AxiomIndex> candidates_;
    std::vector<Term> definitions_;
    std::vector<AxiomIndex> placesOfDefinitions_;
    bool allSure_ = true;
};

} // namespace alcove
