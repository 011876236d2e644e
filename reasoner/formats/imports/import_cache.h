#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/io/file_stamp.h"
#include "reasoner/formats/load.h"

#include <map>
#include <mutex>

namespace alcove {
namespace formats {

struct ImportDependencies;

/// What was last worked out for each file.
template <typename Value>
class FileMemo {
public:
    std::shared_ptr<const Value> find(const std::filesystem::path& path, FileStamp stamp) {
        const std::lock_guard lock(mutex_);
        const auto found = entries_.find(path.native());
        return found != entries_.end() && found->second.first == stamp ? found->second.second : nullptr;
    }

    void store(const std::filesystem::path& path, FileStamp stamp, std::shared_ptr<const Value> value) {
        const std::lock_guard lock(mutex_);
        entries_[path.native()] = {stamp, std::move(value)};
    }

private:
    std::mutex mutex_;
    std::map<std::string, std::pair<FileStamp, std::shared_ptr<const Value>>> entries_;
};

/// What the last load into each store of terms depended on, for as long as that store lives.
class DependencyMemo {
public:
    std::shared_ptr<const ImportDependencies> find(const KnowledgeBase& kb) {
        const std::lock_guard lock(mutex_);
        const auto found = entries_.find(kb.terms);
        return found == entries_.end() ? nullptr : found->second;
    }

    void store(const KnowledgeBase& kb, std::shared_ptr<const ImportDependencies> dependencies) {
        const std::lock_guard lock(mutex_);
        std::erase_if(entries_, [](const auto& entry) { return entry.first.expired(); });
        entries_[kb.terms] = std::move(dependencies);
    }

private:
    std::mutex mutex_;
    std::map<std::weak_ptr<Terms>, std::shared_ptr<const ImportDependencies>, std::owner_less<>> entries_;
};

struct ImportedFile {
    KnowledgeBase kb; ///< In a store of its own.
    Format format = Format::Dl;
    /// What it told the other files.
    EntityKinds kinds;
    /// What they told it about each of its names. It must be read again when that changes.
    std::vector<std::pair<Term, KindSet>> assumedKinds;
};

struct OntologyIris {
    std::string ontology;
    std::string version;
};

} // namespace formats

struct ImportCache::Files {
    formats::FileMemo<formats::ImportedFile> imported;
    formats::FileMemo<formats::OntologyIris> iris;
    formats::DependencyMemo dependencies;
};

} // namespace alcove
