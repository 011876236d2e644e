#pragma once

#include "reasoner/datatypes/calendar.h"
#include "reasoner/datatypes/region.h"

namespace alcove::data {

struct FacetArgument {
    std::string_view text;
    const Value& value;
    std::optional<Moment> moment; ///< If it is a date or a time.
};

struct FacetMeaning {
    Region region;             ///< The values of any datatype that meet the facet.
    std::vector<Space> spaces; ///< Those to which it applies; none if the argument is of the wrong type.
    /// Values to which it applies too, and of which `region` does not tell.
    std::optional<Region> undecided;
};

/// Throws `Unsupported` for an unknown facet or a faulty pattern.
FacetMeaning meaningOfFacet(std::string_view facetIri, const FacetArgument& argument);

} // namespace alcove::data
