#include "reasoner/engines/tableau/arithmetic.h"

#include <map>

namespace alcove::tableau {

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
    excludeWhatFillersShow(plan);
    excludeWhatLabelsShow(id, plan);
    graph_.setPlan(id, std::make_shared<Plan>(std::move(plan)));
}

// Each exclusion that a clash has to teach costs a round of placements.
void Arithmetic::excludeWhatFillersShow(Plan& plan) const {
    for (std::uint32_t demand = 0; demand < plan.restrictions.size(); ++demand) {
        const Concept& least = rules_.concepts[plan.restrictions[demand].lit];
        for (std::uint32_t limit = demand + 1;
             least.form == Form::AtLeast && limit < plan.restrictions.size(); ++limit) {
            const Concept& most = rules_.concepts[plan.restrictions[limit].lit];
            const Concept& counted = rules_.concepts[most.filler];
            if (most.form == Form::AtMost && rules_.roles.isSub(least.role, most.role) &&
                (most.filler == least.filler ||
                 (counted.form == Form::Or && std::ranges::count(counted.parts, least.filler) > 0)))
                plan.exclusions.push_back({{kNoNode, {demand, limit}}, kNoReason});
        }
    }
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
    PlanSolution solution = solvePlan(plan, rules_.concepts, budget);
    if (!solution.conflict) {
        auto solved = std::make_shared<Plan>(plan);
        solved->solved = true;
        solved->pending = std::move(solution.placements);
        return graph_.setPlan(node, std::move(solved));
    }
    Reason why = kNoReason;
    for (const std::uint32_t token : *solution.conflict)
        why = graph_.reasons.join(why, plan.restrictions[token].why);
    for (const Plan::Exclusion& exclusion : plan.exclusions)
        if (std::ranges::includes(*solution.conflict, exclusion.placement.tokens))
            why = graph_.reasons.join(why, exclusion.why);
    // The inequalities count each known neighbour once, so they prove nothing until all of those differ.
    if (plan.known.empty())
        graph_.clash(why);
    else
        counting_.mergeOrClash(plan.known, plan.known.size() - 1, why, budget);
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

void Arithmetic::exclude(NodeId node, Plan::Tokens tokens, Reason why) {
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
