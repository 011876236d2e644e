#pragma once

#include "reasoner/kb/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <filesystem>
#include <string_view>

namespace alcove {

// Every problem, an unreadable file included, is a diagnostic of the result.
// These functions throw only `Interrupted`, when the budget ends.

/// Reads a file in any known format and encoding, with its imports.
KnowledgeBase loadFile(const std::filesystem::path& path, Budget& budget);

/// Reads an editor's .dl text, with its imports. `path` is where the text belongs, and may be empty.
KnowledgeBase loadDlText(std::string_view text, const std::filesystem::path& path, Budget& budget);

} // namespace alcove
