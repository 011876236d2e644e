#pragma once

#include "reasoner/present/run.h"

namespace alcove::finite {

/// Shows the compound concepts, the inequalities, and a solution with its model or else the conflict.
procedures::Procedure procedure();

} // namespace alcove::finite
