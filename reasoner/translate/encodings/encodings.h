#pragma once

#include "reasoner/translate/transformation.h"

namespace alcove::encodings {

// The cascade ALCQI → ALCFI* → ALCI* → ALC* of De Giacomo and Lenzerini. Each encoding first applies those
// before it, where its input needs them. All keep satisfiability, also that of each concept name.

/// Every pair of a role becomes an element, with two functional roles to its ends.
procedures::Transformation reification();
/// The pairs at an element become a list, along which * counts.
procedures::Transformation withoutCounting();
/// A functional role may have several successors, which must agree on the closure.
procedures::Transformation withoutFunctionality();
/// An inverse becomes a role of its own, which must lead back for every concept of the closure.
procedures::Transformation withoutInverses();

} // namespace alcove::encodings
