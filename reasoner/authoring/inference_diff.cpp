#include "reasoner/authoring/inference_diff.h"

#include <algorithm>
#include <tuple>

namespace alcove {
namespace {

/// A hierarchy in the terms of the common store, with each individual as a node below its types.
class ComparedSide {
public:
    struct Upper {
        Term name;
        bool direct;
    };

    ComparedSide(const Entailments& source, Terms& store, Budget& budget) {
        const auto add = [&](std::span<const Term> names, const std::vector<NodeIndex>& parents) {
            budget.poll();
            Hierarchy::Node& node = nodes.emplace_back(Hierarchy::Node{{}, parents});
            for (const Term name : names) {
                node.members.push_back(&source.terms == &store || isBuiltIn(name)
                                           ? name
                                           : store.leaf(source.terms.kind(name), source.terms.text(name)));
                nodeOf[node.members.back()] = static_cast<NodeIndex>(nodes.size() - 1);
            }
            std::ranges::sort(node.members);
        };
        for (const Hierarchy::Node& node : source.concepts.nodes)
            add(node.members, node.parents);
        for (const Realisation::Individual& individual : source.individuals)
            add(std::span(&individual.name, 1), individual.directTypes);
        for (NodeIndex node = 0; node < nodes.size(); ++node)
            for (const NodeIndex parent : nodes[node].parents)
                nodes[parent].children.push_back(node);
        visited_.resize(nodes.size());
    }

    /// Of a name that it does not know, a knowledge base says what it says of everything.
    [[nodiscard]] NodeIndex find(Term name) const {
        const auto found = nodeOf.find(name);
        return found == nodeOf.end() ? Hierarchy::kTopNode : found->second;
    }

    [[nodiscard]] std::vector<Term> parentNames(NodeIndex node) const {
        std::vector<Term> names;
        for (const NodeIndex parent : nodes[node].parents)
            names.push_back(nodes[parent].members.front());
        std::ranges::sort(names);
        return names;
    }

    /// Sorted by name.
    std::vector<Upper> above(Term name, Budget& budget) {
        std::vector<Upper> uppers;
        std::vector<NodeIndex> reached{find(name)};
        visited_[reached.front()] = ++round_;
        const std::size_t direct = nodes[reached.front()].parents.size();
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const Hierarchy::Node& node = nodes[reached[next]];
            for (const Term member : node.members) {
                budget.poll();
                if (member != name && member != kTop)
                    uppers.push_back({member, next <= direct});
            }
            for (const NodeIndex parent : node.parents)
                if (std::exchange(visited_[parent], round_) != round_)
                    reached.push_back(parent);
        }
        std::ranges::sort(uppers, {}, &Upper::name);
        return uppers;
    }

    std::vector<Hierarchy::Node> nodes;
    absl::flat_hash_map<Term, NodeIndex> nodeOf;

private:
    std::vector<std::uint32_t> visited_;
    std::uint32_t round_ = 0;
};

/// All others have the same names above them on both sides.
std::vector<Term> namesBelowChanges(const ComparedSide& old, const ComparedSide& now, Budget& budget) {
    std::vector<NodeIndex> changed;
    std::vector<bool> isChanged(now.nodes.size());
    for (NodeIndex node = 0; node < now.nodes.size(); ++node) {
        budget.poll();
        const NodeIndex twin = old.find(now.nodes[node].members.front());
        if (old.nodes[twin].members != now.nodes[node].members ||
            old.parentNames(twin) != now.parentNames(node)) {
            changed.push_back(node);
            isChanged[node] = true;
        }
    }
    std::vector<Term> names;
    for (std::size_t next = 0; next < changed.size(); ++next) {
        budget.poll();
        const Hierarchy::Node& node = now.nodes[changed[next]];
        names.insert(names.end(), node.members.begin(), node.members.end());
        for (const NodeIndex child : node.children) {
            if (!isChanged[child])
                changed.push_back(child);
            isChanged[child] = true;
        }
    }
    for (const Hierarchy::Node& node : old.nodes)
        std::ranges::copy_if(node.members, std::back_inserter(names),
                             [&](Term name) { return !now.nodeOf.contains(name); });
    return names;
}

class FactCollector {
public:
    explicit FactCollector(std::size_t most) : most_(most) {}

    void add(const InferenceDiff::Fact& fact) {
        if (counts_[fact.direct ? 1 : 0]++ < most_)
            facts_.push_back(fact);
    }

    void addMissing(Term lower, std::span<const ComparedSide::Upper> own,
                    std::span<const ComparedSide::Upper> other) {
        for (const ComparedSide::Upper& upper : own)
            if (!std::ranges::binary_search(other, upper.name, {}, &ComparedSide::Upper::name))
                add({lower, upper.name, upper.direct});
    }

    InferenceDiff::Facts finish(const Terms& terms, Budget& budget) {
        std::ranges::sort(facts_, {}, [&](const InferenceDiff::Fact& fact) {
            budget.poll();
            return std::tuple(fact.upper != kBottom, !fact.direct, terms.kind(fact.lower),
                              terms.text(fact.lower), terms.text(fact.upper));
        });
        facts_.resize(std::min(facts_.size(), most_));
        return {std::move(facts_), counts_[0] + counts_[1]};
    }

private:
    std::size_t most_;
    std::array<std::size_t, 2> counts_{};
    std::vector<InferenceDiff::Fact> facts_;
};

} // namespace

Term InferenceDiff::Fact::axiom(Terms& terms) const {
    return terms.kind(lower) == Kind::Class ? terms.make(Kind::SubClassOf, {lower, upper})
                                            : terms.make(Kind::ClassAssertion, {upper, lower});
}

InferenceDiff compareInferences(const Entailments& before, const Entailments& after, Terms& store,
                                Budget& budget, std::size_t most) {
    if (!before.concepts.consistent || !after.concepts.consistent)
        return {before.concepts.consistent, after.concepts.consistent};
    ComparedSide old(before, store, budget);
    ComparedSide now(after, store, budget);
    FactCollector gained(most);
    FactCollector lost(most);
    for (const Term name : namesBelowChanges(old, now, budget)) {
        const bool wasEmpty = old.find(name) == Hierarchy::kBottomNode;
        const bool isEmpty = now.find(name) == Hierarchy::kBottomNode;
        if (wasEmpty != isEmpty) {
            (isEmpty ? gained : lost).add({name, kBottom, true});
        } else if (!isEmpty) {
            const std::vector<ComparedSide::Upper> oldUppers = old.above(name, budget);
            const std::vector<ComparedSide::Upper> newUppers = now.above(name, budget);
            gained.addMissing(name, newUppers, oldUppers);
            lost.addMissing(name, oldUppers, newUppers);
        }
    }
    return {true, true, gained.finish(store, budget), lost.finish(store, budget)};
}

} // namespace alcove
