#include "reasoner/saturation/role_chains.h"

namespace alcove::saturation {

RoleChains::RoleChains(const Index& index) : roles_(index.roles) {
    Role count = roles_.size();
    for (const RoleBox::Chain& chain : roles_.chains()) {
        if (index.goesBack(chain.super))
            continue;
        Role soFar = chain.parts[0];
        for (std::size_t i = 1; i < chain.parts.size(); ++i) {
            steps_.push_back(
                {soFar, chain.parts[i], {i + 1 == chain.parts.size() ? chain.super : count++, false}});
            soFar = steps_.back().result.role;
        }
    }
    for (Step& step : steps_)
        step.result.continues = std::ranges::any_of(steps_, [&](const Step& outer) {
            const bool repeats = outer.first == outer.result.role && isSub(step.first, outer.second) &&
                                 isSub(step.second, outer.second);
            return isSub(step.result.role, outer.second) && !repeats;
        });
    for (Role role = 0; role < count; ++role) {
        canBeFirst_.push_back(
            std::ranges::any_of(steps_, [&](const Step& step) { return isSub(role, step.first); }));
        canBeSecond_.push_back(
            std::ranges::any_of(steps_, [&](const Step& step) { return isSub(role, step.second); }));
    }
}

const std::vector<RoleChains::Result>& RoleChains::compose(Role first, Role second) {
    const auto [entry, added] = composed_.try_emplace({first, second});
    if (added)
        for (const Step& step : steps_)
            if (isSub(first, step.first) && isSub(second, step.second))
                entry->second.push_back(step.result);
    return entry->second;
}

} // namespace alcove::saturation
