#include "reasoner/textbook/tableau/effects.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::calculus {
namespace {

class ChangeBuilder {
public:
    explicit ChangeBuilder(const Graph& graph) : graph_(graph) {}

    /// Leaves out what is there already.
    void add(const Fact& fact) {
        if ((fact.type == Fact::Type::Concept && fact.term == kTop) || graph_.find(fact) != kNone)
            return;
        if (fact.type == Fact::Type::Role &&
            added_.contains(std::tuple(fact.other, graph_.problem().inverse(fact.term), fact.node)))
            return;
        if (added_.emplace(fact.node, fact.term, fact.other).second)
            change.facts.push_back(fact);
    }

    /// As many neighbours as the restriction counts, all different.
    void generate(NodeId x, const ConceptInfo& restriction, const NewNode& kind) {
        const NodeId first = graph_.nodeCount();
        const NodeId end = first + restriction.number;
        change.nodes.assign(restriction.number, kind);
        for (NodeId y = first; y < end; ++y) {
            add(Fact::edge(x, restriction.role, y));
            add(Fact::label(y, restriction.filler));
        }
        for (NodeId y = first; y < end; ++y)
            for (NodeId z = y + 1; z < end; ++z)
                add(Fact::distinct(y, z));
    }

    void merge(Merge merge) {
        change.merge = merge;
        detachDescendants(merge.from);
        const Graph::Node& node = graph_.node(merge.from);
        for (const FactId id : node.label)
            copy(id);
        for (const FactId id : node.links)
            if (graph_.counts(id) &&
                !std::ranges::binary_search(change.pruned, graph_.fact(id).opposite(merge.from)))
                copy(id);
    }

    Change change;

private:
    void detachDescendants(NodeId from) {
        const bool pruning = graph_.problem().settings.pruning;
        for (NodeId id = 0; id < graph_.nodeCount(); ++id) {
            const Graph::Node& node = graph_.node(id);
            if (node.present &&
                (node.parent == from || std::ranges::binary_search(change.pruned, node.parent)))
                (pruning ? change.pruned : change.adopted).push_back(id);
        }
    }

    void copy(FactId id) {
        const Fact& old = graph_.fact(id);
        const auto renamed = [&](NodeId node) {
            return node == change.merge.from ? change.merge.into : node;
        };
        Fact fact = old.type == Fact::Type::Distinct
                        ? Fact::distinct(renamed(old.node), renamed(old.other))
                        : Fact{old.type, renamed(old.node), old.term, renamed(old.other)};
        fact.copiedFrom = id;
        add(fact);
    }

    const Graph& graph_;
    absl::flat_hash_set<std::tuple<NodeId, Term, NodeId>> added_;
};

NodeId receiverOf(const Application& application) {
    const Rule rule = application.rule;
    return rule == Rule::All || rule == Rule::AllPlus || rule == Rule::Choose ? application.others[0]
                                                                              : application.node;
}

} // namespace

Change effectOf(const Graph& graph, const Application& application, std::uint32_t option) {
    const Problem& problem = graph.problem();
    const Option& chosen = application.options[option];
    const NodeId x = application.node;
    ChangeBuilder builder(graph);
    switch (application.rule) {
    case Rule::And:
        for (const Term part : problem.terms().arguments(application.subject))
            builder.add(Fact::label(x, part));
        break;
    case Rule::Some:
    case Rule::AtLeast:
        builder.generate(x, problem.info(application.subject), {x, 0, graph.node(x).nearQuestion});
        break;
    case Rule::NewNominals:
        builder.add(Fact::label(x, chosen.term));
        builder.generate(x, problem.info(chosen.term), {kNone, graph.node(x).level + 1});
        break;
    case Rule::AtMost:
    case Rule::Nominal:
        builder.merge(chosen.merge);
        break;
    case Rule::RoleInclusion:
        builder.add(Fact::edge(x, chosen.term, application.others[0]));
        break;
    default:
        builder.add(Fact::label(receiverOf(application), chosen.term));
    }
    return std::move(builder.change);
}

bool clashesAtOnce(const Graph& graph, const Application& application, std::uint32_t option) {
    if (application.rule != Rule::Or && application.rule != Rule::Choose)
        return false;
    const Term added = application.options[option].term;
    const ConceptInfo& info = graph.problem().info(added);
    return added == kBottom || (info.kind != Kind::AtMost && info.complement &&
                                graph.has(receiverOf(application), *info.complement));
}

} // namespace alcove::calculus
