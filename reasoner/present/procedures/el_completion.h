#pragma once

#include "reasoner/present/run.h"

namespace alcove::procedures::completion {

/// The textbook algorithm for EL++: normalisation, the completion rules, and the canonical model.
Procedure procedure();

} // namespace alcove::procedures::completion
