#include "reasoner/formats/io/file_access.h"

#include "reasoner/formats/io/descriptor.h"
#include "reasoner/formats/reading.h"

#include <fcntl.h>
#include <sys/stat.h>

namespace alcove {
namespace {

constexpr MessageType kCannotReadFile = messageType("cannot-read-file", "the file cannot be read: %1");
constexpr MessageType kFileTooLarge =
    messageType("file-too-large", "the file is larger than the limit of %1 MB");

/// Never blocks, as opening a FIFO otherwise would until it has a writer.
formats::Descriptor openForReading(const std::filesystem::path& path, Budget& budget) {
    for (;; budget.check()) {
        formats::Descriptor file(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC));
        if (file.isOpen() || (errno != EAGAIN && errno != EINTR))
            return file;
        file.awaitBriefly(POLLIN); // A file server holds a lease on it.
    }
}

} // namespace

std::optional<Message> formats::readBytes(const std::filesystem::path& path, std::size_t most,
                                          std::string& bytes, Budget& budget) {
    constexpr std::size_t kLargestStep = 1U << 22U;
    const Descriptor file = openForReading(path, budget);
    struct stat status {};
    if (!file.isOpen() || fstat(file.get(), &status) != 0)
        return Message{kCannotReadFile, {lastSystemError()}};
    const auto size = static_cast<std::size_t>(status.st_size);
    bytes.reserve(std::min(size + 1, most));
    // A FIFO whose writer has yet to come reads like one that has ended.
    for (bool awaitsWriter = S_ISFIFO(status.st_mode); bytes.size() < most;) {
        budget.check();
        const std::size_t done = bytes.size();
        // A pipe has no size. Of a file, one byte more than its size shows the end.
        const std::size_t step = std::min<std::size_t>(
            most - done, done <= size && size > 0 ? std::min(size + 1 - done, kLargestStep) : 1U << 16U);
        bytes.resize(done + step);
        const ssize_t count = read(file.get(), bytes.data() + done, step);
        if (count < 0 && errno != EINTR && errno != EAGAIN)
            return Message{kCannotReadFile, {lastSystemError()}};
        bytes.resize(done + std::max<ssize_t>(count, 0));
        if (count == 0 && !awaitsWriter)
            break;
        if (count > 0 || file.awaitBriefly(POLLIN))
            awaitsWriter = false;
    }
    return std::nullopt;
}

TextFile readTextFile(const std::filesystem::path& path, Budget& budget) {
    std::string bytes;
    std::error_code hasNoSize;
    const bool tooLarge = std::filesystem::file_size(path, hasNoSize) > kMaxTextSize && !hasNoSize;
    std::optional<Message> error =
        tooLarge ? std::nullopt : formats::readBytes(path, kMaxTextSize + 1, bytes, budget);
    if (tooLarge || bytes.size() > kMaxTextSize)
        error = Message{kFileTooLarge, {kMaxTextSize >> 20U}};
    if (error)
        return {.diagnostics = {formats::errorAt({}, 0, std::move(*error))}};
    return decodeBytes(std::move(bytes), path, budget);
}

} // namespace alcove
