#include "reasoner/explain/all_justifications.h"

#include "reasoner/explain/axiom_subsets.h"
#include "reasoner/semantics/circuit.h"
#include "reasoner/services/features.h"

#include <set>

namespace alcove {
namespace {

constexpr MessageType kTooManyResults = messageType("too-many-justifications", "there are too many to list");

using Subset = AxiomSubsets::Subset;

bool areDisjoint(const Subset& first, const Subset& second) {
    return std::ranges::none_of(
        first, [&](std::uint32_t axiom) { return std::ranges::binary_search(second, axiom); });
}

/// Each node removes one axiom of its parent's justification. Going level by level, a node whose removals are
/// those of another, or hold a repair, can be skipped, and every repair that is reached is minimal.
void searchHittingSetTree(AxiomSubsets& subsets, FullExplanation& found, Budget& budget) {
    std::vector<Subset> justifications;
    std::vector<Subset> repairs;
    for (std::set<Subset> level{Subset()}; !level.empty();) {
        std::set<Subset> next;
        for (const Subset& removed : level) {
            budget.check();
            if (std::ranges::any_of(
                    repairs, [&](const Subset& repair) { return std::ranges::includes(removed, repair); }))
                continue;
            auto left = std::ranges::find_if(
                justifications, [&](const Subset& known) { return areDisjoint(known, removed); });
            if (left == justifications.end()) {
                const std::optional<Subset> fresh = subsets.minimise(subsets.without(removed));
                if (!fresh) {
                    repairs.push_back(removed);
                    found.repairs.push_back(subsets.axiomsOf(removed));
                    continue;
                }
                found.justifications.push_back(subsets.justificationOf(*fresh));
                left = justifications.insert(left, *fresh);
            }
            for (const std::uint32_t axiom : *left) {
                Subset more = removed;
                more.insert(std::ranges::lower_bound(more, axiom), axiom);
                next.insert(std::move(more));
            }
        }
        level = std::move(next);
    }
}

/// The formula's models are the sets that hold no known justification and meet every known repair.
/// Each one shrinks to a new justification, or grows to the complement of a new repair.
void searchWithSat(AxiomSubsets& subsets, FullExplanation& found, Budget& budget) {
    Circuit formula(budget);
    Circuit::Wires isRemoved(subsets.candidates().size());
    std::ranges::generate(isRemoved, [&] { return formula.input(); });
    while (formula.solve(std::nullopt).value_or(false)) {
        Subset kept = subsets.without({});
        std::erase_if(kept, [&](std::uint32_t axiom) { return formula.value(isRemoved[axiom]); });
        const std::optional<Subset> justification = subsets.minimise(kept);
        const Subset result = justification ? *justification : subsets.without(subsets.maximise(kept));
        if (justification)
            found.justifications.push_back(subsets.justificationOf(result));
        else
            found.repairs.push_back(subsets.axiomsOf(result));
        Circuit::Wires differs;
        for (const std::uint32_t axiom : result)
            differs.push_back(justification ? isRemoved[axiom] : -isRemoved[axiom]);
        formula.require(formula.any(std::move(differs)));
    }
}

} // namespace

FullExplanation explainFully(const KnowledgeBase& kb, const Question& question, Enumeration method,
                             Budget& budget) {
    const Explanation first = explain(kb, question, budget);
    FullExplanation found{first.answer};
    if (!first.justification) {
        if (first.answer.verdict == Verdict::Unknown)
            found.incomplete = first.answer.reason;
        return found;
    }
    try {
        const Term axiom = axiomBehind(*kb.terms, question);
        Admission admission(kb, budget);
        if (const std::optional<Message> why = admission.whyUnsupported(axiom))
            throw Interrupted(*why);
        AxiomSubsets subsets(kb, admission, axiom, budget);
        (method == Enumeration::Sat ? searchWithSat : searchHittingSetTree)(subsets, found, budget);
        found.incomplete = subsets.allSure() ? admission.whyUnsure(std::span(&axiom, 1), budget)
                                             : Message{kFeaturesBesideOtherLogic};
        if (found.incomplete)
            found.repairs.clear(); // What is left out might still give the entailment.
    } catch (const Interrupted& interrupted) {
        found.incomplete = interrupted.reason;
    } catch (const Circuit::TooLarge&) {
        found.incomplete = {kTooManyResults};
    } catch (const std::bad_alloc&) {
        found.incomplete = {kOutOfMemory};
    }
    if (found.justifications.empty())
        found.justifications.push_back(*first.justification);
    for (std::vector<Justification>* sets : {&found.justifications, &found.repairs})
        std::ranges::sort(*sets, [](const Justification& a, const Justification& b) {
            return a.size() != b.size() ? a.size() < b.size() : a < b;
        });
    return found;
}

} // namespace alcove
