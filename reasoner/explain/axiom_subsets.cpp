#include "reasoner/explain/axiom_subsets.h"

#include "reasoner/analysis/module.h"
#include "reasoner/services/prover.h"

namespace alcove {
namespace {

constexpr MessageType kExplaining = messageType("explaining", "Finding a justification");
constexpr std::size_t kFirstGuess = 16;

} // namespace

AxiomSubsets::AxiomSubsets(const KnowledgeBase& kb, const Admission& admission, Term axiom, Budget& budget)
    : kb_(kb), axiom_(axiom), goals_(goalsOf(*kb.terms, axiom)), budget_(budget) {
    absl::flat_hash_map<Term, std::uint32_t> rankOf;
    for (const std::uint32_t position :
         extractModule(*kb.terms, admission.axioms(), std::span(&axiom, 1), budget))
        rankOf.emplace(admission.axioms()[position], rankOf.size());
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index) {
        const Term body = kb.axioms[index].body;
        if (kb.terms->kind(body) != Kind::DatatypeDefinition) {
            if (rankOf.contains(body))
                candidates_.push_back(index);
        } else if (rankOf.erase(body) > 0) {
            definitions_.push_back(body);
            placesOfDefinitions_.push_back(index);
        }
    }
    std::ranges::stable_sort(candidates_, {},
                             [&](AxiomIndex index) { return rankOf[kb.axioms[index].body]; });
}

AxiomSubsets::Subset AxiomSubsets::without(const Subset& removed) const {
    Subset rest;
    for (std::uint32_t position = 0; position < candidates_.size(); ++position)
        if (!std::ranges::binary_search(removed, position))
            rest.push_back(position);
    return rest;
}

bool AxiomSubsets::entails(std::span<const std::uint32_t> subset) {
    budget_.check();
    budget_.report({kExplaining});
    std::vector<Term> axioms = definitions_;
    for (const std::uint32_t position : subset)
        axioms.push_back(kb_.axioms[candidates_[position]].body);
    const Verdict verdict = Prover(kb_.terms, std::move(axioms), {}).prove(goals_, budget_).verdict;
    allSure_ = allSure_ && verdict != Verdict::Unknown;
    return verdict == Verdict::Yes;
}

template <typename Accept>
void AxiomSubsets::dropBlocks(Subset& items, Accept accept) {
    for (std::size_t block = std::max<std::size_t>(items.size() / 2, 1); block > 0; block /= 2) {
        for (std::size_t end = items.size(); end > 0; end -= std::min(block, end)) {
            Subset rest = items;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - std::min(block, end)),
                       rest.begin() + static_cast<std::ptrdiff_t>(end));
            if (accept(rest))
                items = std::move(rest);
        }
    }
}

std::optional<AxiomSubsets::Subset> AxiomSubsets::minimise(const Subset& subset) {
    // The nearest axioms are usually enough.
    for (std::size_t size = kFirstGuess;; size *= 4) {
        const auto nearest = std::span(subset).first(std::min(size, subset.size()));
        if (entails(nearest)) {
            Subset needed(nearest.begin(), nearest.end());
            dropBlocks(needed, [&](const Subset& rest) { return entails(rest); });
            return needed;
        }
        if (size >= subset.size())
            return std::nullopt;
    }
}

AxiomSubsets::Subset AxiomSubsets::maximise(const Subset& subset) {
    Subset removed = without(subset);
    dropBlocks(removed, [&](const Subset& fewer) { return !entails(without(fewer)); });
    return without(removed);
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
    std::vector<Term> users{axiom_};
    for (const AxiomIndex index : indices)
        users.push_back(kb_.axioms[index].body);
    for (const std::uint32_t position : extractModule(*kb_.terms, definitions_, users, budget_))
        indices.push_back(placesOfDefinitions_[position]);
    std::ranges::sort(indices);
    return indices;
}

} // namespace alcove
