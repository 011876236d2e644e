#pragma once

#include "reasoner/textbook/tableau/narration.h"
#include "reasoner/textbook/tableau/run.h"

namespace alcove::calculus {

/// A segment of the search tree without a choice in it.
struct Segment {
    enum class State : std::uint8_t {
        Open,
        Closed,
        Complete,
        Untried,
        Skipped, ///< Untried, and backjumping has shown that it cannot help.
    };

    std::uint32_t parent = kNone; ///< Position in the outline.
    State state = State::Open;
    std::string option;    ///< The one that begins it. Empty for the start.
    StepId choice = kNone; ///< The step after which that option is taken.
    std::uint32_t optionNumber = 0;
    StepId first = kNone; ///< None if it has no steps.
    StepId last = kNone;
    bool onPath = false; ///< It leads to the current step.
    bool current = false;
    bool cut = false; ///< The choices after it, or for the topmost those before it, are left out.
};

/// The search tree as it stood after step `horizon`, parents first. A large one is cut down to the part
/// around `position`.
std::vector<Segment> outlineOf(const Narrator& narrator, const Run& run, StepId position, StepId horizon);

/// The next step after `position` that makes a choice or has a clash, or else the last.
StepId nextEvent(const Run& run, StepId position);

} // namespace alcove::calculus
