#pragma once

#include "reasoner/textbook/tableau/run.h"

namespace alcove::calculus {

struct Fault {
    StepId step = 0;
    Message message;
};

/// Replays a run on plain sets, with a naive statement of the rules that shares no code with the calculus.
/// It checks each step's conditions, options and results, each clash, each claim of completeness, and that a
/// closed tableau skips only what backjumping may. It trusts the problem's normal form.
std::optional<Fault> checkRun(const Run& run, Budget& budget);

} // namespace alcove::calculus
