#include "reasoner/formats/imports/import_report.h"

#include "reasoner/formats/iris.h"

namespace alcove::formats {
namespace {

constexpr MessageType kMissingDespiteCatalog = messageType(
    "missing-import",
    "the import %1 was not found on this computer, so its axioms are left out; the catalog %3 places it at %2");
constexpr MessageType kBrokenImport = messageType("broken-import", "the imported file %1 has errors");
constexpr MessageType kDeadCatalogEntry = messageType(
    "dead-catalog-entry", "the catalog %3 places the import %1 at %2, where there is no file; %4 is used");
constexpr MessageType kAmbiguousImport =
    messageType("ambiguous-import",
                "both %2 and %3 are the ontology %1; the first is used, unless a catalog says otherwise");

} // namespace

bool isAboutImports(const Diagnostic& diagnostic) {
    const std::string_view code = diagnostic.message.code();
    return code == kMissingImport.code || code == kBrokenImport.code || code == kDeadCatalogEntry.code ||
           code == kAmbiguousImport.code || code == kBadCatalog.code;
}

bool lacksAnImport(const KnowledgeBase& kb) {
    return std::ranges::any_of(kb.diagnostics,
                               [](const Diagnostic& d) { return d.leavesOut && isAboutImports(d); });
}

std::filesystem::path documentToNoteBeside(const KnowledgeBase& kb, const Diagnostic& missing) {
    return kb.sources[hasScheme(missing.message.arguments.front().text) ? 0 : missing.span.source];
}

void ImportReport::add(const std::string& subject, Span span, Message message, bool leavesOut) {
    if (told_.emplace(message.code(), subject).second)
        diagnostics_.push_back({Severity::Warning, span, std::move(message), leavesOut});
}

void ImportReport::addMissing(const Import& import, const std::filesystem::path& importer,
                              const ImportLocation& location) {
    firstMissing_ = firstMissing_.value_or(import.span);
    // A relative path means another file in each folder.
    const std::filesystem::path path = pathOf(import.iri, importer.parent_path());
    const std::optional<ImportLocation::DeadEntry>& dead = location.deadEntry;
    add(path.empty() ? std::string(essenceOf(import.iri)) : fileIriOf(path), import.span,
        dead ? Message{kMissingDespiteCatalog, {import.iri, dead->target, dead->catalog.string()}}
             : Message{kMissingImport, {import.iri}},
        true);
}

void ImportReport::addFound(const Import& import, const ImportLocation& location, bool hasErrors) {
    const std::string path = location.path;
    if (hasErrors)
        add(fileIriOf(path), import.span, {kBrokenImport, {path}}, true);
    // An entry that leads to the web is not dead: the file is a copy of what is there.
    if (const auto& dead = location.deadEntry; dead && !hasScheme(dead->target))
        add(import.iri, import.span,
            {kDeadCatalogEntry, {import.iri, dead->target, dead->catalog.string(), path}}, false);
    if (!location.rival.empty())
        add(import.iri, import.span, {kAmbiguousImport, {import.iri, path, location.rival.string()}}, false);
}

void ImportReport::addCatalogErrors(const std::vector<Message>& errors) {
    if (firstMissing_)
        for (const Message& error : errors)
            diagnostics_.push_back({Severity::Note, *firstMissing_, error});
}

} // namespace alcove::formats
