#pragma once

#include "reasoner/formats/imports/import_locator.h"

namespace alcove::formats {

/// Whether a diagnostic tells how the search for an import went, and not what a file says.
bool isAboutImports(const Diagnostic& diagnostic);
/// Whether an import is missing or has errors, so that it may be what declares an unknown name.
bool lacksAnImport(const KnowledgeBase& kb);
/// The document whose catalog is to say where a missing import lies: the opened one, or for a relative path,
/// which means another file in each folder, the one that imports it.
std::filesystem::path documentToNoteBeside(const KnowledgeBase& kb, const Diagnostic& missing);

/// Words what went wrong with imports. Each fault is told once, however many files share it.
class ImportReport {
public:
    explicit ImportReport(std::vector<Diagnostic>& diagnostics) : diagnostics_(diagnostics) {}

    void addMissing(const Import& import, const std::filesystem::path& importer,
                    const ImportLocation& location);
    void addFound(const Import& import, const ImportLocation& location, bool hasErrors);
    /// Of use only where something is missing.
    void addCatalogErrors(const std::vector<Message>& errors);

private:
    void add(const std::string& subject, Span span, Message message, bool leavesOut);

    std::vector<Diagnostic>& diagnostics_;
    /// Each message's code, and what it is about.
    std::set<std::pair<std::string_view, std::string>> told_;
    std::optional<Span> firstMissing_;
};

} // namespace alcove::formats
