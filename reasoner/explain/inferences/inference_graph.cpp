// Recorded inferences as propositional Horn clauses.
//
// Whether some axioms give the conclusion is then unit propagation, with a count of the missing premises of
// each inference. That takes linear time, where asking an engine would saturate anew for each subset.

#include "reasoner/explain/inferences/inference_graph.h"

#include "reasoner/base/assertion.h"

#include <algorithm>
#include <queue>
#include <utility>

namespace alcove {
namespace {

constexpr std::uint32_t kUnreached = UINT32_MAX;

void sortWithoutRepeats(Subset& items) {
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
}

} // namespace

InferenceGraph::InferenceGraph(const std::vector<Fact>& facts, std::vector<Inference> inferences,
                               Budget& budget) {
    std::vector<std::uint32_t> firstOf(facts.size(), kUnreached);
    std::vector<std::uint32_t> next(inferences.size());
    for (auto at = static_cast<std::uint32_t>(inferences.size()); at-- > 0;)
        next[at] = std::exchange(firstOf[inferences[at].conclusion], at);

    std::vector<FactId> reached{kConclusion};
    std::vector<FactId> newId(facts.size(), kUnreached);
    newId[kConclusion] = kConclusion;
    for (FactId fact = 0; fact < reached.size(); ++fact) {
        facts_.push_back(facts[reached[fact]]);
        for (std::uint32_t at = firstOf[reached[fact]]; at != kUnreached; at = next[at]) {
            budget.poll();
            Inference& inference = inferences[at];
            if (std::ranges::count(inference.premises, inference.conclusion) > 0)
                continue;
            inference.conclusion = fact;
            for (FactId& premise : inference.premises) {
                if (newId[premise] == kUnreached) {
                    newId[premise] = reached.size();
                    reached.push_back(premise);
                }
                premise = newId[premise];
            }
            inferences_.push_back(std::move(inference));
        }
    }

    usesOf_.resize(facts_.size());
    for (std::uint32_t at = 0; at < inferences_.size(); ++at) {
        const Inference& inference = inferences_[at];
        for (const FactId premise : inference.premises)
            usesOf_[premise].push_back(at);
        premiseCounts_.push_back(inference.premises.size());
        if (inference.premises.empty())
            unconditional_.push_back(at);
        if (inference.axiom != kNoAxiom)
            axiomLimit_ = std::max(axiomLimit_, inference.axiom + 1);
    }
}

Subset InferenceGraph::axioms() const {
    Subset all;
    for (const Inference& inference : inferences_)
        if (inference.axiom != kNoAxiom)
            all.push_back(inference.axiom);
    sortWithoutRepeats(all);
    return all;
}

void InferenceGraph::renumberAxioms(const Subset& subset) {
    ALCOVE_ASSERT(std::ranges::includes(subset, axioms()));
    for (Inference& inference : inferences_)
        if (inference.axiom != kNoAxiom)
            inference.axiom = std::ranges::lower_bound(subset, inference.axiom) - subset.begin();
}

std::optional<Subset> InferenceGraph::derive(const Subset& subset, Budget& budget) const {
    std::vector<bool> isGiven(axiomLimit_);
    for (const std::uint32_t axiom : subset)
        if (axiom < axiomLimit_)
            isGiven[axiom] = true;
    std::vector<std::uint32_t> missing = premiseCounts_;
    std::vector<std::uint32_t> reasonOf(facts_.size(), kUnreached);
    std::vector<std::uint32_t> ready = unconditional_;
    for (std::size_t next = 0; next < ready.size() && reasonOf[kConclusion] == kUnreached; ++next) {
        budget.poll();
        const Inference& inference = inferences_[ready[next]];
        if (reasonOf[inference.conclusion] != kUnreached ||
            (inference.axiom != kNoAxiom && !isGiven[inference.axiom]))
            continue;
        reasonOf[inference.conclusion] = ready[next];
        for (const std::uint32_t use : usesOf_[inference.conclusion])
            if (--missing[use] == 0)
                ready.push_back(use);
    }
    if (reasonOf[kConclusion] == kUnreached)
        return std::nullopt;

    Subset used;
    for (std::vector<FactId> open{kConclusion}; !open.empty();) {
        const std::uint32_t reason = std::exchange(reasonOf[open.back()], kUnreached);
        open.pop_back();
        if (reason == kUnreached)
            continue;
        const Inference& inference = inferences_[reason];
        open.insert(open.end(), inference.premises.begin(), inference.premises.end());
        if (inference.axiom != kNoAxiom)
            used.push_back(inference.axiom);
    }
    sortWithoutRepeats(used);
    return used;
}

// Dijkstra's algorithm, as Knuth carried it over to inferences with several premises.
std::vector<std::uint32_t> InferenceGraph::smallestProof(Budget& budget) const {
    using Candidate = std::pair<double, std::uint32_t>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> candidates;
    std::vector<double> sizeOf(facts_.size());
    const auto enqueue = [&](std::uint32_t at) {
        const Inference& inference = inferences_[at];
        const bool isShown = inference.rule != ProofRule::Restatement && !isTakenForGranted(inference.rule);
        double size = (isShown ? 1 : 0) + (inference.axiom != kNoAxiom ? 1 : 0);
        for (const FactId premise : inference.premises)
            size += sizeOf[premise];
        candidates.emplace(size, at);
    };
    std::ranges::for_each(unconditional_, enqueue);
    std::vector<std::uint32_t> missing = premiseCounts_;
    std::vector<std::uint32_t> reasonOf(facts_.size(), kUnreached);
    while (!candidates.empty()) {
        budget.poll();
        const auto [size, at] = candidates.top();
        candidates.pop();
        const FactId fact = inferences_[at].conclusion;
        if (reasonOf[fact] != kUnreached)
            continue;
        reasonOf[fact] = at;
        sizeOf[fact] = size;
        if (fact == kConclusion)
            return reasonOf;
        for (const std::uint32_t use : usesOf_[fact])
            if (--missing[use] == 0)
                enqueue(use);
    }
    return {};
}

} // namespace alcove
