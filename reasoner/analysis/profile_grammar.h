#pragma once

#include "reasoner/analysis/profiles.h"

#include <optional>

/// The grammars of the W3C recommendation "OWL 2 Web Ontology Language Profiles".
namespace alcove::profiles {

/// Where a concept stands. Any other term is `Anywhere`, as is every concept in EL.
enum class Position : std::uint8_t { Anywhere, Sub, Super, Equivalent, Asserted };

/// What to call the term, if the profile does not allow its outermost construct there.
std::optional<MessageType> whatIsForbidden(Profile profile, const Terms& terms, Term term, Position position);

/// Where a concept stands that is that argument of an allowed term.
Position positionOfArgument(Profile profile, Kind parent, Position ofParent, std::size_t argument);

/// Whether the profile has this datatype of OWL 2.
bool hasDatatype(Profile profile, std::string_view iri);

} // namespace alcove::profiles
