#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/load.h"

#include <map>
#include <mutex>

namespace alcove {
namespace formats {

/// Changes when the file does.
struct FileStamp {
    std::filesystem::file_time_type time;
    std::uintmax_t size = 0;

    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

inline FileStamp stampOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return {std::filesystem::last_write_time(path, ignored), std::filesystem::file_size(path, ignored)};
}

/// What was last worked out for each file.
template <typename Value>
class FileMemo {
public:
    std::shared_ptr<const Value> find(const std::filesystem::path& path, FileStamp stamp) {
        const std::lock_guard lock(mutex_);
        const auto found = entries_.find(path);
        return found != entries_.end() && found->second.first == stamp ? found->second.second : nullptr;
    }

    void store(const std::filesystem::path& path, FileStamp stamp, std::shared_ptr<const Value> value) {
        const std::lock_guard lock(mutex_);
        entries_[path] = {stamp, std::move(value)};
    }

private:
    std::mutex mutex_;
    std::map<std::filesystem::path, std::pair<FileStamp, std::shared_ptr<const Value>>> entries_;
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
};

} // namespace alcove
