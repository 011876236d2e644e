#pragma once

#include "reasoner/formats/imports/import_dependencies.h"
#include "reasoner/formats/imports/merge.h"
#include "reasoner/formats/source.h"

#include <deque>

namespace alcove::formats {

/// All that a document imports, directly or not, each file once.
class ImportClosure {
public:
    /// Without a cache, nothing is kept for a later load.
    ImportClosure(const std::filesystem::path& rootPath, ImportCache* cache, Budget& budget);

    /// Finds the files and starts to read them. Adds the kinds that they give their names.
    void discover(const KnowledgeBase& root, EntityKinds& kinds);
    [[nodiscard]] bool needsKinds() const;
    /// Finishes the files and appends them to the root, with a warning on each import that failed.
    void appendTo(KnowledgeBase& root, const EntityKinds& known, Labels& taken);
    /// Lets the root use the prefixes of its imports, where it has none of its own.
    void lendPrefixesTo(KnowledgeBase& root) const;
    /// Of each imported file, from before it was read.
    [[nodiscard]] std::vector<FileStamp> stamps() const;

private:
    struct Target {
        ImportLocation location;
        std::optional<std::size_t> position; ///< In `files_`, unless the import was not found.
    };
    struct File {
        std::filesystem::path path;
        FileStamp stamp;
        std::vector<Import> imports;
        std::vector<Target> targets; ///< One for each import.
        // A file is either being read, or is done.
        TextFile text;
        std::unique_ptr<Source> source;
        EntityKinds kinds;
        std::shared_ptr<const ImportedFile> done;
    };

    Target resolve(const std::string& iri, const std::filesystem::path& from);
    void noteIris(const KnowledgeBase& kb, std::size_t position);
    void open(const std::filesystem::path& path);
    void startReading(File& file);
    void finish(File& file, const EntityKinds& known);
    void reportFailures(KnowledgeBase& root);

    ImportCache ownCache_;
    ImportCache* cache_;
    Budget& budget_;
    ImportLocator locator_;
    /// The root comes first, so that a position is also a source's number.
    std::deque<File> files_;
    std::map<std::filesystem::path, std::size_t> positions_;
    /// By the essence of each ontology IRI and version IRI, the first file that states it.
    std::map<std::string, std::size_t, std::less<>> ontologies_;
    ImportDependencies dependencies_;
};

} // namespace alcove::formats
