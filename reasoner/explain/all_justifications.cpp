#include "reasoner/explain/all_justifications.h"

#include "reasoner/explain/enumeration/hitting_sets.h"
#include "reasoner/explain/enumeration/searches.h"

namespace alcove {
namespace {

void searchAll(AxiomSubsets& subsets, Enumeration method, const ExplanationObserver& observer,
               Budget& budget) {
    const auto report = [&](const Subset& result, bool isJustification) {
        if (isJustification)
            observer.onJustification(subsets.justificationOf(result));
        else if (observer.onRepair && !subsets.doubt())
            observer.onRepair(subsets.axiomsOf(result));
    };
    if (method == Enumeration::HittingSetTree) {
        const auto reportNode = [&](const HittingSetNode& node) {
            if (node.label == HittingSetNode::Label::Fresh)
                report(node.justification, true);
            else if (node.label == HittingSetNode::Label::Repair)
                report(node.removed, false);
        };
        return searchHittingSetTree(subsets, reportNode, budget);
    }
    std::vector<Subset> known;
    const auto keep = [&](const Subset& justification) { report(known.emplace_back(justification), true); };
    if (const InferenceGraph* graph = subsets.decisiveInferences();
        method == Enumeration::Auto && graph != nullptr && graph->enumerate(keep, budget)) {
        if (!observer.onRepair)
            return;
        HittingSets repairs = HittingSets::inAnyOrder(std::move(known), budget);
        while (const std::optional<Subset> repair = repairs.next())
            report(*repair, false);
        return;
    }
    searchWithSat(
        subsets, known, SatBias::ManyAxioms,
        [&](const SatRound& round) { report(round.result, round.entails); }, budget);
}

} // namespace

std::optional<Message> enumerateJustifications(const Explainer& explainer, const Claim& claim,
                                               Enumeration method, const ExplanationObserver& observer,
                                               Budget& budget) {
    if (std::optional<Message> why = explainer.whyUnsupported(claim.axiom))
        return why;
    AxiomSubsets subsets(explainer.kb(), explainer.moduleOf(claim.axiom, budget), claim, budget);
    // What is left out might still give the claim, so no set is sure to be a repair.
    const std::optional<Message> unsure = explainer.whyUnsure(claim.axiom, budget);
    searchAll(subsets, method, unsure ? ExplanationObserver{observer.onJustification} : observer, budget);
    return subsets.doubt() ? subsets.doubt() : unsure;
}

FullExplanation explainFully(const Explainer& explainer, const Question& question, Enumeration method,
                             Budget& budget) {
    const Explanation first = explain(explainer, question, budget);
    FullExplanation found{first.answer, {}, {}, {}, first.perhapsNotMinimal};
    if (!first.justification) {
        if (first.answer.verdict == Verdict::Unknown)
            found.incomplete = first.answer.reason;
        return found;
    }
    found.justifications.push_back(*first.justification);
    const ExplanationObserver collector{[&](const Justification& justification) {
                                            if (justification != found.justifications.front())
                                                found.justifications.push_back(justification);
                                        },
                                        [&](const Repair& repair) { found.repairs.push_back(repair); }};
    try {
        found.incomplete = enumerateJustifications(explainer, Claim::behind(question, *explainer.kb().terms),
                                                   method, collector, budget);
    } catch (const Interrupted& interrupted) {
        found.incomplete = interrupted.reason;
    } catch (const std::bad_alloc&) {
        found.incomplete = {kOutOfMemory};
    }
    for (std::vector<Justification>* sets : {&found.justifications, &found.repairs})
        std::ranges::sort(*sets, [](const Justification& a, const Justification& b) {
            return a.size() != b.size() ? a.size() < b.size() : a < b;
        });
    return found;
}

FullExplanation explainFully(const KnowledgeBase& kb, const Question& question, Enumeration method,
                             Budget& budget) {
    Message failure{kOutOfMemory};
    try {
        return explainFully(Explainer(kb, budget), question, method, budget);
    } catch (const Interrupted& interrupted) {
        failure = interrupted.reason;
    } catch (const std::bad_alloc&) {
    }
    return {Answer::unknown(failure), {}, {}, failure};
}

} // namespace alcove
