#pragma once

#include "reasoner/formats/imports/catalog.h"
#include "reasoner/formats/imports/import_index.h"

namespace alcove::formats {

/// Where the search for an import led.
struct ImportLocation {
    /// A catalog's entry that leads to no file.
    struct DeadEntry {
        std::filesystem::path catalog;
        std::string target; ///< A path, or an address on the web.

        friend bool operator==(const DeadEntry&, const DeadEntry&) = default;
    };

    std::filesystem::path path; ///< Empty if nothing was found.
    std::optional<DeadEntry> deadEntry;
    /// Another file that is as good a choice.
    std::filesystem::path rival;

    friend bool operator==(const ImportLocation&, const ImportLocation&) = default;
};

/// Finds the local files that the imports of a document and of its imports stand for. Never uses the network.
class ImportLocator {
public:
    ImportLocator(std::filesystem::path root, ImportCache::Files& cache, Budget& budget)
        : root_(std::move(root)), probe_{cache, budget} {}

    /// By the catalogs beside the root and the importer, or as a path.
    ImportLocation lookUp(const std::string& iri, const std::filesystem::path& importer);
    /// Goes on where `lookUp` found nothing: through the files of those two folders, the catalogs above them,
    /// and the folders below them.
    void search(const std::string& iri, const std::filesystem::path& importer, ImportLocation& location);

    /// What is wrong with the catalogs that were consulted.
    [[nodiscard]] std::vector<Message> catalogErrors() const;
    /// Each path that was looked at, also in vain.
    [[nodiscard]] StampLog& log() { return probe_.log; }

private:
    using Paths = std::vector<std::filesystem::path>;

    const Catalog& catalogAt(const std::filesystem::path& path);
    FolderIndex& indexOf(const std::filesystem::path& folder);
    [[nodiscard]] Paths foldersFor(const std::filesystem::path& importer) const;
    const Paths& foldersAbove(const std::filesystem::path& folder);
    bool findByCatalog(const std::string& iri, const std::filesystem::path& folder, ImportLocation& location);
    bool findMoved(const std::string& iri, ImportLocation& location);
    bool findBelow(const std::string& iri, const std::filesystem::path& folder, ImportLocation& location);

    std::filesystem::path root_;
    FileProbe probe_;
    std::map<std::string, Catalog> catalogs_;
    std::map<std::string, FolderIndex> indexes_;
    std::map<std::string, Paths> ancestors_;
};

} // namespace alcove::formats
