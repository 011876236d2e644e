#pragma once

#include "reasoner/formats/imports/import_locator.h"

namespace alcove::formats {

/// What on the disk decided which axioms a document imports.
struct ImportDependencies {
    struct Search {
        std::string iri;
        std::filesystem::path importer;
        bool exhaustive = false; ///< Whether it went beyond `ImportLocator::lookUp`.
        ImportLocation result;
    };

    std::filesystem::path root;
    std::vector<Search> searches;
    StampLog read;     ///< The imported files.
    StampLog examined; ///< Catalogs, folders, and files that might have been the import.
    std::size_t catalogErrors = 0;
};

/// Those of a knowledge base that was loaded with this cache. Null if it has no imports.
std::shared_ptr<const ImportDependencies> dependenciesOf(const KnowledgeBase& kb, ImportCache& cache);

/// Null if loading again would give other imports or other warnings about them. Otherwise the dependencies
/// as they are now. Reads no imported file.
std::shared_ptr<const ImportDependencies> revalidate(const std::shared_ptr<const ImportDependencies>& known,
                                                     ImportCache& cache, Budget& budget);

/// The existing files and folders in which a change of the dependencies would show, the likeliest first.
std::vector<std::string> pathsToWatch(const ImportDependencies& dependencies);

} // namespace alcove::formats
