#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <array>
#include <string_view>
#include <vector>

namespace alcove {

enum class Profile : std::uint8_t { El, Rl, Ql };

inline constexpr std::array kProfiles{Profile::El, Profile::Rl, Profile::Ql};

/// "EL", "RL" or "QL".
std::string_view nameOf(Profile profile);

struct ProfileViolation {
    AxiomIndex axiom = 0;
    Term culprit{}; ///< The part of the axiom that is not allowed, or the axiom itself.
    Message reason;
};

/// The logical axioms, imported ones included, that take the knowledge base out of an OWL 2 profile, each
/// once and in their order. It is in the profile if there are none. Throws `Interrupted` when the budget
/// ends.
std::vector<ProfileViolation> profileViolations(const KnowledgeBase& kb, Profile profile, Budget& budget);

} // namespace alcove
