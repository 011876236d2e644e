#pragma once

#include "reasoner/textbook/automata/problem.h"

#include <memory>

namespace alcove::procedures::automata {

/// Finds Hintikka sets with a SAT solver: sets that have every universal concept, both parts of each
/// conjunction, a part of each disjunction, and no name together with its negation.
/// It finds one for each of some places at once, such that `∀r.C` passes C along each r-link.
class HintikkaSolver {
public:
    struct Result {
        std::optional<std::vector<ConceptSet>> sets;
        /// Where there are none: those of the first place's wanted concepts that are to blame.
        ConceptSet blamed;
    };

    HintikkaSolver(const Terms& terms, std::span<const Term> universals, std::size_t places,
                   std::span<const Abox::Link> links);
    ~HintikkaSolver();

    /// `wanted` has what each place must contain. The sets have nothing that they do not need.
    Result find(std::span<const ConceptSet> wanted, Budget& budget);
    /// From now on, the place's set does not have all of these.
    void forbid(std::size_t place, const ConceptSet& together, Budget& budget);

private:
    class State;
    std::unique_ptr<State> state_;
};

/// All minimal Hintikka sets that contain the concepts, found by trying each disjunct in turn.
/// Nothing if there are more than `most`, or if that takes long.
std::optional<std::vector<ConceptSet>> allHintikkaSets(const Terms& terms, std::span<const Term> concepts,
                                                       std::size_t most, Budget& budget);

} // namespace alcove::procedures::automata
