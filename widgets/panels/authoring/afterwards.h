#pragma once

#include "widgets/workspace/inferences.h"
#include "widgets/workspace/workspace.h"

namespace alcove {

/// Whether the reasoner is done with the text as it stands, so that further work takes nothing from it.
inline bool hasLastInferences(const Workspace& workspace) {
    if (!workspace.inferencesAreCurrent())
        return false;
    const Inferences& inferences = *workspace.inferences();
    return inferences.consistent == Verdict::No || !inferences.failure.empty() ||
           (inferences.population->inferred && inferences.dataProperties->inferred);
}

} // namespace alcove
