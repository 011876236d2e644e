#pragma once

#include "reasoner/formats/load.h"

namespace alcove {

/// One state of a .dl text that is being edited, with what it takes to read the next state quickly.
/// It never changes, so threads share it freely.
class DlRevision {
public:
    /// Gives the knowledge base that `loadDlText` would, with the `remarks` about the file at `path` that the
    /// text does not make itself. Given an earlier revision with the same path, it reads only the changed
    /// statements where it can, and keeps the terms, unless a name changes its kind or too many have fallen
    /// out of use. Throws `Interrupted` when the budget ends.
    DlRevision(std::string text, const std::filesystem::path& path, const DlRevision* earlier, Budget& budget,
               ImportCache* cache = nullptr, std::span<const Diagnostic> remarks = {});
    /// The same, for a text whose memory the caller wants to use again once the revision is gone.
    DlRevision(std::shared_ptr<const std::string> text, const std::filesystem::path& path,
               const DlRevision* earlier, Budget& budget, ImportCache* cache = nullptr,
               std::span<const Diagnostic> remarks = {});
    ~DlRevision();

    [[nodiscard]] const std::shared_ptr<const KnowledgeBase>& knowledgeBase() const { return kb_; }
    /// How much of the text was parsed.
    [[nodiscard]] std::size_t bytesRead() const { return bytesRead_; }

private:
    struct Memory;

    std::optional<KnowledgeBase> readChange(const DlRevision& earlier, Budget& budget);
    KnowledgeBase readAll(const std::filesystem::path& path, const LoadOptions& options, Budget& budget);

    std::unique_ptr<Memory> memory_;
    std::shared_ptr<const KnowledgeBase> kb_;
    std::size_t bytesRead_ = 0;
};

} // namespace alcove
