#pragma once

#include "reasoner/formats/iris.h"
#include "reasoner/formats/reading.h"

namespace alcove::formats {

inline constexpr MessageType kStrayText =
    messageType("slip-stray-text", "text cannot stand here, and is skipped: %1");
inline constexpr MessageType kStraySign =
    messageType("slip-stray-sign", "%1 does not belong here, and is skipped");
inline constexpr MessageType kReadAs =
    messageType("slip-read-as", "%1 is not standard here, and is read as %2");

/// Collects what a format forbids but can still be understood. A file that has a slip often has it
/// thousands of times, so each kind is one warning, with the next few places as related ones.
class Slips {
public:
    explicit Slips(std::vector<Diagnostic>& warnings) : warnings_(warnings) {}

    void note(Span span, Message message, bool leavesOut = false);
    /// Takes over the warnings of a later part of the same file.
    void append(std::span<const Diagnostic> later);

    /// The IRI without illegal characters. The view lasts until the next call, if the argument does.
    std::string_view iri(std::string_view written, Span span) {
        return hasIllegalCharacter(written) ? mendIri(written, span) : written;
    }
    /// The same, but a relative import is a file's name, which people type as it is.
    std::string importIri(std::string_view written, Span span) {
        return std::string(hasScheme(written) ? iri(written, span) : written);
    }
    /// As `makeLiteral`, mending the language tag and rdf:langString without one.
    Term literal(Terms& terms, std::string_view text, std::string_view datatype, std::string_view language,
                 Span span);

private:
    std::string_view mendIri(std::string_view written, Span span);

    std::vector<Diagnostic>& warnings_;
    std::string iri_;
};

/// As `languageTagLength`, but also over the "_" of a locale such as en_US.
std::size_t writtenLanguageLength(std::string_view text);

} // namespace alcove::formats
