#pragma once

#include "reasoner/explain/justification.h"

namespace alcove {

/// An inclusion between restrictions on data values, such as `[age > 64] ⊑ [age > 17]`. The rules of EL take
/// such restrictions for names, so a proof needs to be told how they relate.
struct ValueLemma {
    Term inclusion{};
    std::vector<AxiomIndex> premises; ///< The axioms about data properties and datatypes that it rests on.
};

/// Finds the lemmas between the restrictions of some axioms and a claim, those with the fewest conjuncts on
/// the left first. The engines check each one.
class ValueLemmas {
public:
    ValueLemmas(const KnowledgeBase& kb, const Justification& axioms, Term claim, Budget& budget);

    [[nodiscard]] const std::vector<ValueLemma>& found() const { return found_; }
    /// False if there are no more, or if looking for them would take too long.
    /// Throws `Interrupted` when the budget ends.
    bool findMore();

private:
    /// Some of the restrictions, and the results that they are not yet known to give. Both are positions.
    struct Conjunction {
        std::vector<std::uint32_t> members;
        std::vector<std::uint32_t> openResults;
    };

    /// Keeps the results open that are no lemma.
    void examine(Conjunction& conjunction);
    bool holds(Term inclusion, std::span<const AxiomIndex> premises);
    std::vector<AxiomIndex> premisesOf(Term lemma);

    const KnowledgeBase& kb_;
    Budget& budget_;
    std::vector<AxiomIndex> relations_;   ///< Between data properties.
    std::vector<AxiomIndex> definitions_; ///< Of datatypes. The engines get them with every question.
    std::vector<Term> results_{kBottom};  ///< After ⊥, the restrictions.
    std::vector<Conjunction> level_;
    std::vector<ValueLemma> found_;
    std::size_t checks_ = 0;
};

} // namespace alcove
