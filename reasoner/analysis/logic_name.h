#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <string>

namespace alcove {

/// The usual name of the smallest logic that holds the axioms, such as "EL", "ALCHIQ" or "SROIQ(D)".
std::string logicName(const KnowledgeBase& kb);

} // namespace alcove
