#pragma once

#include "reasoner/datatypes/region.h"
#include "reasoner/kb/terms.h"

namespace alcove::data {

struct Datatype {
    /// Null if the type has no literals. A value is one of the type only if it is also in the region.
    std::optional<Value> (*parse)(std::string_view text) = nullptr;
    Region region;
    /// For a type of dates or times whose values can be bounds, the space that `parseMoment` takes.
    std::optional<Space> calendar;
};

/// A datatype of the OWL 2 datatype map or of XML Schema 1.1, or rdf:langString. Null for others.
const Datatype* findDatatype(std::string_view iri);

/// Nothing if the literal is ill-formed, or its datatype is not built in.
std::optional<Value> parseLiteral(const Terms& terms, Term literal);

/// With its usual prefix, for messages.
std::string shortName(std::string_view iri);

} // namespace alcove::data
