#pragma once

#include "reasoner/kb/knowledge_base.h"
#include "reasoner/services/hierarchy.h"

namespace alcove {

// Results as axioms, for writing them out. An inconsistent knowledge base gives ⊤ ⊑ ⊥ alone.

/// The equivalences and the direct inclusions.
std::vector<Axiom> hierarchyAxioms(Terms& terms, const Hierarchy& hierarchy);
/// An assertion for each name of each direct type.
std::vector<Axiom> typeAxioms(Terms& terms, const Hierarchy& hierarchy, const Realisation& realisation);
std::vector<Axiom> linkAxioms(Terms& terms, const InferredLinks& links);

} // namespace alcove
