#pragma once

#include "reasoner/formats/rdf/node_kinds.h"

namespace alcove::formats::rdf {

/// A blank node with two constructors, such as a minimum and a maximum, is read by the first. The second
/// alone would look like an expression that nothing uses. So this marks all the triples of such an axiom as
/// unused again, to be kept and reported as they were written.
void releasePartialExpressions(const TripleGraph& graph, const NodeKinds& kinds, Budget& budget);

} // namespace alcove::formats::rdf
