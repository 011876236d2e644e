#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/terms.h"

#include <span>
#include <vector>

namespace alcove {

// Only the saturation decides feature predicates, and only while no OWL data axiom speaks of the same
// property.

inline constexpr MessageType kFeaturesBesideOtherLogic = messageType(
    "features-beside-other-logic",
    "features are decided in EL++ only; beside other constructs, some of their consequences may be missed");

/// The feature predicates within some terms.
std::vector<Term> featurePredicatesIn(const Terms& terms, std::span<const Term> roots);

/// The axioms with a feature, unless all the axioms together can be decided.
std::vector<Term> partlyUsedFeatureAxioms(Terms& terms, std::span<const Term> axioms, Budget& budget);

/// True inclusions between one or two of the predicates, for an engine that takes predicates as plain names.
std::vector<Term> featureLemmas(Terms& terms, std::span<const Term> predicates, Budget& budget);

} // namespace alcove
