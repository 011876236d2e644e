#include "reasoner/engines/tableau/classification/individual_queries.h"

#include "reasoner/engines/tableau/classification/model_reader.h"

#include <map>

namespace alcove::tableau {
namespace {

using Positions = std::vector<std::uint32_t>;

struct CandidateLink {
    std::uint32_t from;
    std::uint32_t to;
    bool sure;
};

std::map<NodeId, Positions> byNode(const CompletionGraph& graph, std::span<const std::uint32_t> individuals) {
    std::map<NodeId, Positions> groups;
    for (std::uint32_t position = 0; position < individuals.size(); ++position)
        groups[graph.resolve(individuals[position])].push_back(position);
    return groups;
}

/// A simple role links individuals by edges alone.
std::vector<CandidateLink> edgesOfModel(Search& search, Rules& rules, Role role,
                                        std::span<const std::uint32_t> individuals, Budget& budget) {
    search.isConsistent(budget);
    const CompletionGraph& graph = search.graph();
    const ModelReader model(graph, rules);
    const std::map<NodeId, Positions> names = byNode(graph, individuals);
    std::vector<CandidateLink> candidates;
    for (std::uint32_t from = 0; from < individuals.size(); ++from) {
        budget.poll();
        for (const Edge& edge : graph.neighbours(graph.resolve(individuals[from]), role))
            if (const auto targets = names.find(edge.to); targets != names.end())
                for (const std::uint32_t to : targets->second)
                    candidates.push_back({from, to,
                                          graph.reasons.isCertain(edge.why) &&
                                              model.isSurelyResolved(individuals[from]) &&
                                              model.isSurelyResolved(individuals[to])});
    }
    return candidates;
}

/// For any other role, a mark is sent along it from each individual in turn.
std::vector<CandidateLink> markedInModels(Search& search, Rules& rules, Role role,
                                          std::span<const std::uint32_t> individuals, Budget& budget) {
    const Lit mark = rules.concepts.newAtom();
    const Lit sendMark = rules.concepts.all(role, mark);
    absl::flat_hash_map<Lit, std::uint32_t> positionOf;
    for (std::uint32_t position = 0; position < individuals.size(); ++position)
        positionOf[rules.individuals[individuals[position]].nominal] = position;
    std::vector<CandidateLink> candidates;
    for (std::uint32_t from = 0; from < individuals.size(); ++from) {
        search.isSatisfiable({individuals[from], {sendMark}}, budget);
        const CompletionGraph& graph = search.graph();
        const ModelReader model(graph, rules);
        for (const NodeId marked : graph.reasons.nodesGiven(mark, search.assumptionReason()))
            for (const Fact& fact : graph[marked].label.facts())
                if (const auto to = positionOf.find(fact.lit); to != positionOf.end() && graph[marked].alive)
                    candidates.push_back({from, to->second, model.mustHold(individuals[to->second], mark)});
    }
    return candidates;
}

} // namespace

std::vector<std::pair<std::uint32_t, std::uint32_t>> findLinks(Search& search, Rules& rules, Role role,
                                                               std::span<const std::uint32_t> individuals,
                                                               Budget& budget) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> links;
    const auto findCandidates = rules.roles.isSimple(role) ? edgesOfModel : markedInModels;
    for (const auto& [from, to, sure] : findCandidates(search, rules, role, individuals, budget)) {
        const Lit target = rules.individuals[individuals[to]].nominal;
        if (sure ||
            !search.isSatisfiable({individuals[from], {rules.concepts.all(role, negate(target))}}, budget))
            links.emplace_back(from, to);
    }
    return links;
}

std::vector<Positions> findEquals(Search& search, Rules& rules, std::span<const std::uint32_t> individuals,
                                  Budget& budget) {
    search.isConsistent(budget);
    std::vector<bool> sure;
    for (const std::uint32_t individual : individuals)
        sure.push_back(ModelReader(search.graph(), rules).isSurelyResolved(individual));
    std::vector<Positions> groups;
    for (auto [node, candidates] : byNode(search.graph(), individuals)) {
        while (candidates.size() > 1) {
            Positions group{candidates.front()};
            Positions rest;
            const Lit other = negate(rules.individuals[individuals[group[0]]].nominal);
            for (const std::uint32_t next : std::span(candidates).subspan(1)) {
                const bool equal = (sure[group[0]] && sure[next]) ||
                                   !search.isSatisfiable({individuals[next], {other}}, budget);
                (equal ? group : rest).push_back(next);
            }
            if (group.size() > 1)
                groups.push_back(std::move(group));
            candidates = std::move(rest);
        }
    }
    return groups;
}

} // namespace alcove::tableau
