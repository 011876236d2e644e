#pragma once

#include "reasoner/formats/text_file.h"

// What `readTextFile` and `writeFileAtomically` are made of, and their variants.
// Each of these returns why it failed, if it did.
namespace alcove::formats {

inline constexpr MessageType kCannotWriteFile = messageType("cannot-write-file", "%1 cannot be written: %2");
inline constexpr MessageType kFileExists = messageType("file-exists", "%1 exists already");
/// The one failure of writing that does not leave the file as it was.
inline constexpr MessageType kHalfWritten = messageType(
    "half-written", "%1 is damaged, because writing it failed halfway: %2; its new contents are whole in %3");

/// Reads up to `most` bytes. A pipe or a device is waited for only while the budget lasts.
[[nodiscard]] std::optional<Message> readBytes(const std::filesystem::path& path, std::size_t most,
                                               std::string& bytes, Budget& budget);

/// As `writeFileAtomically`. The budget only ends the wait for a pipe or a device.
[[nodiscard]] std::optional<Message> writeFile(const std::filesystem::path& path, std::string_view bytes,
                                               Budget& budget);
/// Makes a file in one step. Gives `kFileExists` if anything has that name.
[[nodiscard]] std::optional<Message> writeNewFile(const std::filesystem::path& path, std::string_view bytes);
/// The file must exist. A failure may leave a part of the bytes in it.
[[nodiscard]] std::optional<Message> appendToFile(const std::filesystem::path& path, std::string_view bytes);
/// With all that is missing above it.
[[nodiscard]] std::optional<Message> makeFolder(const std::filesystem::path& path);

} // namespace alcove::formats
