// Minimising an entailment and maximising a non-entailment (Glimm and Kazakov, "Classical Algorithms for
// Reasoning and Explanation in Description Logics", Algorithms 3 and 5).
//
// The text tests one axiom at a time. But a justification is mostly a small part of the axioms, so this works
// within a module, expands from the nearest axioms until the claim follows, and then contracts by divide and
// conquer.

#include "reasoner/explain/axiom_subsets.h"

#include "reasoner/analysis/module.h"
#include "reasoner/base/assertion.h"

#include <algorithm>
#include <utility>

namespace alcove {
namespace {

constexpr MessageType kExplaining = messageType("explaining", "Finding a justification");
constexpr std::size_t kFirstGuess = 16;

} // namespace

AxiomSubsets::AxiomSubsets(const KnowledgeBase& kb, std::span<const AxiomIndex> axioms, const Claim& claim,
                           Budget& budget, Oracle oracle)
    : kb_(kb), claim_(claim), budget_(budget) {
    const std::vector<Term> bodies = bodiesOf(kb, axioms);
    for (const std::uint32_t at : extractStarModule(*kb.terms, bodies, std::span(&claim.axiom, 1), budget)) {
        if (kb.terms->kind(bodies[at]) != Kind::DatatypeDefinition) {
            candidates_.push_back(axioms[at]);
        } else if (std::ranges::count(definitions_, bodies[at]) == 0) {
            definitions_.push_back(bodies[at]);
            placesOfDefinitions_.push_back(axioms[at]);
        }
    }
    if (oracle == Oracle::InferencesFirst)
        record();
}

void AxiomSubsets::record() {
    RecordedInferences recorded = recordInferences(*kb_.terms, bodiesOf(kb_, candidates_), claim_.axiom,
                                                   Recording::AllDerivations, budget_);
    if (recorded.coversAll()) {
        // An axiom that is in no derivation is in no justification.
        const Subset used = recorded.graph.axioms();
        recorded.graph.renumberAxioms(used);
        for (std::size_t at = 0; at < used.size(); ++at)
            candidates_[at] = candidates_[used[at]];
        candidates_.resize(used.size());
        recorded.isCovered.resize(used.size());
    }
    recorded_ = std::move(recorded);
}

bool AxiomSubsets::isCovered(const Subset& subset) const {
    return recorded_ && recorded_->isExhaustive &&
           std::ranges::all_of(subset, [&isCovered = recorded_->isCovered](std::uint32_t axiom) {
               return static_cast<bool>(isCovered[axiom]);
           });
}

const InferenceGraph* AxiomSubsets::decisiveInferences() const {
    return recorded_ && recorded_->coversAll() ? &recorded_->graph : nullptr;
}

bool AxiomSubsets::entails(const Subset& subset) {
    budget_.check();
    budget_.report({kExplaining});
    if (recorded_ && recorded_->graph.derive(subset, budget_))
        return true;
    if (isCovered(subset))
        return false;
    std::vector<Term> axioms = definitions_;
    for (const std::uint32_t position : subset)
        axioms.push_back(kb_.axioms[candidates_[position]].body);
    const Answer answer = follows(claim_, kb_.terms, std::move(axioms), budget_);
    if (answer.verdict == Verdict::Unknown)
        doubt_ = answer.reason;
    return answer.verdict == Verdict::Yes;
}

std::optional<Subset> AxiomSubsets::minimise(const Subset& subset) {
    const auto isEnough = [&](const Subset& rest) { return entails(rest); };
    if (std::optional<Subset> used = recorded_ ? recorded_->graph.derive(subset, budget_) : std::nullopt) {
        dropBlocks(*used, 1, isEnough); // Nearly all of them are needed.
        return used;
    }
    if (isCovered(subset))
        return std::nullopt;
    // The nearest axioms are usually enough.
    for (std::size_t size = kFirstGuess;; size *= 4) {
        Subset nearest = subset;
        nearest.resize(std::min(size, subset.size()));
        if (entails(nearest)) {
            dropBlocks(nearest, nearest.size() / 2, isEnough);
            return nearest;
        }
        if (size >= subset.size())
            return std::nullopt;
    }
}

std::optional<Message> AxiomSubsets::whyPerhapsNotMinimal(const Subset& minimised) {
    if (!doubt_)
        return std::nullopt;
    std::optional<Message> earlier = std::exchange(doubt_, std::nullopt);
    for (std::size_t at = 0; at < minimised.size() && !doubt_; ++at) {
        Subset rest = minimised;
        std::erase(rest, minimised[at]);
        if (entails(rest))
            return doubt_ = earlier;
    }
    return std::exchange(doubt_, std::move(earlier));
}

Subset AxiomSubsets::maximise(const Subset& subset) {
    Subset removed = without(subset);
    dropBlocks(removed, removed.size() / 2, [&](const Subset& fewer) { return !entails(without(fewer)); });
    return without(removed);
}

Subset AxiomSubsets::without(const Subset& removed) const {
    ALCOVE_ASSERT(std::ranges::is_sorted(removed));
    Subset rest;
    auto next = removed.begin();
    for (std::uint32_t position = 0; position < candidates_.size(); ++position) {
        if (next != removed.end() && *next == position)
            ++next;
        else
            rest.push_back(position);
    }
    return rest;
}

Subset AxiomSubsets::subsetOf(std::span<const AxiomIndex> axioms) const {
    Subset subset;
    for (std::uint32_t position = 0; position < candidates_.size(); ++position)
        if (std::ranges::binary_search(axioms, candidates_[position]))
            subset.push_back(position);
    return subset;
}

std::vector<AxiomIndex> AxiomSubsets::axiomsOf(const Subset& subset) const {
    std::vector<AxiomIndex> indices;
    for (const std::uint32_t position : subset)
        indices.push_back(candidates_[position]);
    std::ranges::sort(indices);
    return indices;
}

Justification AxiomSubsets::justificationOf(const Subset& subset) const {
    Justification indices = axiomsOf(subset);
    if (definitions_.empty())
        return indices;
    std::vector<Term> users = bodiesOf(kb_, indices);
    users.push_back(claim_.axiom);
    for (const std::uint32_t position : extractModule(*kb_.terms, definitions_, users, budget_))
        indices.push_back(placesOfDefinitions_[position]);
    std::ranges::sort(indices);
    return indices;
}

} // namespace alcove
