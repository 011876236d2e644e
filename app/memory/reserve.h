#pragma once

namespace alcove {

/// Makes running out of memory end the work at its next poll, as a limit does. Call it first in `main`.
void holdMemoryInReserve();

} // namespace alcove
