#include "reasoner/engines/regular/abox.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/union_find.h"

#include <map>

namespace alcove::pdl {

std::vector<Individual> representatives(std::size_t individuals, std::span<const IndividualPair> pairs) {
    UnionFind sets(individuals);
    for (const IndividualPair& pair : pairs) {
        const Individual first = sets.find(pair.first);
        const Individual second = sets.find(pair.second);
        sets.unite(std::min(first, second), std::max(first, second));
    }
    std::vector<Individual> representative(individuals);
    for (Individual each = 0; each < individuals; ++each)
        representative[each] = sets.find(each);
    return representative;
}

std::vector<Abox> connectedParts(const Abox& abox) {
    std::vector<IndividualPair> joined = abox.same;
    for (const Abox::Edge& edge : abox.edges)
        joined.emplace_back(edge.from, edge.to);
    const std::vector<Individual> representative = representatives(abox.individuals.size(), joined);

    std::vector<Abox> parts;
    std::vector<std::size_t> partOf(representative.size());
    std::vector<Individual> local(representative.size());
    for (Individual each = 0; each < representative.size(); ++each) {
        ALCOVE_ASSERT(representative[each] <= each);
        partOf[each] = representative[each] == each ? parts.size() : partOf[representative[each]];
        Abox& part = representative[each] == each ? parts.emplace_back() : parts[partOf[each]];
        local[each] = static_cast<Individual>(part.individuals.size());
        part.individuals.push_back(abox.individuals[each]);
    }
    for (const Abox::Fact& fact : abox.facts)
        parts[partOf[fact.individual]].facts.push_back({local[fact.individual], fact.formula});
    for (const Abox::Edge& edge : abox.edges)
        parts[partOf[edge.from]].edges.push_back({local[edge.from], local[edge.to], edge.role});
    for (const auto& [first, second] : abox.same)
        parts[partOf[first]].same.emplace_back(local[first], local[second]);
    for (const std::vector<Individual>& group : abox.different) {
        std::map<std::size_t, std::vector<Individual>> shares;
        for (const Individual member : group)
            shares[partOf[member]].push_back(local[member]);
        for (auto& [part, share] : shares)
            parts[part].different.push_back(std::move(share));
    }
    return parts;
}

} // namespace alcove::pdl
