#include "reasoner/tableau/arithmetic.h"

#include "reasoner/tableau/integer_solver.h"

#include <map>

namespace alcove::tableau {
namespace {

using Tokens = Plan::Tokens;

/// The largest subsets of `all` that no exclusion for the holder is part of.
std::vector<Tokens> largestTokenSets(const Tokens& all, const Plan& plan, NodeId holder, Budget& budget) {
    std::vector<Tokens> sets{all};
    for (const Plan::Exclusion& exclusion : plan.exclusions) {
        if (exclusion.placement.holder != holder)
            continue;
        const Tokens& excluded = exclusion.placement.tokens;
        const auto hit = std::stable_partition(sets.begin(), sets.end(), [&](const Tokens& set) {
            return !std::ranges::includes(set, excluded);
        });
        const std::vector<Tokens> split(hit, sets.end());
        sets.resize(sets.size() - split.size());
        for (const Tokens& set : split) {
            for (const std::uint32_t token : excluded) {
                budget.check();
                Tokens smaller = set;
                std::erase(smaller, token);
                if (std::ranges::none_of(
                        sets, [&](const Tokens& kept) { return std::ranges::includes(kept, smaller); }))
                    sets.push_back(std::move(smaller));
            }
        }
    }
    return sets;
}

} // namespace

std::vector<Edge> Arithmetic::knownNeighbours(NodeId node, std::span<const Fact> restrictions) const {
    std::map<NodeId, Edge> known;
    for (const Edge& edge : graph_[node].edges) {
        const Node& neighbour = graph_[edge.to];
        const auto concerns = [&](const Fact& restriction) {
            return rules_.roles.isSub(edge.role, rules_.concepts[restriction.lit].role);
        };
        if (neighbour.alive && neighbour.parent != node && !isStranger(graph_, node, edge.to) &&
            std::ranges::any_of(restrictions, concerns))
            known.emplace(edge.to, edge);
    }
    std::vector<Edge> edges;
    edges.reserve(known.size());
    for (const auto& [neighbour, edge] : known)
        edges.push_back(edge);
    return edges;
}

bool Arithmetic::isOutdated(NodeId id) const {
    const Node& node = graph_[id];
    return node.plan->restrictionsInLabel != node.demands.size() + node.limits.size() ||
           !std::ranges::equal(node.plan->known, knownNeighbours(id, node.plan->restrictions), {}, &Edge::to,
                               &Edge::to);
}

bool Arithmetic::isFinished(NodeId node) const {
    const Plan& plan = *graph_[node].plan;
    return plan.solved && plan.pending.empty() && !isOutdated(node);
}

void Arithmetic::pruneSuccessors(NodeId node) {
    for (const Edge& edge : graph_[node].edges)
        if (graph_[edge.to].parent == node && graph_[edge.to].sort == NodeSort::Blockable)
            graph_.prune(edge.to);
}

void Arithmetic::start(NodeId id) {
    const Node& node = graph_[id];
    pruneSuccessors(id);
    Plan plan{node.demands.size() + node.limits.size()};
    for (const std::vector<Fact>* facts : {&node.demands, &node.limits}) {
        for (const Fact& fact : *facts) {
            const Concept& what = rules_.concepts[fact.lit];
            const bool metByEdge =
                isDemand(fact) && what.number == 1 && rules_.concepts[what.filler].form == Form::Nominal;
            if (!rules_.roles.isData(what.role) && !metByEdge)
                plan.restrictions.push_back(fact);
        }
    }
    plan.known = knownNeighbours(id, plan.restrictions);
    excludeWhatLabelsShow(id, plan);
    graph_.setPlan(id, std::make_shared<Plan>(std::move(plan)));
}

void Arithmetic::excludeWhatLabelsShow(NodeId node, Plan& plan) {
    for (const Edge& known : plan.known) {
        const Label& label = graph_[known.to].label;
        for (std::uint32_t token = 0; token < plan.restrictions.size(); ++token) {
            const Concept& what = rules_.concepts[plan.restrictions[token].lit];
            const bool demand = what.form == Form::AtLeast;
            const Reason fact = label.find(demand ? negate(what.filler) : what.filler);
            const Reason edge = demand ? fact : graph_.findEdge(node, known.to, what.role);
            if (fact != kNoReason && edge != kNoReason)
                plan.exclusions.push_back({{known.to, {token}}, graph_.reasons.join(fact, edge)});
        }
    }
}

void Arithmetic::advance(NodeId node, Budget& budget) {
    if (isOutdated(node))
        return start(node);
    const Plan& plan = *graph_[node].plan;
    if (plan.solved)
        return placeNext(node);
    if (std::optional<std::vector<Plan::Placement>> placements = findPlacements(plan, budget)) {
        auto solved = std::make_shared<Plan>(plan);
        solved->solved = true;
        solved->pending = std::move(*placements);
        return graph_.setPlan(node, std::move(solved));
    }
    Reason why = kNoReason;
    for (const Fact& restriction : plan.restrictions)
        why = graph_.reasons.join(why, restriction.why);
    for (const Plan::Exclusion& exclusion : plan.exclusions)
        why = graph_.reasons.join(why, exclusion.why);
    // The inequalities count each known neighbour once, so they prove nothing until all of those differ.
    if (plan.known.empty())
        graph_.clash(why);
    else
        counting_.mergeOrClash(plan.known, plan.known.size() - 1, why, budget);
}

std::optional<std::vector<Plan::Placement>> Arithmetic::findPlacements(const Plan& plan,
                                                                       Budget& budget) const {
    Tokens limits;
    for (std::uint32_t token = 0; token < plan.restrictions.size(); ++token)
        if (!isDemand(plan.restrictions[token]))
            limits.push_back(token);

    // A demand that may be met outside every ≤ restriction needs no counting.
    std::vector<Plan::Placement> placements;
    Tokens counted;
    for (std::uint32_t token = 0; token < plan.restrictions.size(); ++token) {
        Tokens alone = limits;
        alone.insert(alone.begin(), token);
        const auto forbids = [&](const Plan::Exclusion& exclusion) {
            return exclusion.placement.holder == kNoNode &&
                   std::ranges::includes(alone, exclusion.placement.tokens);
        };
        if (!isDemand(plan.restrictions[token]) || std::ranges::any_of(plan.exclusions, forbids))
            counted.push_back(token);
        else
            placements.push_back({kNoNode, std::move(alone)});
    }

    // Holders with the same options share their variables, one for each option.
    std::map<std::vector<Tokens>, std::vector<NodeId>> alike;
    for (const Edge& known : plan.known)
        alike[largestTokenSets(counted, plan, known.to, budget)].push_back(known.to);
    std::vector<Tokens> options = largestTokenSets(counted, plan, kNoNode, budget);
    const std::size_t anonymousOptions = options.size();
    std::vector<BoundedSum> sums;
    for (const auto& [sets, holders] : alike) {
        BoundedSum& each =
            sums.emplace_back(BoundedSum{{}, static_cast<std::uint32_t>(holders.size()), holders.size()});
        for (const Tokens& set : sets) {
            each.variables.push_back(options.size());
            options.push_back(set);
        }
    }
    for (const std::uint32_t token : counted) {
        const bool demand = isDemand(plan.restrictions[token]);
        const std::uint32_t number = rules_.concepts[plan.restrictions[token].lit].number;
        BoundedSum& sum = sums.emplace_back(demand ? BoundedSum{{}, number} : BoundedSum{{}, 0, number});
        for (std::uint32_t option = 0; option < options.size(); ++option)
            if (std::ranges::binary_search(options[option], token) == demand)
                sum.variables.push_back(option);
    }

    const std::optional<std::vector<std::uint64_t>> amounts = solveInNaturals(options.size(), sums, budget);
    if (!amounts)
        return std::nullopt;
    std::size_t option = 0;
    for (; option < anonymousOptions; ++option)
        if ((*amounts)[option] > 0)
            placements.push_back({kNoNode, options[option]});
    for (const auto& [sets, holders] : alike) {
        auto holder = holders.begin();
        for (const Tokens& set : sets)
            for (std::uint64_t left = (*amounts)[option++]; left > 0; --left)
                placements.push_back({*holder++, set});
    }
    return placements;
}

void Arithmetic::placeNext(NodeId node) {
    auto plan = std::make_shared<Plan>(*graph_[node].plan);
    const Plan::Placement placement = std::move(plan->pending.back());
    plan->pending.pop_back();
    const Reason decided = decisions_.make({Decision::Sort::Placement, node});
    NodeId holder = placement.holder;
    if (holder == kNoNode) {
        holder = graph_.addNode(NodeSort::Blockable, node, decided);
        for (const Edge& known : plan->known)
            graph_.makeDifferent(std::array{holder, known.to}, decided);
    }
    for (const std::uint32_t token : placement.tokens) {
        const Reason why = graph_.reasons.add(Reasons::Sort::Token, decided, kNoReason, node, token);
        const Fact& restriction = plan->restrictions[token];
        if (isDemand(restriction)) {
            graph_.addEdge(node, holder, rules_.concepts[restriction.lit].role, why);
            graph_.addFact(holder, rules_.concepts[restriction.lit].filler, why);
        } else {
            plan->avoidances.push_back({holder, {restriction.lit, why}});
        }
    }
    graph_.setPlan(node, std::move(plan));
    graph_.recount(node);
}

bool Arithmetic::enforceAvoidances(NodeId node) {
    bool changed = false;
    for (const auto& [neighbour, limit] : graph_[node].plan->avoidances) {
        const Concept& what = rules_.concepts[limit.lit];
        if (!graph_[neighbour].alive || graph_[neighbour].label.contains(negate(what.filler)))
            continue;
        if (const Reason edge = graph_.findEdge(node, neighbour, what.role); edge != kNoReason) {
            graph_.addFact(neighbour, negate(what.filler), limit.why, edge);
            changed = true;
        }
    }
    return changed;
}

void Arithmetic::exclude(NodeId node, Tokens tokens, Reason why) {
    auto plan = std::make_shared<Plan>(*graph_[node].plan);
    std::ranges::sort(tokens);
    plan->exclusions.push_back({{plan->pending.back().holder, std::move(tokens)}, why});
    plan->solved = false;
    plan->pending.clear();
    plan->avoidances.clear();
    pruneSuccessors(node);
    graph_.setPlan(node, std::move(plan));
}

} // namespace alcove::tableau
