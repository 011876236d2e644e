#pragma once

#include "widgets/workspace/workspace.h"

namespace alcove {

/// Rich text about a name of the current snapshot: its label, what defines it, and where the reasoner puts
/// it.
QString hoverText(const Workspace& workspace, Term name);

} // namespace alcove
