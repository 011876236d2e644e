#include "reasoner/formats/save.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>
#include <absl/hash/hash.h>

namespace alcove {
namespace {

/// Hashes by structure, so that terms of different stores compare. The order of arguments makes no
/// difference, as .dl text may turn a definition round. A collision only misplaces an axiom.
class StructureHashes {
public:
    explicit StructureHashes(const Terms& terms) : terms_(terms), hashes_(terms.size()) {}

    std::size_t of(const Axiom& axiom) { return absl::HashOf(of(axiom.body), of(axiom.annotations)); }

    std::size_t of(Term root) {
        visitBottomUp(
            terms_, root, [&](Term term) { return hashes_[indexOf(term)] != 0; },
            [&](Term term) {
                std::size_t sum = 0;
                for (const Term argument : terms_.arguments(term))
                    sum += hashes_[indexOf(argument)];
                hashes_[indexOf(term)] =
                    absl::HashOf(terms_.kind(term), terms_.number(term), terms_.text(term), sum) | 1U;
            });
        return hashes_[indexOf(root)];
    }

private:
    const Terms& terms_;
    std::vector<std::size_t> hashes_;
};

template <typename Item>
void reorder(std::vector<Item>& items, StructureHashes& hashes, const std::vector<Item>& original,
             StructureHashes& originalHashes) {
    absl::flat_hash_map<std::size_t, std::size_t> positions;
    for (std::size_t at = 0; at < original.size(); ++at)
        positions.emplace(originalHashes.of(original[at]), at + 1);
    std::vector<std::pair<std::size_t, Item>> ranked;
    std::size_t rank = 0;
    for (const Item& item : items) {
        if (const auto found = positions.find(hashes.of(item)); found != positions.end())
            rank = found->second;
        ranked.emplace_back(rank, item);
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<std::size_t, Item>::first);
    std::ranges::transform(ranked, items.begin(), &std::pair<std::size_t, Item>::second);
}

} // namespace

void restoreOrder(KnowledgeBase& edited, const KnowledgeBase& original) {
    StructureHashes hashes(*edited.terms);
    StructureHashes originalHashes(*original.terms);
    reorder(edited.axioms, hashes, original.axioms, originalHashes);
    reorder(edited.ontologyAnnotations, hashes, original.ontologyAnnotations, originalHashes);
}

} // namespace alcove
