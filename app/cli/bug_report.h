#pragma once

#include "reasoner/explain/roots.h"

#include <string>

namespace alcove::cli {

/// Markdown on why names are unsatisfiable: each root with a justification, and what follows from it.
std::string reportUnsatisfiable(const KnowledgeBase& kb, std::span<const Unsatisfiability> problems);

std::string reportInconsistency(const KnowledgeBase& kb, const Justification& justification);

} // namespace alcove::cli
