#pragma once

#include "reasoner/textbook/tableau/problem.h"

namespace alcove::calculus {

Blocking simplestBlocking(const Features& features);

struct Caveat {
    Message message;
    /// An open, complete tableau then proves nothing. Otherwise the run only may not end.
    bool spoilsOpenTableaux = false;
};

/// What the settings or the input keep a run from showing. A closed tableau is right whatever they are.
std::vector<Caveat> caveatsOf(const Problem& problem);

} // namespace alcove::calculus
