#pragma once

#include <cstdint>
#include <filesystem>
#include <map>

#include <sys/stat.h>

namespace alcove::formats {

/// Changes when the file does, even if another of the same size and date takes its place.
struct FileStamp {
    std::uint64_t device = 0;
    std::uint64_t inode = 0;
    std::int64_t size = 0;
    std::int64_t seconds = 0; ///< Of the last change of status, which no program can set back.
    std::int64_t nanoseconds = 0;
    mode_t mode = 0; ///< 0 if there is no such file.

    [[nodiscard]] bool exists() const { return mode != 0; }
    [[nodiscard]] bool isFile() const { return S_ISREG(mode); }
    [[nodiscard]] bool isFolder() const { return S_ISDIR(mode); }
    /// A folder such as /tmp, where anybody may have put anything.
    [[nodiscard]] bool isShared() const { return (mode & S_IWOTH) != 0 && (mode & S_ISVTX) != 0; }

    friend bool operator==(const FileStamp&, const FileStamp&) = default;
};

inline FileStamp stampOf(const std::filesystem::path& path) {
    struct stat status {};
    if (stat(path.c_str(), &status) != 0)
        return {};
    return {status.st_dev,         status.st_ino,          status.st_size,
            status.st_ctim.tv_sec, status.st_ctim.tv_nsec, status.st_mode};
}

/// The paths that some work has looked at, each as it was at the first look.
class StampLog {
public:
    FileStamp look(const std::filesystem::path& path) {
        const auto [entry, isNew] = stamps_.try_emplace(path.native());
        if (isNew)
            entry->second = stampOf(path);
        return entry->second;
    }

    [[nodiscard]] const std::map<std::string, FileStamp>& stamps() const { return stamps_; }

private:
    std::map<std::string, FileStamp> stamps_;
};

} // namespace alcove::formats
