#include "reasoner/formats/imports/import_dependencies.h"

namespace alcove::formats {
namespace {

bool isUnchanged(const StampLog& log, Budget& budget) {
    return std::ranges::all_of(log.stamps(), [&](const auto& entry) {
        budget.poll();
        return stampOf(entry.first) == entry.second;
    });
}

} // namespace

std::shared_ptr<const ImportDependencies> dependenciesOf(const KnowledgeBase& kb, ImportCache& cache) {
    return kb.imports.empty() ? nullptr : cache.files().dependencies.find(kb);
}

std::shared_ptr<const ImportDependencies> revalidate(const std::shared_ptr<const ImportDependencies>& known,
                                                     ImportCache& cache, Budget& budget) {
    if (!isUnchanged(known->read, budget))
        return nullptr;
    if (isUnchanged(known->examined, budget))
        return known;
    // Most changes in a folder concern other files.
    ImportLocator locator(known->root, cache.files(), budget);
    for (const ImportDependencies::Search& search : known->searches) {
        ImportLocation location = locator.lookUp(search.iri, search.importer);
        if (search.exhaustive && location.path.empty())
            locator.search(search.iri, search.importer, location);
        if (location != search.result)
            return nullptr;
    }
    if (locator.catalogErrors().size() != known->catalogErrors)
        return nullptr;
    auto current = std::make_shared<ImportDependencies>(*known);
    current->examined = std::move(locator.log());
    return current;
}

std::vector<std::string> pathsToWatch(const ImportDependencies& dependencies) {
    std::vector<std::string> paths;
    std::set<std::string> seen;
    // A file that comes, goes or is replaced shows in the nearest folder that exists.
    const auto addFoldersOf = [&](const StampLog& log) {
        for (const auto& [path, stamp] : log.stamps()) {
            std::error_code ignored;
            std::filesystem::path at = std::filesystem::absolute(path, ignored).lexically_normal();
            if (!stamp.isFolder() || !at.has_filename())
                at = at.parent_path();
            for (; seen.insert(at).second; at = at.parent_path()) {
                if (stampOf(at).isFolder()) {
                    paths.push_back(at);
                    break;
                }
            }
        }
    };
    const auto addFilesOf = [&](const StampLog& log) {
        for (const auto& [path, stamp] : log.stamps())
            if (stamp.isFile() && seen.insert(path).second)
                paths.push_back(path);
    };
    addFoldersOf(dependencies.read);
    addFilesOf(dependencies.read);
    addFoldersOf(dependencies.examined);
    addFilesOf(dependencies.examined);
    return paths;
}

} // namespace alcove::formats
