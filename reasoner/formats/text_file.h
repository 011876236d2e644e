#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/format.h"
#include "reasoner/kb/diagnostic.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace alcove {

/// The most that a file may hold, in bytes, also once it is decompressed.
inline constexpr std::size_t kMaxTextSize = std::size_t{2} << 30U;

enum class LineEnd : std::uint8_t { Lf, CrLf, Cr };

/// How a text is stored as bytes.
struct Storage {
    std::string encoding = "UTF-8"; ///< Or "UTF-16LE", "WINDOWS-1252" and so on, as iconv names them.
    bool byteOrderMark = false;
    LineEnd lineEnd = LineEnd::Lf;
    bool gzipped = false;

    friend bool operator==(const Storage&, const Storage&) = default;
};

struct TextFile {
    std::string text; ///< Valid UTF-8, without a byte-order mark, its lines ending in '\n'.
    Format format = Format::Dl;
    Storage storage;
    /// After an error the text is empty. A guessed code page is a warning.
    std::vector<Diagnostic> diagnostics;
};

// These two throw only `Interrupted`.
TextFile readTextFile(const std::filesystem::path& path, Budget& budget);
TextFile decodeBytes(std::string bytes, const std::filesystem::path& path, Budget& budget);

struct EncodedText {
    std::string bytes;
    /// The first character that the encoding cannot hold, with its place. There are no bytes then.
    std::optional<Diagnostic> error;
};

/// The inverse of `decodeBytes`. Text that opens with an XML declaration gets the encoding's name there.
EncodedText encodeText(std::string text, const Storage& storage);

/// Replaces the file in one step or leaves it as it was, and then says why.
/// Keeps its permissions, and writes through a symbolic link.
[[nodiscard]] std::optional<Message> writeFileAtomically(const std::filesystem::path& path,
                                                         std::string_view bytes);

} // namespace alcove
