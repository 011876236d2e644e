#pragma once

#include "reasoner/formats/imports/import_cache.h"

#include <set>

namespace alcove::formats {

/// An ontology's IRI without what makes no difference to an import: a final '#' or '/', and http or https.
std::string_view essenceOf(std::string_view iri);
/// Whether an import names the ontology, by its IRI or its version IRI.
bool namesOntology(std::string_view import, const OntologyIris& iris);

/// Tells which ontology a file is, and notes each path that is looked at.
struct FileProbe {
    ImportCache::Files& cache;
    Budget& budget;
    StampLog log;

    /// Reads only the start of the file, unless it is told otherwise.
    std::shared_ptr<const OntologyIris> irisOf(const std::filesystem::path& path, bool wholeFile = false);
};

/// The ontologies in a folder and below it. Each level of sub-folders is listed when it is first needed, and
/// each file is looked into once. The walk has bounds, so that a huge tree costs little.
class FolderIndex {
public:
    FolderIndex(std::filesystem::path folder, FileProbe& probe);

    /// Among the folder's own files. An empty path if there is none.
    std::filesystem::path findBeside(std::string_view iri);
    /// The files that state the IRI in the nearest sub-folders that have any, the likeliest first.
    std::vector<std::filesystem::path> findBelow(std::string_view iri);

private:
    using Files = std::map<std::string, std::vector<std::filesystem::path>, std::less<>>;
    struct Level {
        Files byName; ///< By the name up to its first dot, in lower case.
        std::optional<Files> byIri;
    };

    bool listNextLevel();
    void list(const std::filesystem::path& folder, Level& level);
    const Files& irisOn(std::size_t depth);
    std::vector<std::filesystem::path> findOn(std::size_t depth, std::string_view iri);

    FileProbe& probe_;
    std::vector<Level> levels_;
    std::vector<std::filesystem::path> unlisted_;
    /// Device and inode, so that a loop of links ends.
    std::set<std::pair<std::uint64_t, std::uint64_t>> visited_;
    std::size_t mostDepth_;
    std::size_t entriesBelow_ = 0;
    std::size_t bytesBelow_ = 0;
};

} // namespace alcove::formats
