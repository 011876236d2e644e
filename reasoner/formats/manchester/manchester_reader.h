#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/entity_kinds.h"

#include <string_view>

namespace alcove::formats {

// Manchester syntax shows the kind of a name only in its frame, which may be anywhere, or in an import.
// So it is read in two steps. Spans hold only offsets.

/// Finds the ontology's IRIs, its imports and the kinds that its frames declare, up to the first fault.
void scanManchester(std::string_view text, KnowledgeBase& kb, EntityKinds& declared, Budget& budget);

/// `known` has the kinds from all files that are loaded together. Throws `ReadError` at the first fault.
void readManchester(std::string_view text, KnowledgeBase& kb, const EntityKinds& known, Budget& budget);

} // namespace alcove::formats
