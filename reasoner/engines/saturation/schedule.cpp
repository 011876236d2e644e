// Definition order: told subsumers and fillers are saturated before the concepts that mention them.
//
// A context can then start as a copy of a finished one, and its links end in finished ones. In any other
// order the result is the same, but the rules are applied again for each subclass.

#include "reasoner/engines/saturation/schedule.h"

#include <numeric>

namespace alcove::saturation {
namespace {

void appendDependencies(const Index& index, Root root, std::vector<Root>& dependencies) {
    const auto rootBehind = [&](const Effect& effect) {
        return effect.role >= Effect::kAddOnce ? index.atoms[effect.target].root : effect.target;
    };
    for (const Effect& effect : index.roots[root]) {
        if (const Root other = rootBehind(effect); other != root && other != kNone)
            dependencies.push_back(other);
        else if (effect.role == Effect::kAdd)
            for (const Effect& stated : index.atoms[effect.target].effects)
                if (const Root above = rootBehind(stated); above != kNone)
                    dependencies.push_back(above);
    }
}

} // namespace

std::vector<Root> scheduleOf(const Index& index, const Conclusions& done, std::span<const Root> wanted,
                             Budget& budget) {
    struct Frame {
        Root root;
        std::size_t firstDependency;
    };
    // A root's level is above those of its dependencies; 0 is for one that has not been met.
    std::vector<std::uint32_t> levels(index.roots.size());
    std::vector<Root> met;
    std::vector<Frame> path;
    std::vector<Root> dependencies;
    const auto enter = [&](Root root) {
        if (levels[root] != 0 || done.find(root) != nullptr)
            return false;
        levels[root] = 1;
        met.push_back(root);
        path.push_back({root, dependencies.size()});
        appendDependencies(index, root, dependencies);
        return true;
    };
    for (const Root start : wanted) {
        for (enter(start); !path.empty();) {
            budget.poll();
            const Frame frame = path.back();
            if (dependencies.size() == frame.firstDependency) {
                path.pop_back();
            } else if (const Root next = dependencies.back(); !enter(next)) {
                levels[frame.root] =
                    std::max(levels[frame.root], levels[next] + (next == frame.root ? 0 : 1));
                dependencies.pop_back();
            }
        }
    }

    std::vector<std::uint32_t> starts;
    for (const Root root : met) {
        starts.resize(std::max<std::size_t>(starts.size(), levels[root] + 1));
        ++starts[levels[root]];
    }
    std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
    std::vector<Root> order(met.size());
    for (const Root root : met)
        order[starts[levels[root]]++] = root;
    return order;
}

} // namespace alcove::saturation
