// All justifications and repairs with a SAT solver (Glimm and Kazakov, "Classical Algorithms for Reasoning
// and Explanation in Description Logics", Section 4.4, Algorithm 6).
//
// A variable for each axiom says that it is kept, and the models of the formula are the subsets not yet
// explored. One that gives the claim shrinks to a new justification, and a clause excludes all its supersets.
// One that does not grows to the complement of a new repair, and a clause excludes all its subsets. So each
// round has a new result, whereas a hitting-set tree can meet the same ones again and again.

#include "reasoner/base/assertion.h"
#include "reasoner/explain/enumeration/searches.h"
#include "reasoner/semantics/circuit.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr MessageType kTooManyResults = messageType("too-many-justifications", "there are too many to list");

} // namespace

void searchWithSat(AxiomSubsets& subsets, std::span<const Subset> knownJustifications, SatBias bias,
                   const std::function<void(const SatRound&)>& observe, Budget& budget) try {
    Circuit formula(budget);
    Circuit::Wires isKept(subsets.candidates().size());
    std::ranges::generate(isKept,
                          [&] { return bias == SatBias::FewAxioms ? formula.input() : -formula.input(); });
    const auto exclude = [&](const Subset& result, bool isJustification) {
        Circuit::Wires differs;
        for (const std::uint32_t axiom : result)
            differs.push_back(isJustification ? -isKept[axiom] : isKept[axiom]);
        formula.require(formula.any(std::move(differs)));
    };
    for (const Subset& known : knownJustifications)
        exclude(known, true);
    while (formula.solve(std::nullopt).value_or(false)) {
        SatRound round{subsets.without({})};
        std::erase_if(round.model, [&](std::uint32_t axiom) { return !formula.value(isKept[axiom]); });
        std::optional<Subset> justification = subsets.minimise(round.model);
        round.entails = justification.has_value();
        round.result =
            justification ? std::move(*justification) : subsets.without(subsets.maximise(round.model));
        // So the new clause excludes this model, and the loop ends.
        ALCOVE_ASSERT(round.entails ? std::ranges::includes(round.model, round.result)
                                    : areDisjoint(round.result, round.model));
        observe(round);
        exclude(round.result, round.entails);
    }
} catch (const Circuit::TooLarge&) {
    throw Interrupted({kTooManyResults});
}

} // namespace alcove
