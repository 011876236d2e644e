#pragma once

#include "reasoner/formats/text_file.h"

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace alcove {

/// The file in which Protégé and ROBOT note what the IRIs of a folder's imports stand for.
inline constexpr std::string_view kCatalogName = "catalog-v001.xml";

inline constexpr MessageType kBadCatalog =
    messageType("bad-catalog", "the catalog %1 cannot be read from line %2 on");

/// One file of an OASIS XML catalog, as far as it speaks of URIs.
class Catalog {
public:
    /// A missing file is an empty catalog.
    Catalog(std::filesystem::path path, Budget& budget);

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    /// What the entries make of an IRI, best first, whether it exists or not.
    [[nodiscard]] std::vector<std::string> lookUp(std::string_view iri) const;
    /// The catalogs to go on with: those that the IRI is delegated to, or else the next ones.
    [[nodiscard]] std::vector<std::filesystem::path> successorsFor(std::string_view iri) const;
    /// The folders that Protégé is told to search.
    [[nodiscard]] const std::vector<std::filesystem::path>& repositories() const { return repositories_; }
    /// Why the file could not be read to its end.
    [[nodiscard]] const std::optional<Message>& error() const { return error_; }

    enum class Earlier : std::uint8_t { Remove, Keep };
    /// Writes the file anew, with an entry that goes before any `earlier` ones for the IRI, and with all else
    /// as it stands. Returns why that failed, if it did.
    [[nodiscard]] std::optional<Message>
    writeWithEntry(std::string_view iri, const std::filesystem::path& file, Earlier earlier) const;

private:
    class Reader;
    struct Entry {
        std::string target;
        Span span;
    };
    /// By the IRI, or by the part of it that must match. Entries with the same key keep their order.
    using Entries = std::multimap<std::string, Entry, std::less<>>;

    std::filesystem::path path_;
    TextFile file_;
    Entries exact_;
    Entries rewrites_;
    Entries suffixes_;
    Entries delegates_;
    std::vector<std::filesystem::path> next_;
    std::vector<std::filesystem::path> repositories_;
    Span startTag_;
    Span endTag_;
    std::string prefix_;
    std::string base_; ///< Of the outermost element.
    std::optional<Message> error_;
};

/// Notes in catalog-v001.xml beside `document` that `importIri` is the file `located`.
/// The rest of the catalog stays as it is. Returns why that failed, if it did.
[[nodiscard]] std::optional<Message> rememberImport(const std::filesystem::path& document,
                                                    std::string_view importIri,
                                                    const std::filesystem::path& located);

} // namespace alcove
