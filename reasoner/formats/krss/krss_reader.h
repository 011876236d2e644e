#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string_view>

namespace alcove::formats {

/// Reads KRSS, with the additions of FaCT and RACER that stay within OWL 2. Spans hold only offsets.
/// Throws `ReadError` at the first fault.
void readKrss(std::string_view text, KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats
