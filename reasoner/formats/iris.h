#pragma once

#include <array>
#include <filesystem>
#include <string>
#include <string_view>

namespace alcove::formats {

inline constexpr std::string_view kSwrl = "http://www.w3.org/2003/11/swrl#";
inline constexpr std::string_view kLocalRoot = "file:///";
inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";

/// The bytes that no IRI may hold: controls, the space, and <>"{}|^`\.
inline constexpr std::array<bool, 256> kIllegalInIri = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte <= ' '; ++byte)
        table[byte] = true;
    for (const char c : std::string_view("<>\"{}|^`\\"))
        table[static_cast<unsigned char>(c)] = true;
    return table;
}();

inline bool hasIllegalCharacter(std::string_view iri) {
    unsigned found = 0;
    for (const char c : iri)
        found |= static_cast<unsigned>(kIllegalInIri[static_cast<unsigned char>(c)]);
    return found != 0;
}
/// With its illegal characters percent-encoded, so that "a b" and "a%20b" are one name.
std::string legalIri(std::string_view iri);

bool hasScheme(std::string_view iri);
/// Resolves a reference as RFC 3986 does. An absolute IRI, or any under an empty base, stays as it is.
std::string resolveIri(std::string_view base, std::string_view reference);
/// The reference that gives a file: IRI against a file: base. Any other IRI stays as it is.
std::string localReference(std::string_view iri, std::string_view base);

/// In the namespace of owl, rdf, rdfs or xsd.
bool isReserved(std::string_view iri);

void appendPercentEncoded(std::string& out, char byte);
std::string percentDecoded(std::string_view text);
/// A path as a reference, with those characters escaped that mean something there.
std::string referenceOf(const std::filesystem::path& path);
/// Empty for an empty path.
std::string fileIriOf(const std::filesystem::path& path);
/// The local file that a relative reference or a file: IRI names, and empty for any other IRI.
std::filesystem::path pathOf(std::string_view reference, const std::filesystem::path& folder);

} // namespace alcove::formats
