#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <filesystem>

// A relative import is a path from the document's folder, so it changes when the document is written to
// another. `kb.sources.front()` is where the document was.
namespace alcove::formats {

/// The document's imports as a file at `destination` must write them. Nothing if they stay as they are.
std::optional<std::vector<Import>> rebasedImports(const KnowledgeBase& kb,
                                                  const std::filesystem::path& destination);

/// The .dl text that `kb` was read from, with only those import statements changed.
std::string rebasedDlText(std::string_view text, const KnowledgeBase& kb,
                          const std::filesystem::path& destination);

/// Whether the document imports that file, directly or not, under whatever name.
bool importsFile(const KnowledgeBase& kb, const std::filesystem::path& file);

} // namespace alcove::formats
