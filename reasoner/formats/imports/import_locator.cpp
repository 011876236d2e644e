#include "reasoner/formats/imports/import_locator.h"

#include "reasoner/formats/iris.h"

namespace alcove::formats {
namespace {

std::filesystem::path folderOf(const std::filesystem::path& path) {
    return path.has_parent_path() ? path.parent_path() : ".";
}

/// One spelling for each folder, so that none is indexed twice.
std::filesystem::path fullPathOf(const std::filesystem::path& path) {
    std::error_code ignored;
    const std::filesystem::path full = std::filesystem::absolute(path, ignored).lexically_normal();
    return full.has_filename() ? full : full.parent_path();
}

} // namespace

const Catalog& ImportLocator::catalogAt(const std::filesystem::path& path) {
    const std::filesystem::path full = fullPathOf(path);
    probe_.log.look(full);
    return catalogs_.try_emplace(full.native(), path.lexically_normal(), probe_.budget).first->second;
}

FolderIndex& ImportLocator::indexOf(const std::filesystem::path& folder) {
    return indexes_.try_emplace(fullPathOf(folder).native(), folder, probe_).first->second;
}

ImportLocator::Paths ImportLocator::foldersFor(const std::filesystem::path& importer) const {
    Paths folders;
    for (const std::filesystem::path& file : {importer, root_})
        if (!file.empty() && (folders.empty() || folders.front() != folderOf(file)))
            folders.push_back(folderOf(file));
    return folders;
}

const ImportLocator::Paths& ImportLocator::foldersAbove(const std::filesystem::path& folder) {
    const auto [known, isNew] = ancestors_.try_emplace(folder.native());
    // Somebody else's catalog in a shared folder must not decide what a file means.
    for (std::filesystem::path at = fullPathOf(folder); isNew && at.has_relative_path();) {
        at = at.parent_path();
        if (stampOf(at).isShared())
            break;
        known->second.push_back(at);
    }
    return known->second;
}

bool ImportLocator::findByCatalog(const std::string& iri, const std::filesystem::path& folder,
                                  ImportLocation& location) {
    std::set<const Catalog*> seen;
    for (Paths pending{folder / kCatalogName}; !pending.empty();) {
        probe_.budget.poll();
        const Catalog& catalog = catalogAt(pending.back());
        pending.pop_back();
        if (!seen.insert(&catalog).second)
            continue;
        for (const std::string& target : catalog.lookUp(iri)) {
            const std::filesystem::path path = pathOf(target, {});
            if (!path.empty() && probe_.log.look(path).isFile()) {
                location.path = path;
                return true;
            }
            if (!location.deadEntry)
                location.deadEntry = {catalog.path(), path.empty() ? target : path.string()};
        }
        const Paths next = catalog.successorsFor(iri);
        std::copy_if(next.rbegin(), next.rend(), std::back_inserter(pending),
                     [](const std::filesystem::path& path) { return !path.empty(); });
    }
    return false;
}

ImportLocation ImportLocator::lookUp(const std::string& iri, const std::filesystem::path& importer) {
    ImportLocation location;
    const Paths folders = foldersFor(importer);
    if (std::any_of(folders.rbegin(), folders.rend(),
                    [&](const auto& folder) { return findByCatalog(iri, folder, location); }))
        return location;
    // People type a file's name as it is, per cent signs and colons included.
    const std::filesystem::path folder = importer.parent_path();
    for (const std::filesystem::path& path : {pathOf(iri, folder), (folder / iri).lexically_normal()}) {
        if (!path.empty() && probe_.log.look(path).isFile()) {
            location.path = path;
            break;
        }
    }
    return location;
}

// A catalog often keeps a path of its author's computer, whose end still fits near the catalog.
bool ImportLocator::findMoved(const std::string& iri, ImportLocation& location) {
    constexpr std::size_t kMostFoldersUp = 3;
    if (!location.deadEntry)
        return false;
    std::string dead = location.deadEntry->target;
    std::ranges::replace(dead, '\\', '/');
    Paths folders{folderOf(location.deadEntry->catalog)};
    const Paths& above = foldersAbove(folders.front());
    folders.insert(folders.end(), above.begin(),
                   above.begin() + std::min<std::ptrdiff_t>(std::ssize(above), kMostFoldersUp));
    for (std::size_t slash = dead.find('/'); slash != std::string::npos; slash = dead.find('/', slash + 1)) {
        for (const std::filesystem::path& folder : folders) {
            probe_.budget.poll();
            const std::filesystem::path path = (folder.native() + dead.substr(slash));
            if (stampOf(path).isFile() && namesOntology(iri, *probe_.irisOf(path))) {
                location.path = path.lexically_normal();
                return true;
            }
        }
    }
    return false;
}

bool ImportLocator::findBelow(const std::string& iri, const std::filesystem::path& folder,
                              ImportLocation& location) {
    const Paths found = indexOf(folder).findBelow(iri);
    if (found.empty())
        return false;
    location.path = found.front();
    if (found.size() > 1)
        location.rival = found[1];
    return true;
}

void ImportLocator::search(const std::string& iri, const std::filesystem::path& importer,
                           ImportLocation& location) {
    const auto findBeside = [&](const std::filesystem::path& folder) {
        location.path = indexOf(folder).findBeside(iri);
        return !location.path.empty();
    };
    const Paths folders = foldersFor(importer);
    if (std::ranges::any_of(folders, findBeside))
        return;
    Paths withCatalogs = folders;
    for (auto folder = folders.rbegin(); folder != folders.rend(); ++folder) {
        for (const std::filesystem::path& above : foldersAbove(*folder)) {
            if (findByCatalog(iri, above, location))
                return;
            withCatalogs.push_back(above);
        }
    }
    if (findMoved(iri, location) ||
        std::ranges::any_of(folders, [&](const auto& folder) { return findBelow(iri, folder, location); }))
        return;
    for (const std::filesystem::path& folder : withCatalogs)
        for (const std::filesystem::path& repository : catalogAt(folder / kCatalogName).repositories())
            if (findBeside(repository) || findBelow(iri, repository, location))
                return;
}

std::vector<Message> ImportLocator::catalogErrors() const {
    std::vector<Message> errors;
    for (const auto& [path, catalog] : catalogs_)
        if (const std::optional<Message>& error = catalog.error())
            errors.push_back(*error);
    return errors;
}

} // namespace alcove::formats
