// Role chains, cut into binary compositions for the role chain rule of saturation.cpp.
//
// With a transitive role, composing every two links finds a path once for each way to bracket it. So a
// composed link is not used as a second half where its own halves lead to the same link. ELK also saves such
// applications of the rule (Kazakov and Klinov 2015, "Advancing ELK").

#include "reasoner/engines/saturation/role_chains.h"

namespace alcove::saturation {

RoleChains::RoleChains(const Index& index, Budget& budget) : roles_(index.roles) {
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
    std::vector<bool> isFirst(count);
    std::vector<std::vector<std::uint32_t>> stepsWithSecond(count);
    for (std::uint32_t at = 0; at < steps_.size(); ++at) {
        isFirst[steps_[at].first] = true;
        stepsWithSecond[steps_[at].second].push_back(at);
    }
    const auto anySuper = [&](Role role, const auto& test) {
        budget.poll();
        return test(role) || (role < roles_.size() && std::ranges::any_of(roles_.supers(role), test));
    };
    for (Step& step : steps_) {
        const auto needsLink = [&](std::uint32_t position) {
            const Step& outer = steps_[position];
            return outer.first != outer.result.role || !isSub(step.first, outer.second) ||
                   !isSub(step.second, outer.second);
        };
        step.result.continues = anySuper(step.result.role, [&](Role super) {
            return std::ranges::any_of(stepsWithSecond[super], needsLink);
        });
    }
    for (Role role = 0; role < count; ++role) {
        canBeFirst_.push_back(anySuper(role, [&](Role super) -> bool { return isFirst[super]; }));
        canBeSecond_.push_back(anySuper(role, [&](Role super) { return !stepsWithSecond[super].empty(); }));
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
