#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <optional>
#include <string>

namespace alcove::formats {

/// Whether Manchester syntax has a form for an OWL 2 axiom that the OWL API, and so Protégé, reads back.
bool manchesterCanHold(const Terms& terms, const Axiom& axiom);

/// For an axiom that it cannot hold, one that it can and that has the same logical meaning, if there is one.
/// It may lack the annotations.
std::optional<Axiom> manchesterSubstitute(Terms& terms, const Axiom& axiom);

/// Every axiom has to be one that it can hold. Frames are in the order of their IRIs.
std::string writeManchester(const KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats
