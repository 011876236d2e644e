#pragma once

#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// The declared prefixes, and further ones for the namespaces of those of `used` that would have no short
/// name. The commonest becomes that of bare names, if they have none.
Prefixes choosePrefixes(const Terms& terms, std::span<const Term> used, const Prefixes& declared);

} // namespace alcove
