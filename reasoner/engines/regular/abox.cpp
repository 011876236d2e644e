#include "reasoner/engines/regular/abox.h"

#include <map>
#include <numeric>

namespace alcove::pdl {

std::vector<Individual> representatives(std::size_t individuals, std::span<const IndividualPair> pairs) {
    std::vector<Individual> leader(individuals);
    std::iota(leader.begin(), leader.end(), 0);
    const auto find = [&](Individual at) {
        while (leader[at] != at)
            at = leader[at] = leader[leader[at]];
        return at;
    };
    for (const IndividualPair& pair : pairs) {
        const Individual first = find(pair.first);
        const Individual second = find(pair.second);
        leader[std::max(first, second)] = std::min(first, second);
    }
    for (Individual& each : leader)
        each = leader[each];
    return leader;
}

std::vector<Abox> connectedParts(const Abox& abox) {
    std::vector<IndividualPair> joined = abox.same;
    for (const Abox::Edge& edge : abox.edges)
        joined.emplace_back(edge.from, edge.to);
    const std::vector<Individual> leader = representatives(abox.individuals.size(), joined);

    std::vector<Abox> parts;
    std::vector<std::size_t> partOf(leader.size());
    std::vector<Individual> local(leader.size());
    for (Individual each = 0; each < leader.size(); ++each) {
        partOf[each] = leader[each] == each ? parts.size() : partOf[leader[each]];
        Abox& part = leader[each] == each ? parts.emplace_back() : parts[partOf[each]];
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
