#pragma once

#include "reasoner/services/partial_classification.h"

namespace alcove {

/// The hierarchy of some classes and the types of some individuals, each worked out once.
/// Its functions throw `Interrupted` when the budget ends.
class Classification {
public:
    Classification(Prover& prover, std::span<const Term> classes, std::vector<Term> individuals);

    /// For when the prover has moved on to other axioms. What their change cannot affect is kept.
    void update(std::span<const Term> classes, std::vector<Term> individuals);

    const Hierarchy& hierarchy(Budget& budget);
    const Realisation& realisation(Budget& budget);
    /// For how many classes the hierarchy's subsumers had to be derived.
    [[nodiscard]] std::size_t derivedCount() const { return current_.results.derived; }

private:
    struct Revision {
        std::vector<Term> classes;
        std::vector<Term> individuals;
        std::vector<Term> axioms;
        ClassResults results;
        std::optional<std::vector<Subsumers>> types;
        std::optional<Hierarchy> hierarchy;
        std::optional<Realisation> realisation;
    };

    /// False if nothing of the earlier revision can be kept.
    bool classifyInfluenced(const Revision& earlier, const AxiomChange& change, Budget& budget);

    Prover& prover_;
    Revision current_;
    /// The last one that got its hierarchy.
    std::optional<Revision> earlier_;
};

/// A list of names for `buildHierarchy`.
std::vector<Term> withBounds(Term top, Term bottom, std::span<const Term> names);

} // namespace alcove
