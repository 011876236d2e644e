#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <vector>

namespace alcove::formats {

struct Undeclared {
    Term entity{};
    Span firstUse;
};

/// The entities of source 0 that no source declares and that are not built in, in the order of first use.
std::vector<Undeclared> undeclaredEntities(const KnowledgeBase& kb);

/// One warning for each kind of entity. Individuals need no declaration.
void reportUndeclaredEntities(KnowledgeBase& kb);

} // namespace alcove::formats
