#pragma once

#include "reasoner/base/message.h"

#include <array>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <string_view>

namespace alcove {

enum class Format : std::uint8_t { Dl, Functional, OwlXml, RdfXml, Turtle, Manchester, Obo, Krss };

struct FormatInfo {
    Format format;
    MessageType name;
    std::string_view extension; ///< The usual one, with its dot.
    bool writable;
};

/// In the order of `Format`.
inline constexpr std::array<FormatInfo, 8> kFormats{{
    {Format::Dl, messageType("format-dl", "DL notation"), ".dl", true},
    {Format::Functional, messageType("format-functional", "OWL functional syntax"), ".ofn", true},
    {Format::OwlXml, messageType("format-owl-xml", "OWL/XML"), ".owx", true},
    {Format::RdfXml, messageType("format-rdf-xml", "RDF/XML"), ".owl", true},
    {Format::Turtle, messageType("format-turtle", "Turtle"), ".ttl", true},
    {Format::Manchester, messageType("format-manchester", "Manchester syntax"), ".omn", true},
    {Format::Obo, messageType("format-obo", "OBO"), ".obo", false},
    {Format::Krss, messageType("format-krss", "KRSS"), ".krss", false},
}};

constexpr const FormatInfo& infoOf(Format format) {
    return kFormats[static_cast<std::size_t>(format)];
}

/// The format that a file's extension names, in any case and under a final ".gz".
std::optional<Format> formatFromExtension(const std::filesystem::path& path);
bool hasGzipExtension(const std::filesystem::path& path);

/// Tells the format from the start of decoded text. The extension only settles what the text leaves open.
Format detectFormat(std::string_view text, const std::filesystem::path& path = {});

} // namespace alcove
