// Clashes, the contradictions that close a branch (Baader, "Description Logics", Section 3.1).
//
// A step extends a graph that has no clash, so only what it touched is looked at.

#include "reasoner/textbook/tableau/rules/clashes.h"

namespace alcove::calculus {
namespace {

// x ≠ x      ⊥ ∈ L(x)      A ∈ L(x),  ¬A ∈ L(x)
// ─────      ────────      ────────────────────      for a name or a nominal A
// clash       clash               clash
std::optional<Clash> clashOfFact(const CompletionGraph& graph, FactId id) {
    const Fact& fact = graph.fact(id);
    if (fact.type == Fact::Type::Distinct && fact.node == fact.other)
        return Clash{Clash::Type::SelfDistinct, {id}};
    if (fact.type != Fact::Type::Concept)
        return std::nullopt;
    if (fact.term == kBottom)
        return Clash{Clash::Type::Bottom, {id}};
    const ConceptInfo& info = graph.problem().info(fact.term);
    if (info.kind != Kind::AtMost && info.complement)
        if (const FactId opposite = graph.find(Fact::label(fact.node, *info.complement)); opposite != kNone)
            return Clash{Clash::Type::Complement, {std::min(id, opposite), std::max(id, opposite)}};
    return std::nullopt;
}

// ≤n r.C ∈ L(x),  n + 1 pairwise distinct r-neighbours of x have C
// ────────────────────────────────────────────────────────────────
//                              clash
std::optional<Clash> clashOfCount(const CompletionGraph& graph, FactId entry, Budget& budget) {
    const Fact& fact = graph.fact(entry);
    const ConceptInfo& info = graph.problem().info(fact.term);
    if (info.kind != Kind::AtMost)
        return std::nullopt;
    const auto tooMany =
        graph.pickDistinct(graph.neighbours(fact.node, info.role, info.filler), info.number + 1, budget);
    if (!tooMany)
        return std::nullopt;
    Clash clash{Clash::Type::TooMany, graph.evidence(*tooMany, info.filler)};
    clash.facts.insert(clash.facts.begin(), entry);
    return clash;
}

} // namespace

std::optional<Clash> findClash(const CompletionGraph& graph, FactId firstNew, std::span<const NodeId> nodes,
                               Budget& budget) {
    for (FactId id = firstNew; id < graph.factCount(); ++id)
        if (std::optional<Clash> clash = clashOfFact(graph, id))
            return clash;
    if (!graph.problem().features.counting)
        return std::nullopt;
    for (const NodeId node : nodes)
        for (const FactId entry : graph.node(node).label)
            if (std::optional<Clash> clash =
                    graph.isLive(entry) ? clashOfCount(graph, entry, budget) : std::nullopt)
                return clash;
    return std::nullopt;
}

bool clashesAtOnce(const CompletionGraph& graph, const Application& application, std::uint32_t option) {
    if (application.rule != Rule::Or && application.rule != Rule::Choose)
        return false;
    const NodeId node = application.rule == Rule::Or ? application.node : application.others[0];
    const Term added = application.options[option].term;
    const ConceptInfo& info = graph.problem().info(added);
    return added == kBottom ||
           (info.kind != Kind::AtMost && info.complement && graph.has(node, *info.complement));
}

} // namespace alcove::calculus
