// From sets of subsumers to the Hasse diagram, which is their transitive reduction.
//
// The sets are closed upward, so a class has more subsumers than any class strictly above it, and just as
// many as its equivalents. Counting thus finds the direct parents without a single further subsumption test,
// where inserting classes one by one into the hierarchy would have to search it from the top.

#include "reasoner/services/taxonomy.h"

#include "reasoner/base/parallel.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr NodeIndex kNoNodeYet = UINT32_MAX;

constexpr std::size_t kNodesWorthThreads = 10'000;

std::vector<std::uint32_t> sizesOf(std::span<const Subsumers> subsumers) {
    std::vector<std::uint32_t> sizes;
    sizes.reserve(subsumers.size());
    for (const Subsumers& each : subsumers)
        sizes.push_back(static_cast<std::uint32_t>(each.size()));
    return sizes;
}

/// Picks the lowest classes of a set that is closed upward, one for each group of equivalent ones.
class LowestFinder {
public:
    LowestFinder(std::span<const Subsumers> subsumers, std::span<const std::uint32_t> sizes)
        : subsumers_(subsumers), sizes_(sizes), coveredIn_(subsumers.size()) {}

    /// Classes with `ownSize` subsumers are skipped: within a class's own set, those are its equivalents.
    const Subsumers& find(const Subsumers& classes, std::size_t ownSize, Budget& budget) {
        ++round_;
        // A class has more subsumers than any above it, so the one with the most is among the lowest.
        candidates_.clear();
        for (const std::uint32_t position : classes)
            if (sizes_[position] != ownSize)
                candidates_.push_back(std::uint64_t{sizes_[position]} << 32U | position);
        lowest_.clear();
        // Nearly always a few passes find them all. With many parents, sorting is quicker.
        while (!candidates_.empty() && lowest_.size() < kMostFoundByPasses) {
            const auto lowest = static_cast<std::uint32_t>(std::ranges::max(candidates_));
            if (lowest_.empty() && sizes_[lowest] == candidates_.size()) {
                lowest_.push_back(lowest); // Its subsumers are all that there is.
                return lowest_;
            }
            take(lowest);
            std::erase_if(candidates_, [&](std::uint64_t candidate) { return isCovered(candidate); });
        }
        std::ranges::sort(candidates_, std::greater());
        for (const std::uint64_t candidate : candidates_) {
            budget.poll();
            if (!isCovered(candidate))
                take(static_cast<std::uint32_t>(candidate));
        }
        return lowest_;
    }

private:
    static constexpr std::size_t kMostFoundByPasses = 8;

    void take(std::uint32_t lowest) {
        lowest_.push_back(lowest);
        for (const std::uint32_t above : subsumers_[lowest])
            coveredIn_[above] = round_;
    }

    [[nodiscard]] bool isCovered(std::uint64_t candidate) const {
        return coveredIn_[static_cast<std::uint32_t>(candidate)] == round_;
    }

    std::span<const Subsumers> subsumers_;
    std::span<const std::uint32_t> sizes_;
    std::vector<std::uint32_t> coveredIn_;
    std::uint32_t round_ = 0;
    std::vector<std::uint64_t> candidates_;
    Subsumers lowest_;
};

void linkNodes(Hierarchy& hierarchy, std::span<const std::uint32_t> representatives,
               std::span<const NodeIndex> nodeAt, std::span<const Subsumers> subsumers,
               std::span<const std::uint32_t> sizes, Budget& budget) {
    constexpr std::size_t kNodesInBatch = 256;
    WorkQueue queue(representatives.size(), kNodesInBatch);
    runTogether(threadsFor(representatives.size() > kNodesWorthThreads), budget, [&](unsigned, Budget& own) {
        LowestFinder finder(subsumers, sizes);
        queue.takeAll([&](std::size_t node) {
            own.poll();
            if (node <= Hierarchy::kBottomNode)
                return;
            std::vector<NodeIndex>& parents = hierarchy.nodes[node].parents;
            parents = finder.find(subsumers[representatives[node]], sizes[representatives[node]], own);
            for (NodeIndex& parent : parents)
                parent = nodeAt[parent];
            std::ranges::sort(parents);
        });
    });
    std::vector<std::uint32_t> childCounts(representatives.size());
    for (const Hierarchy::Node& node : hierarchy.nodes)
        for (const NodeIndex parent : node.parents)
            ++childCounts[parent];
    for (NodeIndex node = 0; node < representatives.size(); ++node)
        hierarchy.nodes[node].children.reserve(childCounts[node]);
    for (NodeIndex node = 0; node < representatives.size(); ++node)
        for (const NodeIndex parent : hierarchy.nodes[node].parents)
            hierarchy.nodes[parent].children.push_back(node);
}

/// The nodes that edges of one direction lead to, without the start.
std::vector<NodeIndex> reachable(const Hierarchy& hierarchy, NodeIndex start,
                                 std::vector<NodeIndex> Hierarchy::Node::*edges) {
    std::vector<bool> seen(hierarchy.nodes.size());
    std::vector<NodeIndex> found{start};
    for (std::size_t next = 0; next < found.size(); ++next) {
        for (const NodeIndex neighbour : hierarchy.nodes[found[next]].*edges) {
            if (!seen[neighbour])
                found.push_back(neighbour);
            seen[neighbour] = true;
        }
    }
    found.erase(found.begin());
    return found;
}

} // namespace

Hierarchy buildHierarchy(std::span<const Term> names, std::span<const Subsumers> subsumers, Budget& budget) {
    Hierarchy hierarchy;
    hierarchy.nodes.reserve(names.size());
    hierarchy.nodeOf.reserve(names.size());
    std::vector<NodeIndex> nodeAt(names.size(), kNoNodeYet);
    const std::vector<std::uint32_t> sizes = sizesOf(subsumers);
    std::vector<std::uint32_t> representatives;
    for (std::uint32_t position = 0; position < names.size(); ++position) {
        budget.poll();
        const Subsumers& own = subsumers[position];
        if (position > kBottomPosition && own.front() == kBottomPosition) {
            nodeAt[position] = Hierarchy::kBottomNode;
        } else if (nodeAt[position] == kNoNodeYet) {
            for (const std::uint32_t other : own)
                if (sizes[other] == own.size())
                    nodeAt[other] = static_cast<NodeIndex>(representatives.size());
            representatives.push_back(position);
            hierarchy.nodes.emplace_back();
        }
        hierarchy.nodes[nodeAt[position]].members.push_back(names[position]);
        hierarchy.nodeOf.emplace(names[position], nodeAt[position]);
    }
    linkNodes(hierarchy, representatives, nodeAt, subsumers, sizes, budget);
    return hierarchy;
}

Hierarchy inconsistentHierarchy(std::span<const Term> names) {
    Hierarchy hierarchy{false, {{{names[0]}}, {{names.begin() + 1, names.end()}}}};
    for (const Term name : names)
        hierarchy.nodeOf.emplace(name, name == names[0] ? Hierarchy::kTopNode : Hierarchy::kBottomNode);
    return hierarchy;
}

Realisation buildRealisation(std::span<const Term> individuals, std::span<const Subsumers> types,
                             ClassList classes, std::span<const Subsumers> subsumers,
                             const Hierarchy& hierarchy, Budget& budget) {
    Realisation realisation;
    const std::vector<std::uint32_t> sizes = sizesOf(subsumers);
    LowestFinder finder(subsumers, sizes);
    for (std::size_t i = 0; i < individuals.size(); ++i) {
        budget.poll();
        Realisation::Individual& individual =
            realisation.individuals.emplace_back(Realisation::Individual{individuals[i]});
        for (const std::uint32_t type : finder.find(types[i], 0, budget))
            individual.directTypes.push_back(hierarchy.nodeOf.at(classes[type]));
        std::ranges::sort(individual.directTypes);
    }
    return realisation;
}

Description describeName(Term name, const Terms& terms, const Hierarchy& hierarchy,
                         const Realisation& realisation) {
    const auto namesOf = [&](std::span<const NodeIndex> nodes) {
        std::vector<Term> names;
        for (const NodeIndex node : nodes)
            std::ranges::copy_if(hierarchy.nodes[node].members, std::back_inserter(names),
                                 [&](Term member) { return !isInternalName(terms, member); });
        return names;
    };
    const NodeIndex node = hierarchy.nodeOf.at(name);
    Description description{hierarchy.consistent && node != Hierarchy::kBottomNode,
                            namesOf(std::span(&node, 1))};
    std::erase(description.equivalents, name);
    if (!description.satisfiable) {
        std::vector<NodeIndex> all = reachable(hierarchy, Hierarchy::kTopNode, &Hierarchy::Node::children);
        all.push_back(Hierarchy::kTopNode);
        description.superclasses = namesOf(all);
        std::erase_if(all, [&](NodeIndex other) { return !hierarchy.nodes[other].children.empty(); });
        description.directSuperclasses = namesOf(all);
        return description;
    }
    description.directSuperclasses = namesOf(hierarchy.nodes[node].parents);
    description.superclasses = namesOf(reachable(hierarchy, node, &Hierarchy::Node::parents));
    description.directSubclasses = namesOf(hierarchy.nodes[node].children);
    std::vector<NodeIndex> below = reachable(hierarchy, node, &Hierarchy::Node::children);
    description.subclasses = namesOf(below);
    below.push_back(node);
    std::ranges::sort(below);
    for (const Realisation::Individual& individual : realisation.individuals)
        if (std::ranges::any_of(individual.directTypes,
                                [&](NodeIndex type) { return std::ranges::binary_search(below, type); }))
            description.instances.push_back(individual.name);
    return description;
}

} // namespace alcove
