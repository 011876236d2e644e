#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string>

namespace alcove::formats {

// Both take the knowledge base of an `OwlDocument`.
std::string writeFunctional(const KnowledgeBase& kb, Budget& budget);
std::string writeOwlXml(const KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats
