#pragma once

#include "reasoner/kb/terms.h"

#include <optional>
#include <vector>

namespace alcove {

struct ConceptInclusion {
    Term sub = kTop;
    Term super = kTop;
};

/// The same axiom as concept inclusions, where it can be said so without new names:
/// class axioms, domains, ranges, functionality, reflexivity and all assertions.
std::optional<std::vector<ConceptInclusion>> asConceptInclusions(Terms& terms, Term axiom);

/// A name that no file can hold. Equal arguments give the same name.
Term internalName(Terms& terms, Kind kind, std::string_view purpose, std::size_t number = 0);
bool isInternalName(const Terms& terms, Term name);

} // namespace alcove
