#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/services/hierarchy.h"

namespace alcove {

/// The Hasse diagram of names, the first two being the top and the bottom one, from the subsumers of each.
Hierarchy buildHierarchy(std::span<const Term> names, std::span<const Subsumers> subsumers, Budget& budget);
Hierarchy inconsistentHierarchy(std::span<const Term> names);

/// The lowest nodes among the types of each individual. `hierarchy` was built from `classes` and `subsumers`.
Realisation buildRealisation(std::span<const Term> individuals, std::span<const Subsumers> types,
                             ClassList classes, std::span<const Subsumers> subsumers,
                             const Hierarchy& hierarchy, Budget& budget);

/// Where a name of the hierarchy lies. Internal names are left out.
Description describeName(Term name, const Terms& terms, const Hierarchy& hierarchy,
                         const Realisation& realisation);

} // namespace alcove
