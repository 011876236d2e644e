#include "reasoner/formats/imports/import_closure.h"

#include "reasoner/formats/imports/import_report.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/print/prefix_choice.h"

namespace alcove::formats {
namespace {

std::filesystem::path identityOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::weakly_canonical(std::filesystem::absolute(path, ignored), ignored);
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
    : cache_(cache), budget_(budget),
      locator_(rootPath, (cache ? *cache : ownCache_).files(), budget), dependencies_{rootPath} {
    files_.emplace_back().path = rootPath;
}

void ImportClosure::discover(const KnowledgeBase& root, EntityKinds& kinds) {
    if (root.imports.empty())
        return;
    noteIris(root, 0);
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

void ImportClosure::noteIris(const KnowledgeBase& kb, std::size_t position) {
    for (const std::string_view iri : {essenceOf(kb.ontologyIri), essenceOf(kb.versionIri)})
        if (!iri.empty())
            ontologies_.emplace(iri, position);
}

ImportClosure::Target ImportClosure::resolve(const std::string& iri, const std::filesystem::path& from) {
    budget_.poll();
    const auto known = ontologies_.find(essenceOf(iri));
    const bool isKnown = known != ontologies_.end();
    // The document at hand is the ontology that it names, even where the catalog knows another copy.
    if (isLanguageIri(iri) || (isKnown && known->second == 0))
        return {{}, 0};
    ImportLocation location = locator_.lookUp(iri, from);
    if (location.path.empty() && !isKnown)
        locator_.search(iri, from, location);
    dependencies_.searches.push_back({iri, from, !isKnown, location});
    if (location.path.empty())
        return {std::move(location), isKnown ? std::optional(known->second) : std::nullopt};
    const auto [position, isNew] = positions_.emplace(identityOf(location.path), files_.size());
    if (isNew)
        open(location.path);
    return {std::move(location), position->second};
}

void ImportClosure::open(const std::filesystem::path& path) {
    File& file = files_.emplace_back();
    file.path = path;
    file.stamp = dependencies_.read.look(path);
    file.done = cache_ ? cache_->files().imported.find(identityOf(path), file.stamp) : nullptr;
    if (!file.done)
        startReading(file);
    const KnowledgeBase& kb = file.done ? file.done->kb : file.source->kb;
    noteIris(kb, files_.size() - 1);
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
    reportFailures(root);
    if (cache_ && !files_.front().imports.empty()) {
        dependencies_.catalogErrors = locator_.catalogErrors().size();
        dependencies_.examined = std::move(locator_.log());
        cache_->files().dependencies.store(root,
                                           std::make_shared<ImportDependencies>(std::move(dependencies_)));
    }
}

void ImportClosure::lendPrefixesTo(KnowledgeBase& root) const {
    std::vector<const Prefixes*> offered;
    for (std::size_t at = 1; at < files_.size(); ++at)
        offered.push_back(&files_[at].done->kb.prefixes);
    if (!offered.empty())
        root.prefixes = withImportedPrefixes(root, offered);
}

std::vector<FileStamp> ImportClosure::stamps() const {
    std::vector<FileStamp> all;
    for (std::size_t at = 1; at < files_.size(); ++at)
        all.push_back(files_[at].stamp);
    return all;
}

void ImportClosure::reportFailures(KnowledgeBase& root) {
    ImportReport report(root.diagnostics);
    for (std::uint32_t source = 0; source < files_.size(); ++source) {
        const File& file = files_[source];
        const std::vector<Import>& imports = source == 0 ? root.imports : file.done->kb.imports;
        for (std::size_t at = 0; at < std::min(imports.size(), file.targets.size()); ++at) {
            Import import = imports[at];
            import.span.source = source;
            const Target& target = file.targets[at];
            if (const std::optional<std::size_t> position = target.position; !position)
                report.addMissing(import, file.path, target.location);
            else if (!target.location.path.empty())
                report.addFound(import, target.location,
                                *position != 0 && hasErrors(files_[*position].done->kb.diagnostics));
        }
    }
    report.addCatalogErrors(locator_.catalogErrors());
    // The import that is lacking may well tell these kinds.
    if (lacksAnImport(root))
        std::erase_if(root.diagnostics,
                      [](const Diagnostic& d) { return d.message.code() == dl::kGuessedKind.code; });
}

} // namespace alcove::formats
