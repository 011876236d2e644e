#pragma once

#include "reasoner/formats/text_file.h"

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace alcove {

inline constexpr std::string_view kCatalogName = "catalog-v001.xml";

/// The catalog-v001.xml of a folder, in which Protégé and ROBOT note the files that IRIs stand for.
class Catalog {
public:
    /// A folder without one has an empty catalog.
    Catalog(const std::filesystem::path& folder, Budget& budget);

    /// The files that the entries for an IRI name, whether they exist or not.
    [[nodiscard]] std::vector<std::filesystem::path> lookUp(std::string_view iri) const;
    /// Why the file could not be read to its end.
    [[nodiscard]] const std::optional<Message>& error() const { return error_; }

private:
    class Reader;
    struct Entry {
        std::string name;
        std::string target;
        bool isPrefix = false;
        Span span;
    };
    friend std::optional<Message> rememberImport(const std::filesystem::path&, std::string_view,
                                                 const std::filesystem::path&);

    std::filesystem::path path_;
    TextFile file_;
    std::vector<Entry> entries_;
    Span endTag_;
    std::string prefix_;
    std::optional<Message> error_;
};

/// Notes in catalog-v001.xml beside `document` that `importIri` is the file `located`.
/// The rest of the catalog stays as it is. Returns why that failed, if it did.
[[nodiscard]] std::optional<Message> rememberImport(const std::filesystem::path& document,
                                                    std::string_view importIri,
                                                    const std::filesystem::path& located);

} // namespace alcove
