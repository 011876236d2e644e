#pragma once

#include "reasoner/syntax/lex/iri_characters.h"

#include <array>
#include <filesystem>
#include <string>
#include <string_view>

namespace alcove::formats {

inline constexpr std::string_view kSwrl = "http://www.w3.org/2003/11/swrl#";
inline constexpr std::string_view kLocalRoot = "file:///";
inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";

bool hasScheme(std::string_view iri);
/// Resolves a reference as RFC 3986 does. An absolute IRI, or any under an empty base, stays as it is.
std::string resolveIri(std::string_view base, std::string_view reference);
/// The reference that gives a file: IRI against a file: base. Any other IRI stays as it is.
std::string localReference(std::string_view iri, std::string_view base);

/// In the namespace of owl, rdf, rdfs or xsd.
bool isReserved(std::string_view iri);

std::string percentDecoded(std::string_view text);
/// A path as a reference, with those characters escaped that mean something there.
std::string referenceOf(const std::filesystem::path& path);
/// Empty for an empty path.
std::string fileIriOf(const std::filesystem::path& path);
/// The local file that a relative reference or a file: IRI names, and empty for any other IRI.
std::filesystem::path pathOf(std::string_view reference, const std::filesystem::path& folder);

} // namespace alcove::formats
