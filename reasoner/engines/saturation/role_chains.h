#pragma once

#include "reasoner/engines/saturation/index.h"

namespace alcove::saturation {

/// The chains of a role box, cut into steps of two roles. A longer chain gets helper roles beyond the box's
/// own. Those that the index unfolds are left out.
class RoleChains {
public:
    struct Result {
        Role role;
        /// Whether a link made this way has to continue other links. It need not where
        /// those would reach its end anyway, by continuing along its two halves.
        bool continues;
    };

    RoleChains(const Index& index, Budget& budget);

    [[nodiscard]] bool isSub(Role sub, Role super) const {
        return sub == super || (sub < roles_.size() && super < roles_.size() && roles_.isSub(sub, super));
    }
    [[nodiscard]] bool canBeFirst(Role role) const { return canBeFirst_[role]; }
    [[nodiscard]] bool canBeSecond(Role role) const { return canBeSecond_[role]; }
    /// The reference is valid until the next call.
    const std::vector<Result>& compose(Role first, Role second);

private:
    struct Step {
        Role first;
        Role second;
        Result result;
    };

    const RoleBox& roles_;
    std::vector<Step> steps_;
    std::vector<bool> canBeFirst_;
    std::vector<bool> canBeSecond_;
    absl::flat_hash_map<std::pair<Role, Role>, std::vector<Result>> composed_;
};

} // namespace alcove::saturation
