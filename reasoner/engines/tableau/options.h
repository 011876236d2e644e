#pragma once

#include <cstdint>

namespace alcove::tableau {

/// The optimisations. None changes an answer, which the tests check by switching each off.
struct Options {
    /// Turn general axioms into rules that fire on a label, rather than a disjunction on every node.
    bool absorption = true;
    /// Read a defined name as its definition where that cannot be absorbed.
    bool lazyDefinitions = true;
    /// After a clash, undo the latest choice that it depends on, rather than the latest one.
    bool backjumping = true;
    /// Remember labels whose successors must clash.
    bool learning = true;
    /// Let the nodes of earlier models block.
    bool modelCache = true;
    /// Settle by saturation the concepts that need no choices.
    bool hornSaturation = true;
    /// A node that needs more successors than this counts them by arithmetic instead of making each.
    std::uint32_t explicitSuccessors = 6;
};

} // namespace alcove::tableau
