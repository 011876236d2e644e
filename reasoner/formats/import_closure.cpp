#include "reasoner/formats/import_closure.h"

#include "reasoner/kb/vocabulary.h"

namespace alcove::formats {
namespace {

constexpr MessageType kBrokenImport = messageType("broken-import", "the imported file %1 has errors");

std::filesystem::path identityOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
}

std::filesystem::path folderOf(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// OWL 1 files import the languages that they are written in.
bool isLanguageIri(std::string_view iri) {
    return namesOntology(iri, {std::string(iri::kOwl), std::string(iri::kRdfs)}) ||
           namesOntology(iri, {std::string(iri::kRdf)});
}

std::vector<std::pair<Term, KindSet>> assumptionsOf(const Terms& terms, const EntityKinds& known) {
    std::vector<std::pair<Term, KindSet>> assumed;
    for (std::uint32_t index = 0; index < terms.size(); ++index)
        if (isEntity(terms.kind(Term{index})))
            assumed.emplace_back(Term{index}, known.of(terms.text(Term{index})));
    return assumed;
}

bool stillHolds(const ImportedFile& file, const EntityKinds& known) {
    return std::ranges::all_of(file.assumedKinds, [&](const auto& assumed) {
        return known.of(file.kb.terms->text(assumed.first)) == assumed.second;
    });
}

} // namespace

ImportClosure::ImportClosure(const std::filesystem::path& rootPath, ImportCache* cache, Budget& budget)
    : cache_(cache), budget_(budget), locator_((cache ? *cache : ownCache_).files(), budget) {
    files_.emplace_back().path = rootPath;
}

void ImportClosure::discover(const KnowledgeBase& root, EntityKinds& kinds) {
    if (root.imports.empty())
        return;
    files_.front().iris = {root.ontologyIri, root.versionIri};
    files_.front().imports = root.imports;
    positions_.emplace(identityOf(files_.front().path), 0);
    // Resolving an import may add a file.
    for (std::size_t next = 0; next < files_.size();) {
        File& file = files_[next++];
        for (const Import& import : file.imports)
            file.targets.push_back(resolve(import.iri, file.path));
        kinds.add(file.done ? file.done->kinds : file.kinds);
    }
    // A .dl file declares little, so what it says of its names is known only once it is finished.
    for (std::size_t at = files_.size() - 1; at > 0; --at) {
        File& file = files_[at];
        if ((file.done ? file.done->format : file.source->format()) != Format::Dl)
            continue;
        finish(file, kinds);
        kinds.addUsedIn(file.done->kb);
    }
}

std::optional<std::size_t> ImportClosure::resolve(const std::string& iri, const std::filesystem::path& from) {
    if (isLanguageIri(iri))
        return 0;
    const std::filesystem::path& rootPath = files_.front().path;
    std::filesystem::path path = rootPath.empty() ? "" : locator_.byCatalog(iri, folderOf(rootPath));
    if (path.empty() && !from.empty())
        path = locator_.byCatalog(iri, folderOf(from));
    if (path.empty())
        path = ImportLocator::byPath(iri, from.parent_path());
    // The document at hand is the ontology that it names, even where the catalog knows another copy.
    for (std::size_t at = 0; at < (path.empty() ? files_.size() : 1); ++at)
        if (namesOntology(iri, files_[at].iris))
            return at;
    if (path.empty() && !from.empty())
        path = locator_.byContent(iri, folderOf(from));
    if (path.empty() && !rootPath.empty() && folderOf(rootPath) != folderOf(from))
        path = locator_.byContent(iri, folderOf(rootPath));
    if (path.empty())
        return std::nullopt;
    const auto [position, isNew] = positions_.emplace(identityOf(path), files_.size());
    if (isNew)
        open(path);
    return position->second;
}

void ImportClosure::open(const std::filesystem::path& path) {
    File& file = files_.emplace_back();
    file.path = path;
    file.stamp = stampOf(path);
    file.done = cache_ ? cache_->files().imported.find(identityOf(path), file.stamp) : nullptr;
    if (!file.done)
        startReading(file);
    const KnowledgeBase& kb = file.done ? file.done->kb : file.source->kb;
    file.iris = {kb.ontologyIri, kb.versionIri};
    file.imports = kb.imports;
}

void ImportClosure::startReading(File& file) {
    file.done = nullptr;
    file.text = readTextFile(file.path, budget_);
    const Format format = hasErrors(file.text.diagnostics) ? Format::Dl : file.text.format;
    file.source = std::make_unique<Source>(file.text.text, format, file.path, std::make_shared<Terms>());
    file.source->start(budget_);
    file.source->addKindsTo(file.kinds);
}

bool ImportClosure::needsKinds() const {
    return std::ranges::any_of(files_, [](const File& file) {
        return file.source ? file.source->needsKinds() : file.done && !file.done->assumedKinds.empty();
    });
}

void ImportClosure::finish(File& file, const EntityKinds& known) {
    if (file.done && stillHolds(*file.done, known))
        return;
    if (file.done)
        startReading(file);
    file.source->finish(known, budget_);
    auto done = std::make_shared<ImportedFile>(
        ImportedFile{std::move(file.source->kb), file.source->format(), std::move(file.kinds)});
    done->kb.diagnostics.insert(done->kb.diagnostics.begin(), file.text.diagnostics.begin(),
                                file.text.diagnostics.end());
    if (cache_) {
        if (file.source->needsKinds())
            done->assumedKinds = assumptionsOf(*done->kb.terms, known);
        cache_->files().imported.store(identityOf(file.path), file.stamp, done);
    }
    file.done = std::move(done);
    file.source.reset();
    file.text = {};
}

void ImportClosure::appendTo(KnowledgeBase& root, const EntityKinds& known, Labels& taken) {
    if (files_.size() > 1)
        addLabelsOf(root, taken);
    for (std::size_t at = 1; at < files_.size(); ++at) {
        File& file = files_[at];
        if (!file.done || file.done->format != Format::Dl)
            finish(file, known);
        appendSource(root, file.done->kb, file.path.string(), taken, budget_);
    }
    for (std::uint32_t source = 0; source < files_.size(); ++source)
        reportFailures(root, source, source == 0 ? root.imports : files_[source].done->kb.imports);
}

std::vector<FileStamp> ImportClosure::stamps() const {
    std::vector<FileStamp> all;
    for (std::size_t at = 1; at < files_.size(); ++at)
        all.push_back(files_[at].stamp);
    return all;
}

void ImportClosure::reportFailures(KnowledgeBase& root, std::uint32_t source,
                                   std::span<const Import> imports) {
    const File& file = files_[source];
    for (std::size_t at = 0; at < std::min(imports.size(), file.targets.size()); ++at) {
        Span span = imports[at].span;
        span.source = source;
        if (const std::optional<std::size_t> target = file.targets[at]; !target) {
            root.diagnostics.push_back({Severity::Warning, span, {kMissingImport, {imports[at].iri}}, true});
            if (const std::optional<Message>& error = locator_.catalogOf(folderOf(file.path)).error();
                error && !file.path.empty())
                root.diagnostics.push_back({Severity::Note, span, *error});
        } else if (*target != 0 && hasErrors(files_[*target].done->kb.diagnostics)) {
            root.diagnostics.push_back(
                {Severity::Warning, span, {kBrokenImport, {files_[*target].path.string()}}, true});
        }
    }
}

} // namespace alcove::formats
