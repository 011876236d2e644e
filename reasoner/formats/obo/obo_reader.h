#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string_view>

namespace alcove::formats {

/// Reads OBO 1.2 and 1.4. Throws `ReadError`.
void readObo(std::string_view text, KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats
