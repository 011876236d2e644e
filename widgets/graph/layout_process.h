#pragma once

#include "reasoner/base/budget.h"
#include "widgets/graph/graphviz/protocol.h"

namespace alcove {

/// Has alcove-layout answer the request, and blocks until it has. When the budget ends, the process is
/// killed. Throws `Interrupted` then, and if the program is missing or fails.
graphviz::Reply askLayoutProcess(graphviz::Request request, Budget& budget);

} // namespace alcove
