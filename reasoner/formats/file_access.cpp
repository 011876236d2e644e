#include "reasoner/formats/reading.h"
#include "reasoner/formats/text_file.h"

#include <atomic>
#include <cerrno>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace alcove {
namespace {

constexpr MessageType kCannotReadFile = messageType("cannot-read-file", "the file cannot be read: %1");
constexpr MessageType kCannotWriteFile = messageType("cannot-write-file", "%1 cannot be written: %2");
constexpr MessageType kFileTooLarge =
    messageType("file-too-large", "the file is larger than the limit of %1 MB");

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (number_ >= 0)
            close(number_);
    }

    [[nodiscard]] int get() const { return number_; }

private:
    int number_;
};

std::string lastSystemError() {
    return std::generic_category().message(errno);
}

std::optional<Message> readAllBytes(const std::filesystem::path& path, std::string& bytes, Budget& budget) {
    constexpr std::size_t kLargestStep = 1U << 22U;
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || fstat(file.get(), &status) != 0)
        return Message{kCannotReadFile, {lastSystemError()}};
    const auto size = static_cast<std::size_t>(status.st_size);
    if (size <= kMaxTextSize)
        bytes.reserve(size + 1);
    while (std::max(size, bytes.size()) <= kMaxTextSize) {
        budget.check();
        const std::size_t done = bytes.size();
        // A pipe has no size. Of a file, one byte more than its size shows the end.
        const std::size_t step =
            done <= size && size > 0 ? std::min(size + 1 - done, kLargestStep) : 1U << 16U;
        bytes.resize(done + step);
        const ssize_t count = read(file.get(), bytes.data() + done, step);
        if (count < 0 && errno != EINTR)
            return Message{kCannotReadFile, {lastSystemError()}};
        bytes.resize(done + std::max<ssize_t>(count, 0));
        if (count == 0)
            return std::nullopt;
    }
    return Message{kFileTooLarge, {kMaxTextSize >> 20U}};
}

bool writeAllBytes(const Descriptor& file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(file.get(), bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(count, 0));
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

/// Leaves the reason for a failure in errno.
bool replaceFile(const std::filesystem::path& target, std::string_view bytes, const struct stat* old) {
    static std::atomic<unsigned> serial = 0;
    const std::filesystem::path temporary = target.parent_path() / (".alcove-" + std::to_string(getpid()) +
                                                                    "-" + std::to_string(++serial) + ".tmp");
    const Descriptor file(
        open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666));
    if (file.get() < 0)
        return false;
    if (old) {
        // Not every user and file system can keep these, and the text matters more.
        [[maybe_unused]] const int ownerKept = fchown(file.get(), old->st_uid, old->st_gid);
        fchmod(file.get(), old->st_mode & 07777U);
    }
    // Waiting for the disk only matters where a crash could take the earlier version too.
    if (writeAllBytes(file, bytes) && (!old || fdatasync(file.get()) == 0) &&
        rename(temporary.c_str(), target.c_str()) == 0)
        return true;
    const int reason = errno;
    unlink(temporary.c_str());
    errno = reason;
    return false;
}

} // namespace

TextFile readTextFile(const std::filesystem::path& path, Budget& budget) {
    std::string bytes;
    if (std::optional<Message> error = readAllBytes(path, bytes, budget))
        return {.diagnostics = {formats::errorAt({}, 0, std::move(*error))}};
    return decodeBytes(std::move(bytes), path, budget);
}

std::optional<Message> writeFileAtomically(const std::filesystem::path& path, std::string_view bytes) {
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        // A pipe or a device is written to, never replaced.
        const Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (file.get() >= 0 && writeAllBytes(file, bytes))
            return std::nullopt;
    } else if ((!exists || access(path.c_str(), W_OK) == 0) &&
               replaceFile(behindLinks(path), bytes, exists ? &old : nullptr)) {
        return std::nullopt;
    }
    const std::string reason = lastSystemError();
    return Message{kCannotWriteFile, {path.string(), reason}};
}

} // namespace alcove
