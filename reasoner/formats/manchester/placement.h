#pragma once

#include "reasoner/formats/manchester/keywords.h"
#include "reasoner/kb/terms.h"

#include <optional>

namespace alcove::formats::manchester {

/// Where an axiom is written.
struct Placement {
    std::optional<Term> frame;        ///< Nothing for an axiom that stands by itself.
    const Section* section = nullptr; ///< Null for that, and for a declaration.
    std::span<const Term> rest;       ///< Its arguments but for the frame's subject.
};

/// Nothing if no frame and no keyword takes the axiom.
std::optional<Placement> placementOf(const Terms& terms, Term axiom);

} // namespace alcove::formats::manchester
