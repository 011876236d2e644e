#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

namespace alcove {

/// Whether an answer is unknown only for what could not be read or decided, so that it has a sure one as
/// loaded.
bool isForWantOfAxioms(const Message& reason);

/// The axioms that the reasoner takes, with no trace of the others, for the services that have no option to
/// set those aside. Every axiom keeps its index: one that is left out becomes a declaration, which says
/// nothing.
std::shared_ptr<const KnowledgeBase> loadedPartOf(const KnowledgeBase& kb, Budget& budget);

} // namespace alcove
