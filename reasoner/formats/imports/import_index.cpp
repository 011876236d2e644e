#include "reasoner/formats/imports/import_index.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/io/gzip.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/source.h"

#include <cstdlib>

namespace alcove::formats {
namespace {

/// How much of a file is read to learn which ontology it is.
constexpr std::size_t kHeadSize = 1U << 16U;

// The bounds of a walk. The folder's own files count towards none of them.
constexpr std::size_t kMostFolderDepth = 8;
constexpr std::size_t kMostEntriesOfSubFolder = 5000;
constexpr std::size_t kMostEntriesBelow = 30'000;
constexpr std::size_t kMostBytesBelow = 32U << 20U;

std::string bareNameOf(const std::filesystem::path& path) {
    const std::string name = path.filename().string();
    return lowerCase(name.substr(0, name.find('.')));
}

bool isNamedLikeOntology(const std::filesystem::path& path) {
    return formatFromExtension(path) || (path.extension() == ".xml" && path.stem() != "catalog-v001");
}

bool isSkippedFolder(const std::string& name) {
    return name.starts_with('.') || name == "node_modules" || name == "__pycache__";
}

/// What lies deep in a home folder, or below a folder of the system, has nothing to do with a file there.
std::size_t depthAllowedIn(const std::filesystem::path& folder, const FileStamp& stamp) {
    const auto is = [&](const char* other) {
        const FileStamp found = other == nullptr ? FileStamp() : stampOf(other);
        return found.exists() && found.device == stamp.device && found.inode == stamp.inode;
    };
    if (stamp.isShared() || is("/") || is("/dev") || is("/dev/fd") || folder.native().starts_with("/proc/"))
        return 0;
    return is(std::getenv("HOME")) ? 1 : kMostFolderDepth;
}

std::string headOf(const std::filesystem::path& path, Budget& budget) {
    std::string bytes;
    if (readBytes(path, kHeadSize, bytes, budget))
        return {};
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

std::string_view essenceOf(std::string_view iri) {
    while (iri.ends_with('#') || iri.ends_with('/'))
        iri.remove_suffix(1);
    return iri.substr(iri.starts_with("https:") ? 5 : iri.starts_with("http:") ? 4 : 0);
}

bool namesOntology(std::string_view import, const OntologyIris& iris) {
    const std::string_view wanted = essenceOf(import);
    return !wanted.empty() && (wanted == essenceOf(iris.ontology) || wanted == essenceOf(iris.version));
}

std::shared_ptr<const OntologyIris> FileProbe::irisOf(const std::filesystem::path& path, bool wholeFile) {
    const FileStamp stamp = log.look(path);
    const std::filesystem::path key = wholeFile ? path : path / "head";
    if (std::shared_ptr<const OntologyIris> known = cache.iris.find(key, stamp))
        return known;
    const TextFile file =
        wholeFile ? readTextFile(path, budget) : decodeBytes(headOf(path, budget), path, budget);
    Source source(file.text, file.format, path, std::make_shared<Terms>());
    source.start(budget);
    auto iris =
        std::make_shared<const OntologyIris>(OntologyIris{source.kb.ontologyIri, source.kb.versionIri});
    cache.iris.store(key, stamp, iris);
    return iris;
}

FolderIndex::FolderIndex(std::filesystem::path folder, FileProbe& probe) : probe_(probe) {
    const FileStamp stamp = probe.log.look(folder);
    mostDepth_ = depthAllowedIn(folder, stamp);
    visited_.emplace(stamp.device, stamp.inode);
    unlisted_.push_back(std::move(folder));
    listNextLevel();
}

bool FolderIndex::listNextLevel() {
    if (unlisted_.empty())
        return false;
    Level& level = levels_.emplace_back();
    for (const std::filesystem::path& folder : std::exchange(unlisted_, {}))
        if (levels_.size() == 1 || entriesBelow_ < kMostEntriesBelow)
            list(folder, level);
    return true;
}

void FolderIndex::list(const std::filesystem::path& folder, Level& level) {
    const bool isBelow = levels_.size() > 1;
    probe_.log.look(folder);
    std::vector<std::filesystem::directory_entry> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator at(folder, error); !error && at != end(at);
         at.increment(error)) {
        probe_.budget.poll();
        entriesBelow_ += isBelow ? 1 : 0;
        // A part of a huge folder would make the result depend on the order of its entries.
        if (isBelow && entries.size() == kMostEntriesOfSubFolder)
            return;
        entries.push_back(*at);
    }
    std::ranges::sort(
        entries, {}, [](const auto& entry) -> const auto& { return entry.path().native(); });
    for (const std::filesystem::directory_entry& entry : entries) {
        probe_.budget.poll();
        const std::filesystem::path& path = entry.path();
        if (entry.is_regular_file(error)) {
            if (isNamedLikeOntology(path) || !path.has_extension())
                level.byName[bareNameOf(path)].push_back(path);
        } else if (levels_.size() <= mostDepth_ && !isSkippedFolder(path.filename()) &&
                   entry.is_directory(error)) {
            const FileStamp stamp = stampOf(path);
            if (depthAllowedIn(path, stamp) == kMostFolderDepth &&
                visited_.emplace(stamp.device, stamp.inode).second)
                unlisted_.push_back(path);
        }
    }
}

const FolderIndex::Files& FolderIndex::irisOn(std::size_t depth) {
    Level& level = levels_[depth];
    if (level.byIri)
        return *level.byIri;
    Files& byIri = level.byIri.emplace();
    for (const auto& [name, paths] : level.byName) {
        for (const std::filesystem::path& path : paths) {
            if (!isNamedLikeOntology(path) || (depth > 0 && bytesBelow_ > kMostBytesBelow))
                continue;
            const std::shared_ptr<const OntologyIris> iris = probe_.irisOf(path);
            bytesBelow_ += depth > 0 ? std::min<std::size_t>(probe_.log.look(path).size, kHeadSize) : 0;
            for (const std::string_view iri : std::set{essenceOf(iris->ontology), essenceOf(iris->version)})
                if (!iri.empty())
                    byIri[std::string(iri)].push_back(path);
        }
    }
    for (auto& [iri, paths] : byIri)
        std::ranges::sort(paths);
    return byIri;
}

std::vector<std::filesystem::path> FolderIndex::findOn(std::size_t depth, std::string_view iri) {
    std::vector<std::filesystem::path> found;
    const Files& byName = levels_[depth].byName;
    if (const auto named = byName.find(bareNameOf(percentDecoded(essenceOf(iri)))); named != byName.end()) {
        for (const std::filesystem::path& path : named->second) {
            std::shared_ptr<const OntologyIris> iris = probe_.irisOf(path);
            // Further away, a name such as "core" is too little reason to read what may be gigabytes.
            if (!namesOntology(iri, *iris) &&
                (depth == 0 || (iris->ontology.empty() && isNamedLikeOntology(path))))
                iris = probe_.irisOf(path, true);
            // A file beside the importing one that names no ontology is taken at its own name.
            if (namesOntology(iri, *iris) ||
                (depth == 0 && iris->ontology.empty() && iri.ends_with("/" + path.filename().string())))
                found.push_back(path);
            if (depth == 0 && !found.empty())
                break;
        }
    }
    if (!found.empty())
        return found;
    const Files& byIri = irisOn(depth);
    const auto stated = byIri.find(essenceOf(iri));
    return stated == byIri.end() ? found : stated->second;
}

std::filesystem::path FolderIndex::findBeside(std::string_view iri) {
    const std::vector<std::filesystem::path> found = findOn(0, iri);
    return found.empty() ? std::filesystem::path() : found.front();
}

std::vector<std::filesystem::path> FolderIndex::findBelow(std::string_view iri) {
    for (std::size_t depth = 1; depth < levels_.size() || listNextLevel(); ++depth)
        if (std::vector<std::filesystem::path> found = findOn(depth, iri); !found.empty())
            return found;
    return {};
}

} // namespace alcove::formats
