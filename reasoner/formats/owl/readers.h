#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string_view>

namespace alcove::formats {

// Both throw `ReadError`.
void readFunctional(std::string_view text, KnowledgeBase& kb, Budget& budget);
void readOwlXml(std::string_view text, KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats
