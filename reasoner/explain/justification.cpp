// One justification (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in Description
// Logics", Section 4.1, for the minimisation). Recorded inferences are tried first, and entailment tests
// second.
//
// The rules of EL record the axioms that one derivation uses, and only those are minimised. Without such a
// derivation, the engines are asked about subsets. That alone would serve every logic, but each test is a run
// of its own.

#include "reasoner/explain/justification.h"

#include "reasoner/explain/axiom_subsets.h"
#include "reasoner/logic/anonymous_individuals.h"

#include <numeric>

namespace alcove {
namespace {

constexpr MessageType kNothingToExplain =
    messageType("nothing-to-explain", "a concept alone has no answer to explain");

Outcome<Justification> minimiseAll(AxiomSubsets subsets) {
    if (const std::optional<Subset> needed = subsets.minimise(subsets.without({})))
        return {subsets.justificationOf(*needed), subsets.whyPerhapsNotMinimal(*needed).value_or(Message())};
    return {std::nullopt, subsets.doubt().value_or(Message())};
}

Outcome<Justification> findJustification(const Explainer& explainer, const Claim& claim, Budget& budget) {
    const KnowledgeBase& kb = explainer.kb();
    if (!isLogicalAxiom(kb.terms->kind(claim.axiom)))
        return {Justification()};
    if (const std::optional<Message> why = explainer.whyUnsupported(claim.axiom)) {
        const auto stated = std::ranges::find(kb.axioms, claim.axiom, &Axiom::body);
        if (stated == kb.axioms.end())
            return {std::nullopt, *why};
        return {Justification{static_cast<AxiomIndex>(stated - kb.axioms.begin())}};
    }
    Outcome<Justification> found = justifyWithin(kb, explainer.moduleOf(claim.axiom, budget), claim, budget);
    if (!found.value && found.reason.empty())
        found.reason = explainer.whyUnsure(claim.axiom, budget).value_or(Message());
    return found;
}

template <typename Work>
Explanation explainOrGiveUp(Work work) {
    try {
        return work();
    } catch (const Interrupted& interrupted) {
        return {Answer::unknown(interrupted.reason)};
    } catch (const std::bad_alloc&) {
        return {Answer::unknown({kOutOfMemory})};
    }
}

} // namespace

Outcome<Justification> justifyWithin(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms,
                                     const Claim& claim, Budget& budget) {
    // One EL derivation, if there is one, leaves little to minimise.
    const RecordedInferences first =
        recordInferences(*kb.terms, bodiesOf(kb, axioms), claim.axiom, Recording::FirstDerivation, budget);
    Subset all(axioms.size());
    std::iota(all.begin(), all.end(), 0);
    if (std::optional<Subset> used = first.graph.derive(all, budget)) {
        for (std::uint32_t& position : *used)
            position = axioms[position];
        // Only the engines read a datatype's definition.
        std::ranges::copy_if(axioms, std::back_inserter(*used), [&](AxiomIndex axiom) {
            return kb.terms->kind(kb.axioms[axiom].body) == Kind::DatatypeDefinition;
        });
        return minimiseAll({kb, *used, claim, budget});
    }
    if (first.coversAll())
        return {};
    return minimiseAll({kb, axioms, claim, budget, AxiomSubsets::Oracle::EnginesOnly});
}

Explanation explain(const Explainer& explainer, const Question& question, Budget& budget) {
    if (question.type == Question::Type::Describe)
        return {Answer::unknown({kNothingToExplain})};
    return explainOrGiveUp([&]() -> Explanation {
        Outcome<Justification> found =
            findJustification(explainer, Claim::behind(question, *explainer.kb().terms), budget);
        if (!found.value && !found.reason.empty())
            return {Answer::unknown(found.reason)};
        if (!found.value && hasUnreadAnonymousIndividual(*explainer.kb().terms, question))
            return {Answer::unknown({kAnonymousCycle})};
        return {Answer::of(found.value.has_value() == (question.type == Question::Type::Entailed)),
                std::move(found.value), found.reason.empty() ? std::nullopt : std::optional(found.reason)};
    });
}

Explanation explain(const KnowledgeBase& kb, const Question& question, Budget& budget) {
    return explainOrGiveUp([&] { return explain(Explainer(kb, budget), question, budget); });
}

} // namespace alcove
