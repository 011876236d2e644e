#pragma once

#include "reasoner/kb/terms.h"

#include <vector>

namespace alcove::saturation {

/// An inclusion that the saturation does not apply, but looks for in the model that it has built.
/// Both sides are fit to be a left side.
struct Check {
    Term sub = kTop;
    Term super = kBottom;
    /// Names that would each make `super` hold, for `Engine::pick`.
    std::vector<Term> operands;
    /// If not 0, what has at most this many neighbours by the simple role passes too.
    std::uint32_t atMost = 0;
    Term role = kTopRole;
};

} // namespace alcove::saturation
