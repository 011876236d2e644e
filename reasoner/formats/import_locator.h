#pragma once

#include "reasoner/formats/catalog.h"
#include "reasoner/formats/import_cache.h"

#include <map>

namespace alcove::formats {

/// Whether an import names the ontology. A final '#' or '/', and http against https, make no difference.
bool namesOntology(std::string_view import, const OntologyIris& iris);

/// Finds the local files that imports stand for. Never uses the network.
class ImportLocator {
public:
    ImportLocator(ImportCache::Files& cache, Budget& budget) : cache_(cache), budget_(budget) {}

    const Catalog& catalogOf(const std::filesystem::path& folder);
    /// By the folder's catalog. These three give an empty path if they find no file.
    std::filesystem::path byCatalog(std::string_view iri, const std::filesystem::path& folder);
    static std::filesystem::path byPath(std::string_view iri, const std::filesystem::path& folder);
    /// By looking into the folder's files for the ontology's IRI.
    std::filesystem::path byContent(std::string_view iri, const std::filesystem::path& folder);

private:
    std::shared_ptr<const OntologyIris> irisOf(const std::filesystem::path& path, bool wholeFile);

    ImportCache::Files& cache_;
    Budget& budget_;
    std::map<std::filesystem::path, Catalog> catalogs_;
};

} // namespace alcove::formats
