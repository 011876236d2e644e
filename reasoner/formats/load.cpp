#include "reasoner/formats/load.h"

#include "reasoner/formats/declarations.h"
#include "reasoner/formats/imports/import_closure.h"
#include "reasoner/formats/imports/import_report.h"
#include "reasoner/syntax/advice/doubtful_text.h"

namespace alcove {
namespace {

constexpr MessageType kEmptyFile = messageType("empty-file", "the file is empty");

/// What a document is read against, apart from its imports.
struct LoadContext {
    EntityKinds kinds;
    formats::Labels labels;
    dl::NameUses* uses = nullptr; ///< Filled for a .dl text.
    std::vector<formats::FileStamp>* stamps = nullptr;
};

KnowledgeBase loadDocument(std::string_view text, Format format, const std::filesystem::path& path,
                           Budget& budget, const LoadOptions& options, LoadContext context = {}) {
    // Labels are changed in the copying, so a document whose own may be taken needs a store of its own first.
    const bool inPlace = options.terms && context.labels.empty();
    formats::Source root(text, format, path, inPlace ? options.terms : std::make_shared<Terms>());
    formats::ImportClosure imports(path, options.cache, budget);
    const auto discover = [&]() -> const EntityKinds& {
        if (options.followImports)
            imports.discover(root.kb, context.kinds);
        return context.kinds;
    };
    if (format == Format::Dl) {
        root.readDl(discover, budget, context.uses);
    } else {
        root.start(budget);
        discover();
    }
    if (imports.needsKinds() || format == Format::Manchester)
        root.addKindsTo(context.kinds);
    root.finish(context.kinds, budget);

    KnowledgeBase kb = std::move(root.kb);
    kb.sources = {path.string()};
    if (options.terms && !inPlace)
        formats::moveToStore(kb, options.terms, context.labels, budget);
    imports.appendTo(kb, context.kinds, context.labels);
    if (format == Format::Dl && !kb.imports.empty())
        dl::renewWarnings(text, kb, budget);
    // In .dl text a further prefix could change how `a:C` reads.
    if (format != Format::Dl)
        imports.lendPrefixesTo(kb);
    if (context.stamps != nullptr)
        *context.stamps = imports.stamps();
    return kb;
}

KnowledgeBase loadDecoded(const TextFile& file, const std::filesystem::path& path, Budget& budget,
                          const LoadOptions& options, LoadContext context) {
    KnowledgeBase kb{options.terms ? options.terms : std::make_shared<Terms>(), {path.string()}};
    if (!hasErrors(file.diagnostics))
        kb = loadDocument(file.text, file.format, path, budget, options, std::move(context));
    kb.diagnostics.insert(kb.diagnostics.begin(), file.diagnostics.begin(), file.diagnostics.end());
    return kb;
}

/// Names that a missing import may declare are not held against the document.
bool expectsDeclarations(const KnowledgeBase& kb, Format format, const LoadOptions& options) {
    return format != Format::Dl && format != Format::Krss && format != Format::Obo &&
           (options.followImports || kb.imports.empty()) && !formats::lacksAnImport(kb);
}

} // namespace

ImportCache::ImportCache() : files_(std::make_unique<Files>()) {}

ImportCache::~ImportCache() = default;

KnowledgeBase loadFile(const std::filesystem::path& path, Budget& budget, const LoadOptions& options) {
    return loadText(readTextFile(path, budget), path, budget, options);
}

KnowledgeBase loadText(const TextFile& file, const std::filesystem::path& path, Budget& budget,
                       const LoadOptions& options) {
    KnowledgeBase kb = loadDecoded(file, path, budget, options, {});
    if (file.text.empty() && file.format != Format::Dl && kb.diagnostics.empty())
        kb.diagnostics.push_back({Severity::Warning, {}, {kEmptyFile}});
    if (expectsDeclarations(kb, file.format, options))
        formats::reportUndeclaredEntities(kb);
    return kb;
}

KnowledgeBase loadDlText(std::string_view text, const std::filesystem::path& path, Budget& budget,
                         const LoadOptions& options) {
    return loadDocument(text, Format::Dl, path, budget, options);
}

KnowledgeBase formats::loadDlWithUses(std::string_view text, const std::filesystem::path& path,
                                      Budget& budget, const LoadOptions& options, dl::NameUses& uses,
                                      std::vector<FileStamp>& stamps) {
    return loadDocument(text, Format::Dl, path, budget, options, {.uses = &uses, .stamps = &stamps});
}

KnowledgeBase loadConclusion(const std::filesystem::path& path, const KnowledgeBase& premise,
                             Budget& budget) {
    LoadContext context;
    context.kinds.addUsedIn(premise);
    formats::addLabelsOf(premise, context.labels);
    return loadDecoded(readTextFile(path, budget), path, budget, {.terms = premise.terms},
                       std::move(context));
}

} // namespace alcove
