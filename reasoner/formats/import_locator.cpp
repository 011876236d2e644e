#include "reasoner/formats/import_locator.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/gzip.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/source.h"

#include <fstream>

namespace alcove::formats {
namespace {

/// How much of a neighbouring file is read to learn which ontology it is.
constexpr std::size_t kHeadSize = 1U << 16U;

std::string_view essenceOf(std::string_view iri) {
    while (iri.ends_with('#') || iri.ends_with('/'))
        iri.remove_suffix(1);
    return iri.substr(iri.starts_with("https:") ? 5 : iri.starts_with("http:") ? 4 : 0);
}

bool isRegularFile(const std::filesystem::path& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored);
}

std::string bareNameOf(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    return lowerCase(name.substr(0, name.find('.')));
}

std::string headOf(const std::filesystem::path& path, Budget& budget) {
    std::string bytes(kHeadSize, '\0');
    bytes.resize(std::ifstream(path, std::ios::binary).read(bytes.data(), kHeadSize).gcount());
    if (isGzipped(bytes)) {
        bytes = gunzip(bytes, budget).bytes;
        bytes.resize(std::min(bytes.size(), kHeadSize));
    }
    // Cut between two characters, whatever the encoding.
    while (bytes.size() % 4 == 0 && bytes.size() > kHeadSize / 2 && !isAscii(bytes.back()))
        bytes.resize(bytes.size() - 4);
    return bytes;
}

} // namespace

bool namesOntology(std::string_view import, const OntologyIris& iris) {
    const std::string_view wanted = essenceOf(import);
    return !wanted.empty() && (wanted == essenceOf(iris.ontology) || wanted == essenceOf(iris.version));
}

const Catalog& ImportLocator::catalogOf(const std::filesystem::path& folder) {
    return catalogs_.try_emplace(folder, folder, budget_).first->second;
}

std::filesystem::path ImportLocator::byCatalog(std::string_view iri, const std::filesystem::path& folder) {
    for (const std::filesystem::path& path : catalogOf(folder).lookUp(iri))
        if (isRegularFile(path))
            return path;
    return {};
}

std::filesystem::path ImportLocator::byPath(std::string_view iri, const std::filesystem::path& folder) {
    // People type a file's name as it is, per cent signs and colons included.
    for (const std::filesystem::path& path : {pathOf(iri, folder), (folder / iri).lexically_normal()})
        if (isRegularFile(path))
            return path;
    return {};
}

std::filesystem::path ImportLocator::byContent(std::string_view iri, const std::filesystem::path& folder) {
    const std::string name = bareNameOf(percentDecoded(essenceOf(iri)));
    std::vector<std::pair<bool, std::filesystem::path>> candidates;
    std::error_code error;
    for (std::filesystem::directory_iterator at(folder, error); !error && at != end(at);
         at.increment(error)) {
        budget_.poll();
        const bool otherName = bareNameOf(at->path()) != name;
        const bool ontology = formatFromExtension(at->path()) || at->path().extension() == ".xml";
        if ((ontology || (!otherName && !at->path().has_extension())) && isRegularFile(at->path()))
            candidates.emplace_back(otherName, at->path());
    }
    std::ranges::sort(candidates);
    for (const auto& [otherName, path] : candidates) {
        const std::shared_ptr<const OntologyIris> iris = irisOf(path, !otherName);
        // A file that names no ontology is taken at its own name.
        if (namesOntology(iri, *iris) ||
            (iris->ontology.empty() && iri.ends_with("/" + path.filename().string())))
            return path;
    }
    return {};
}

std::shared_ptr<const OntologyIris> ImportLocator::irisOf(const std::filesystem::path& path, bool wholeFile) {
    const FileStamp stamp = stampOf(path);
    const std::filesystem::path key = wholeFile ? path : path / "head";
    if (std::shared_ptr<const OntologyIris> known = cache_.iris.find(key, stamp))
        return known;
    const TextFile file =
        wholeFile ? readTextFile(path, budget_) : decodeBytes(headOf(path, budget_), path, budget_);
    Source source(file.text, file.format, path, std::make_shared<Terms>());
    source.start(budget_);
    auto iris =
        std::make_shared<const OntologyIris>(OntologyIris{source.kb.ontologyIri, source.kb.versionIri});
    cache_.iris.store(key, stamp, iris);
    return iris;
}

} // namespace alcove::formats
