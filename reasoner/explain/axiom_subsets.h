#pragma once

#include "reasoner/explain/inferences/el_recorder.h"
#include "reasoner/explain/justification.h"

namespace alcove {

/// Tells which sets of some axioms give one claim. What the recorded EL inferences settle needs no further
/// reasoning; for the rest it asks the engines. Its functions throw `Interrupted` when the budget ends.
class AxiomSubsets {
public:
    enum class Oracle : std::uint8_t { InferencesFirst, EnginesOnly };

    /// The engines support the axioms and the claim. Earlier axioms are preferred in justifications.
    AxiomSubsets(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms, const Claim& claim,
                 Budget& budget, Oracle oracle = Oracle::InferencesFirst);

    /// The axioms that can matter. A `Subset` holds positions in them.
    [[nodiscard]] const std::vector<AxiomIndex>& candidates() const { return candidates_; }
    /// Null unless the recorded inferences settle every subset.
    [[nodiscard]] const InferenceGraph* decisiveInferences() const;
    /// Set once a subset was taken not to give the claim because the engines could not tell.
    [[nodiscard]] const std::optional<Message>& doubt() const { return doubt_; }

    bool entails(const Subset& subset);
    /// A minimal part that gives the claim, if the subset does.
    std::optional<Subset> minimise(const Subset& subset);
    /// For a result of `minimise`: why the engines cannot tell whether it needs one of its axioms.
    std::optional<Message> whyPerhapsNotMinimal(const Subset& minimised);
    /// A maximal superset that does not give the claim, of a subset that does not.
    Subset maximise(const Subset& subset);

    [[nodiscard]] Subset without(const Subset& removed) const;
    /// The candidates among some axioms, which are in source order.
    [[nodiscard]] Subset subsetOf(std::span<const AxiomIndex> axioms) const;
    /// In source order.
    [[nodiscard]] std::vector<AxiomIndex> axiomsOf(const Subset& subset) const;
    /// With the definitions of the datatypes that it uses, which mean nothing without them.
    [[nodiscard]] Justification justificationOf(const Subset& subset) const;

private:
    void record();
    [[nodiscard]] bool isCovered(const Subset& subset) const;

    const KnowledgeBase& kb_;
    Claim claim_;
    Budget& budget_;
    std::vector<AxiomIndex> candidates_;
    std::vector<Term> definitions_;
    std::vector<AxiomIndex> placesOfDefinitions_;
    std::optional<RecordedInferences> recorded_;
    std::optional<Message> doubt_;
};

} // namespace alcove
