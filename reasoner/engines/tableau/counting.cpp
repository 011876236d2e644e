#include "reasoner/engines/tableau/counting.h"

namespace alcove::tableau {

bool Counting::enforce(NodeId node, Budget& budget) {
    for (std::size_t i = 0; i < graph_[node].limits.size(); ++i)
        if (enforceLimit(node, graph_[node].limits[i], budget))
            return true;
    return false;
}

bool Counting::enforceLimit(NodeId node, Fact limit, Budget& budget) {
    const Concept& what = rules_.concepts[limit.lit];
    const bool planned = graph_[node].plan && !rules_.roles.isData(what.role);
    if (planned && graph_[node].sort != NodeSort::Nominal)
        return false;
    std::vector<Edge> neighbours = graph_.neighbours(node, what.role);
    std::erase_if(neighbours,
                  [&](const Edge& edge) { return graph_[edge.to].label.contains(negate(what.filler)); });
    if (settleStranger(node, limit, neighbours))
        return true;
    if (neighbours.size() <= what.number || planned)
        return false;

    const auto undecided = std::stable_partition(neighbours.begin(), neighbours.end(), [&](const Edge& edge) {
        return graph_[edge.to].label.contains(what.filler);
    });
    if (undecided - neighbours.begin() <= what.number) {
        decisions_.make({.sort = Decision::Sort::Fact, .node = undecided->to, .lit = negate(what.filler)});
        return true;
    }
    neighbours.erase(undecided, neighbours.end());
    if (what.filler != kTrue)
        for (Edge& edge : neighbours)
            edge.why = graph_.reasons.join(edge.why, graph_[edge.to].label.find(what.filler));
    if (what.number == 1)
        graph_.merge(neighbours[0].to, neighbours[1].to,
                     graph_.reasons.joinAll(std::array{limit.why, neighbours[0].why, neighbours[1].why}));
    else
        mergeOrClash(neighbours, what.number, limit.why, budget);
    return true;
}

// The textbook NN rule guesses how many nominals a restriction needs. Here a counted stranger is either one
// of the nominals that are counted already, or becomes a new one. The restriction itself bounds their number.
bool Counting::settleStranger(NodeId node, Fact limit, std::span<const Edge> neighbours) {
    const auto stranger =
        std::ranges::find_if(neighbours, [&](const Edge& edge) { return isStranger(graph_, node, edge.to); });
    if (stranger == neighbours.end())
        return false;
    const Concept& what = rules_.concepts[limit.lit];
    const Reason qualifies = graph_[stranger->to].label.find(what.filler);
    if (qualifies == kNoReason) {
        decisions_.make({.sort = Decision::Sort::Fact, .node = stranger->to, .lit = negate(what.filler)});
        return true;
    }
    for (const Edge& other : neighbours) {
        const Reason otherQualifies = graph_[other.to].label.find(what.filler);
        if (graph_[other.to].sort != NodeSort::Nominal || otherQualifies == kNoReason)
            continue;
        if (what.number == 1) {
            graph_.merge(stranger->to, other.to,
                         graph_.reasons.joinAll(
                             std::array{limit.why, stranger->why, qualifies, other.why, otherQualifies}));
            return true;
        }
        if (!graph_.findDifference(stranger->to, other.to)) {
            decisions_.make({Decision::Sort::Same, stranger->to, other.to});
            return true;
        }
    }
    const Reason exists = graph_[stranger->to].label.find(kTrue);
    graph_.merge(stranger->to, graph_.addNode(NodeSort::Nominal, kNoNode, exists), exists);
    return true;
}

void Counting::mergeOrClash(std::span<const Edge> counted, std::size_t most, Reason why, Budget& budget) {
    if (clashWithinGroup(counted, most, why))
        return;
    // Each node joins those known to differ pairwise, or is tried as one of them.
    std::vector<Reason> reasons{why};
    for (std::size_t next = 0; next <= most; ++next) {
        reasons.push_back(counted[next].why);
        for (std::size_t earlier = 0; earlier < next; ++earlier) {
            budget.poll();
            const auto difference = graph_.findDifference(counted[earlier].to, counted[next].to);
            if (!difference) {
                decisions_.make({Decision::Sort::Same, counted[earlier].to, counted[next].to});
                return;
            }
            reasons.insert(reasons.end(), {difference->first, difference->second});
        }
    }
    std::ranges::sort(reasons);
    reasons.erase(std::unique(reasons.begin(), reasons.end()), reasons.end());
    graph_.clash(graph_.reasons.joinAll(reasons));
}

bool Counting::clashWithinGroup(std::span<const Edge> counted, std::size_t most, Reason why) {
    absl::flat_hash_map<std::uint32_t, absl::InlinedVector<Reason, 4>> byGroup;
    for (const Edge& edge : counted) {
        for (const Membership& membership : graph_[edge.to].groups) {
            auto& reasons = byGroup[membership.group];
            reasons.insert(reasons.end(), {edge.why, membership.why});
            if (reasons.size() / 2 > most) {
                graph_.clash(graph_.reasons.join(why, graph_.reasons.joinAll(reasons)));
                return true;
            }
        }
    }
    return false;
}

} // namespace alcove::tableau
