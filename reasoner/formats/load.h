#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/text_file.h"
#include "reasoner/kb/knowledge_base.h"

#include <filesystem>
#include <memory>
#include <string_view>

namespace alcove {

/// The warning on the line of an import that was not found. Its first argument is `Import::iri`.
/// Where a catalog has an entry for it, the second is the path or the address that the entry gives.
inline constexpr MessageType kMissingImport =
    messageType("missing-import", "the import %1 was not found on this computer, so its axioms are left out");

/// Keeps imported files as they were read, until they change on disk. Threads may share one.
class ImportCache {
public:
    ImportCache();
    ~ImportCache();

    struct Files;
    [[nodiscard]] Files& files() { return *files_; }

private:
    std::unique_ptr<Files> files_;
};

struct LoadOptions {
    /// The store to add to, where ids are to be compared with those of an earlier load.
    std::shared_ptr<Terms> terms;
    ImportCache* cache = nullptr;
    bool followImports = true;
};

// Every problem, an unreadable file included, is a diagnostic of the result.
// A faulty .dl statement is skipped. A file in another format yields no axioms after an error.
// These functions throw only `Interrupted`, when the budget ends.

/// Reads a file in any known format and encoding, with its imports.
KnowledgeBase loadFile(const std::filesystem::path& path, Budget& budget, const LoadOptions& options = {});

/// Goes on from `readTextFile`, whose diagnostics it takes over.
KnowledgeBase loadText(const TextFile& file, const std::filesystem::path& path, Budget& budget,
                       const LoadOptions& options = {});

/// Reads an editor's .dl text, with its imports. `path` is where the text belongs, and may be empty.
KnowledgeBase loadDlText(std::string_view text, const std::filesystem::path& path, Budget& budget,
                         const LoadOptions& options = {});

/// Reads a file that speaks about `premise`: into its store, and knowing the kinds of its names.
/// The anonymous individuals of the two stay apart.
KnowledgeBase loadConclusion(const std::filesystem::path& path, const KnowledgeBase& premise, Budget& budget);

} // namespace alcove
