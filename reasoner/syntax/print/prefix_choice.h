#pragma once

#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// The declared prefixes, and further ones for the namespaces of those of `used` that would have no short
/// name. The commonest becomes that of bare names, if they have none. Where the declared prefixes shorten
/// most concepts and roles already, no name for a prefix is made up.
Prefixes choosePrefixes(const Terms& terms, std::span<const Term> used, const Prefixes& declared);

/// The prefixes of `kb`, and those of its imports that shorten a name in it. Its own keep their meaning.
Prefixes withImportedPrefixes(const KnowledgeBase& kb, std::span<const Prefixes* const> imported);

} // namespace alcove
