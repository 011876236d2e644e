#pragma once

#include "reasoner/present/run.h"

namespace alcove::procedures::automata {

/// ALC by the emptiness test for looping tree automata, with pre-completion for assertions.
Procedure procedure();

} // namespace alcove::procedures::automata
