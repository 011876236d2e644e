#pragma once

#include "reasoner/datatypes/region.h"

namespace alcove::data {

struct Datatype {
    /// Null if the type has no literals. A value is one of the type only if it is also in the region.
    std::optional<Value> (*parse)(std::string_view text) = nullptr;
    Region region;
    /// For a type of dates or times, the space that `parseMoment` takes.
    std::optional<Space> calendar;
};

/// A datatype of the OWL 2 datatype map, or xsd:date, xsd:time, xsd:gYear or rdf:langString. Null for others.
const Datatype* findDatatype(std::string_view iri);

/// With its usual prefix, for messages.
std::string shortName(std::string_view iri);

} // namespace alcove::data
