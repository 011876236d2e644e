#include "reasoner/formats/iris.h"

#include "reasoner/formats/characters.h"
#include "reasoner/kb/vocabulary.h"

#include <algorithm>
#include <charconv>

namespace alcove::formats {
namespace {

std::string_view upTo(std::string_view text, std::string_view stops) {
    return text.substr(0, text.find_first_of(stops));
}

std::string withoutDotSegments(std::string_view path) {
    std::string result;
    while (!path.empty()) {
        const std::string_view segment = path.substr(0, path.find('/', 1));
        path.remove_prefix(segment.size());
        const std::string_view name = segment.substr(segment.starts_with('/') ? 1 : 0);
        if (name != "." && name != "..") {
            result += segment;
            continue;
        }
        if (name == "..")
            result.resize(result.find('/') == std::string::npos ? 0 : result.rfind('/'));
        if (path.empty())
            result += '/';
    }
    return result;
}

} // namespace

bool hasScheme(std::string_view iri) {
    if (iri.empty() || !isLetter(iri.front()))
        return false;
    for (const char c : iri)
        if (!isLetter(c) && !isDigit(c) && c != '+' && c != '-' && c != '.')
            return c == ':';
    return false;
}

std::string resolveIri(std::string_view base, std::string_view reference) {
    if (base.empty() || hasScheme(reference))
        return std::string(reference);
    if (reference.empty() || reference.front() == '#')
        return std::string(upTo(base, "#")).append(reference);
    base = upTo(base, "?#");
    if (reference.front() == '?')
        return std::string(base).append(reference);

    const std::size_t schemeEnd = hasScheme(base) ? base.find(':') + 1 : 0;
    if (reference.starts_with("//"))
        return std::string(base.substr(0, schemeEnd)).append(reference);
    const bool hasAuthority = base.substr(schemeEnd).starts_with("//");
    const std::size_t pathStart =
        hasAuthority ? std::min(base.find('/', schemeEnd + 2), base.size()) : schemeEnd;
    const std::string_view basePath = base.substr(pathStart);
    const std::string_view ownPath = upTo(reference, "?#");
    std::string path;
    if (!ownPath.starts_with('/'))
        path = hasAuthority && basePath.empty() ? "/" : basePath.substr(0, basePath.rfind('/') + 1);
    path += ownPath;
    return std::string(base.substr(0, pathStart)) +
           withoutDotSegments(path).append(reference.substr(ownPath.size()));
}

std::string localReference(std::string_view iri, std::string_view base) {
    if (!iri.starts_with(kLocalRoot) || !base.starts_with(kLocalRoot))
        return std::string(iri);
    const std::size_t common = std::ranges::mismatch(iri, base).in1 - iri.begin();
    if (common == base.size() && iri.substr(common).starts_with('#'))
        return std::string(iri.substr(common));
    const std::size_t folder = base.substr(0, common).rfind('/') + 1;
    // With no folder in common, the IRI was written in full.
    if (folder <= kLocalRoot.size() && base.find('/', folder) != std::string_view::npos)
        return std::string(iri);
    std::string reference;
    for (const char c : base.substr(folder))
        reference += c == '/' ? "../" : "";
    const std::string_view rest = iri.substr(folder);
    if (reference.empty() && (rest.empty() || hasScheme(rest) || !isLetter(rest.front())))
        reference = "./";
    reference += rest;
    return resolveIri(base, reference) == iri ? reference : std::string(iri);
}

bool isReserved(std::string_view iri) {
    return iri.starts_with(iri::kOwl) || iri.starts_with(iri::kRdf) || iri.starts_with(iri::kRdfs) ||
           iri.starts_with(iri::kXsd);
}

std::string percentDecoded(std::string_view text) {
    std::string decoded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned char byte = 0;
        const char* const digits = text.data() + at + 1;
        if (text[at] == '%' && at + 2 < text.size() &&
            std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2 && byte != 0) {
            decoded += static_cast<char>(byte);
            at += 2;
        } else {
            decoded += text[at];
        }
    }
    return decoded;
}

std::string referenceOf(const std::filesystem::path& path) {
    std::string reference;
    for (const char c : path.generic_string()) {
        if (isLetter(c) || isDigit(c) || std::string_view("/-._~").find(c) != std::string_view::npos)
            reference += c;
        else
            appendPercentEncoded(reference, c);
    }
    return reference;
}

std::string fileIriOf(const std::filesystem::path& path) {
    std::error_code ignored;
    return path.empty()
               ? ""
               : "file://" + referenceOf(std::filesystem::absolute(path, ignored).lexically_normal());
}

std::filesystem::path pathOf(std::string_view reference, const std::filesystem::path& folder) {
    if (reference.starts_with("file:")) {
        reference.remove_prefix(reference.starts_with("file://localhost/") ? 16
                                : reference.starts_with("file://")         ? 7
                                                                           : 5);
    } else if (hasScheme(reference) || reference.empty()) {
        return {};
    }
    return (folder / percentDecoded(reference)).lexically_normal();
}

} // namespace alcove::formats
