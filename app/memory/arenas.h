#pragma once

#include <malloc.h>

namespace alcove {

/// Each job of the window has a new thread, and each of the allocator's arenas keeps as much as its largest
/// job needed. With eight for each core, editing a large ontology would fill them one after another. Call it
/// before any thread starts.
inline void keepArenasFew() {
    mallopt(M_ARENA_MAX, 4);
}

} // namespace alcove
