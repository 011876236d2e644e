// A file is replaced by writing a draft without a name (O_TMPFILE), giving it the old file's metadata, and
// renaming it. However the process ends meanwhile, the system drops the draft.
//
// A rename would cut a file off from its hard links, or lose an owner that this user cannot give. Such a
// file is overwritten in place, once the space is reserved and the draft lies beside it in case of a crash.

#include "reasoner/formats/io/file_access.h"
#include "reasoner/formats/io/file_metadata.h"
#include "reasoner/formats/io/signal_delay.h"

#include <atomic>
#include <cstdio>

#include <fcntl.h>
#include <sys/resource.h>

namespace alcove::formats {
namespace {

constexpr MessageType kCannotMakeFolder =
    messageType("cannot-make-folder", "the folder %1 cannot be made: %2");
constexpr MessageType kBeyondFileSizeLimit = messageType(
    "beyond-file-size-limit", "%1 cannot be written: it needs %2 bytes, and the file size limit is %3");

// The functions of this file that give a bool leave the reason for a failure in errno.

Message writeFailure(const std::filesystem::path& path) {
    const std::string reason = lastSystemError();
    return {kCannotWriteFile, {path.string(), reason}};
}

/// A write beyond the limit would end the process, with SIGXFSZ.
std::optional<Message> checkSizeLimit(const std::filesystem::path& path, std::size_t size) {
    rlimit limit{};
    if (getrlimit(RLIMIT_FSIZE, &limit) != 0 || size <= limit.rlim_cur)
        return std::nullopt;
    return Message{kBeyondFileSizeLimit, {path.string(), size, limit.rlim_cur}};
}

bool writeAt(const Descriptor& file, std::size_t offset, std::string_view bytes) {
    for (std::size_t done = 0; done < bytes.size();) {
        const ssize_t count =
            pwrite(file.get(), bytes.data() + done, bytes.size() - done, static_cast<off_t>(offset + done));
        if (count < 0 && errno != EINTR)
            return false;
        done += std::max<ssize_t>(count, 0);
    }
    return true;
}

bool writeToStream(const std::filesystem::path& path, bool isPipe, std::string_view bytes, Budget& budget) {
    const BrokenPipeGuard guard;
    Descriptor file;
    for (;; budget.check()) {
        file = Descriptor(open(path.c_str(), O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
        if (file.isOpen())
            break;
        if (!isPipe || errno != ENXIO)
            return false;
        file.awaitBriefly(POLLOUT); // It has no reader yet.
    }
    while (!bytes.empty()) {
        const ssize_t count = write(file.get(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR && errno != EAGAIN)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
        if (count <= 0 && !file.awaitBriefly(POLLOUT))
            budget.check();
    }
    return true;
}

std::filesystem::path behindLinks(std::filesystem::path path) {
    constexpr int kMostLinks = 40;
    std::error_code error;
    for (int count = 0; count < kMostLinks && std::filesystem::is_symlink(path, error); ++count)
        path = path.parent_path() / std::filesystem::read_symlink(path, error);
    return path;
}

/// The new contents, in the folder of their target. Signals wait for as long as it has a name of its own.
class Draft {
public:
    Draft(const std::filesystem::path& target, mode_t mode)
        : target_(target), folder_(target.has_parent_path() ? target.parent_path() : ".") {
        if (access(kOwnDescriptors, X_OK) == 0)
            file_ = Descriptor(open(folder_.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, mode));
        if (!file_.isOpen()) // Not every file system has files without a name.
            takeFreeName([&](const char* name) {
                file_ = Descriptor(open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
                return file_.isOpen();
            });
    }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;
    ~Draft() {
        if (!name_.empty())
            unlink(name_.c_str());
    }

    [[nodiscard]] const Descriptor& file() const { return file_; }
    bool fill(std::string_view bytes) { return file_.isOpen() && writeAt(file_, 0, bytes); }
    bool giveName() {
        return !name_.empty() || takeFreeName([&](const char* name) { return linkAs(name); });
    }
    /// Lets it stay under its own name.
    std::filesystem::path keep() { return std::exchange(name_, {}); }

    /// Fails with EEXIST if there is a target.
    bool createTarget() {
        if (name_.empty())
            return linkAs(target_.c_str());
        if (renameat2(AT_FDCWD, name_.c_str(), AT_FDCWD, target_.c_str(), RENAME_NOREPLACE) != 0)
            return errno != EEXIST && link(name_.c_str(), target_.c_str()) == 0;
        name_.clear();
        return true;
    }

    bool replaceTarget() {
        if (!giveName() || rename(name_.c_str(), target_.c_str()) != 0)
            return false;
        name_.clear();
        return true;
    }

    [[nodiscard]] bool hasName() const { return !name_.empty(); }

private:
    static constexpr const char* kOwnDescriptors = "/proc/self/fd/";

    bool linkAs(const char* name) const {
        const std::string own = kOwnDescriptors + std::to_string(file_.get());
        return linkat(AT_FDCWD, own.c_str(), AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
    }

    template <typename Create>
    bool takeFreeName(Create create) {
        static std::atomic<unsigned> serial = 0;
        delay_.emplace();
        do {
            name_ =
                folder_ / (".alcove-" + std::to_string(getpid()) + "-" + std::to_string(++serial) + ".tmp");
            if (create(name_.c_str()))
                return true;
        } while (errno == EEXIST);
        name_.clear();
        return false;
    }

    std::optional<SignalDelay> delay_;
    std::filesystem::path target_;
    std::filesystem::path folder_;
    std::filesystem::path name_;
    Descriptor file_;
};

std::optional<Message> overwriteInPlace(const std::filesystem::path& path, std::string_view bytes,
                                        Draft& draft) {
    const Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    struct stat old {};
    if (!file.isOpen() || fstat(file.get(), &old) != 0 || !draft.giveName())
        return writeFailure(path);
    // What lies beyond the old end comes first: if the disk is full, cutting it off undoes everything.
    const std::size_t shared = std::min<std::size_t>(old.st_size, bytes.size());
    const bool grown = writeAt(file, shared, bytes.substr(shared)) && fdatasync(file.get()) == 0;
    if (!grown) {
        Message failure = writeFailure(path);
        if (ftruncate(file.get(), old.st_size) == 0)
            return failure;
    } else if (writeAt(file, 0, bytes.substr(0, shared)) && ftruncate(file.get(), std::ssize(bytes)) == 0 &&
               fdatasync(file.get()) == 0) {
        fchmod(file.get(), old.st_mode & 07777U); // Writing clears the set-ID bits.
        return std::nullopt;
    }
    const std::string reason = lastSystemError();
    return Message{kHalfWritten, {path.string(), reason, draft.keep().string()}};
}

std::optional<Message> replaceFile(const std::filesystem::path& path, const struct stat& old,
                                   std::string_view bytes) {
    if (access(path.c_str(), W_OK) != 0)
        return writeFailure(path);
    Draft draft(behindLinks(path), 0600);
    if (!draft.fill(bytes))
        return writeFailure(path);
    const bool canStandIn = old.st_nlink <= 1 && copyMetadata(path, old, draft.file());
    // Waiting for the disk only matters here, where a crash could take the earlier version too.
    if (fsync(draft.file().get()) != 0 && errno != EINVAL)
        return writeFailure(path);
    if (canStandIn && draft.replaceTarget())
        return std::nullopt;
    if (canStandIn && errno != EBUSY) // As a file is that is mounted into a container.
        return writeFailure(path);
    return overwriteInPlace(path, bytes, draft);
}

} // namespace

std::optional<Message> writeFile(const std::filesystem::path& path, std::string_view bytes, Budget& budget) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT)
        return writeFailure(path);
    if (exists && !S_ISREG(old.st_mode)) // A pipe or a device is written to, never replaced.
        return writeToStream(path, S_ISFIFO(old.st_mode), bytes, budget) ? std::optional<Message>()
                                                                         : writeFailure(path);
    if (std::optional<Message> failure = checkSizeLimit(path, bytes.size()))
        return failure;
    if (exists)
        return replaceFile(path, old, bytes);
    Draft draft(behindLinks(path), 0666);
    if (draft.fill(bytes) && ((!draft.hasName() && draft.createTarget()) || draft.replaceTarget()))
        return std::nullopt;
    return writeFailure(path);
}

std::optional<Message> writeNewFile(const std::filesystem::path& path, std::string_view bytes) {
    if (struct stat taken{}; lstat(path.c_str(), &taken) == 0)
        return Message{kFileExists, {path.string()}};
    if (std::optional<Message> failure = checkSizeLimit(path, bytes.size()))
        return failure;
    Draft draft(path, 0666);
    if (draft.fill(bytes) && draft.createTarget())
        return std::nullopt;
    return errno == EEXIST ? Message{kFileExists, {path.string()}} : writeFailure(path);
}

std::optional<Message> appendToFile(const std::filesystem::path& path, std::string_view bytes) {
    const Descriptor file(open(path.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC));
    struct stat old {};
    if (!file.isOpen() || fstat(file.get(), &old) != 0)
        return writeFailure(path);
    if (std::optional<Message> failure = checkSizeLimit(path, old.st_size + bytes.size()))
        return failure;
    return writeAt(file, old.st_size, bytes) ? std::optional<Message>() : writeFailure(path);
}

std::optional<Message> makeFolder(const std::filesystem::path& path) {
    std::error_code error;
    std::filesystem::create_directories(path, error);
    return error ? Message{kCannotMakeFolder, {path.string(), error.message()}} : std::optional<Message>();
}

} // namespace alcove::formats

std::optional<alcove::Message> alcove::writeFileAtomically(const std::filesystem::path& path,
                                                           std::string_view bytes) {
    Budget unlimited;
    return formats::writeFile(path, bytes, unlimited);
}
