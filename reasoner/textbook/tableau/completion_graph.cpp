#include "reasoner/textbook/tableau/completion_graph.h"

#include "reasoner/base/assertion.h"

namespace alcove::calculus {

void CompletionGraph::push(const Change& change) {
    for (const NewNode& added : change.nodes)
        nodes_.push_back({added});
    for (const Fact& fact : change.facts) {
        // `pop` takes each fact out of the index again, so none may be there twice.
        ALCOVE_ASSERT(!index_.contains(Key{fact.node, fact.term, fact.other}));
        const FactId id = factCount();
        facts_.push_back(fact);
        depths_.push_back(steps_);
        index_.emplace(Key{fact.node, fact.term, fact.other}, id);
        Node& owner = nodes_[fact.node];
        if (fact.type == Fact::Type::Concept) {
            owner.label.push_back(id);
            owner.nominals += problem_.terms().kind(fact.term) == Kind::OneOf ? 1 : 0;
        } else {
            owner.links.push_back(id);
            if (fact.other != fact.node)
                nodes_[fact.other].links.push_back(id);
        }
    }
    setMerged(change, true);
    ++steps_;
}

void CompletionGraph::pop(const Change& change) {
    ALCOVE_ASSERT(steps_ > 0 && change.facts.size() <= facts_.size());
    --steps_;
    setMerged(change, false);
    for (const Fact& fact : change.facts) {
        index_.erase(Key{fact.node, fact.term, fact.other});
        Node& owner = nodes_[fact.node];
        if (fact.type == Fact::Type::Concept) {
            owner.label.pop_back();
            owner.nominals -= problem_.terms().kind(fact.term) == Kind::OneOf ? 1 : 0;
        } else {
            owner.links.pop_back();
            if (fact.other != fact.node)
                nodes_[fact.other].links.pop_back();
        }
    }
    facts_.resize(facts_.size() - change.facts.size());
    depths_.resize(facts_.size());
    nodes_.resize(nodes_.size() - change.nodes.size());
}

void CompletionGraph::setMerged(const Change& change, bool merged) {
    if (!change.merge)
        return;
    nodes_[change.merge.from].present = !merged;
    nodes_[change.merge.from].mergedInto = merged ? change.merge.into : kNone;
    for (const NodeId id : change.pruned)
        nodes_[id].present = !merged;
    for (const NodeId id : change.adopted)
        nodes_[id].parent = merged ? change.merge.into : change.merge.from;
}

bool CompletionGraph::isLive(FactId id) const {
    const Fact& found = facts_[id];
    return nodes_[found.node].present && (found.other == kNone || nodes_[found.other].present);
}

FactId CompletionGraph::find(const Fact& fact) const {
    auto found = index_.find(Key{fact.node, fact.term, fact.other});
    if (found == index_.end() && fact.type == Fact::Type::Role)
        found = index_.find(Key{fact.other, problem_.inverse(fact.term), fact.node});
    return found == index_.end() ? kNone : found->second;
}

std::vector<CompletionGraph::Neighbour> CompletionGraph::neighbours(NodeId id, Term role, Term filler) const {
    const Term inverse = problem_.inverse(role);
    std::vector<Neighbour> found;
    for (const FactId link : nodes_[id].links) {
        const Fact& edge = facts_[link];
        const bool fits =
            (edge.node == id && edge.term == role) || (edge.other == id && edge.term == inverse);
        if (fits && isLive(link) && has(edge.opposite(id), filler))
            found.push_back({edge.opposite(id), link});
    }
    std::ranges::sort(found, {}, &Neighbour::node);
    return found;
}

NodeId CompletionGraph::representative(NodeId id) const {
    while (nodes_[id].mergedInto != kNone)
        id = nodes_[id].mergedInto;
    return id;
}

std::optional<std::vector<CompletionGraph::Neighbour>>
CompletionGraph::pickDistinct(std::vector<Neighbour> candidates, std::size_t count, Budget& budget) const {
    // Level k holds the untried candidates that differ from the first k picks, last the next to try.
    std::ranges::reverse(candidates);
    std::vector<std::vector<Neighbour>> levels{std::move(candidates)};
    std::vector<Neighbour> picked;
    while (picked.size() < count) {
        budget.poll();
        if (picked.size() + levels.back().size() < count) {
            if (picked.empty())
                return std::nullopt;
            picked.pop_back();
            levels.pop_back();
            continue;
        }
        picked.push_back(levels.back().back());
        levels.back().pop_back();
        std::vector<Neighbour> different;
        std::ranges::copy_if(levels.back(), std::back_inserter(different), [&](const Neighbour& other) {
            return find(Fact::distinct(picked.back().node, other.node)) != kNone;
        });
        levels.push_back(std::move(different));
    }
    return picked;
}

std::vector<FactId> CompletionGraph::evidence(std::span<const Neighbour> neighbours, Term filler) const {
    std::vector<FactId> facts;
    for (const Neighbour& neighbour : neighbours) {
        facts.push_back(neighbour.edge);
        facts.push_back(find(Fact::label(neighbour.node, filler)));
    }
    for (std::size_t first = 0; first < neighbours.size(); ++first)
        for (const Neighbour& second : neighbours.subspan(first + 1))
            facts.push_back(find(Fact::distinct(neighbours[first].node, second.node)));
    std::erase(facts, kNone);
    return facts;
}

} // namespace alcove::calculus
