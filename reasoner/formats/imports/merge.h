#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <absl/container/flat_hash_set.h>

#include <string>

namespace alcove::formats {

/// The labels of anonymous individuals that are taken.
using Labels = absl::flat_hash_set<std::string>;

void addLabelsOf(const KnowledgeBase& kb, Labels& labels);

// Both of these give anonymous individuals labels that are not taken, and then take them.

/// Appends the axioms and diagnostics of a file as a further source of `kb`.
void appendSource(KnowledgeBase& kb, const KnowledgeBase& file, const std::string& path, Labels& taken,
                  Budget& budget);

/// Moves a document into another store.
void moveToStore(KnowledgeBase& kb, const std::shared_ptr<Terms>& terms, Labels& taken, Budget& budget);

} // namespace alcove::formats
