#pragma once

#include "reasoner/formats/reading.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace alcove::formats {

inline constexpr std::string_view kXmlDeclaration = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

struct XmlName {
    std::string_view space;
    std::string_view local;
    std::string_view prefix;

    [[nodiscard]] std::string written() const;
};

struct XmlAttribute {
    XmlName name;
    std::string_view value;
};

struct XmlElement {
    XmlName name;
    std::span<const XmlAttribute> attributes;
    Span span; ///< Of the start tag.

    [[nodiscard]] std::optional<std::string_view> attribute(std::string_view local,
                                                            std::string_view space = {}) const;
};

/// Receives a document piece by piece. The views last for one call, and any call may throw.
class XmlHandler {
public:
    virtual ~XmlHandler() = default;

    virtual void declareNamespace(std::string_view /*prefix*/, std::string_view /*iri*/) {}
    virtual void open(const XmlElement& element) = 0;
    virtual void characters(std::string_view /*text*/, Span /*span*/) {}
    virtual void close(Span endTag) = 0;
};

/// Reads UTF-8 text, whatever encoding it declares. Never opens an external entity. Throws `ReadError`.
void parseXml(std::string_view text, XmlHandler& handler, Budget& budget);

/// A name without a colon. XML parsers take fewer letters than the newest edition of the standard does.
bool isXmlName(std::string_view name);

/// Whether XML 1.0 has all the characters.
bool isXmlText(std::string_view text);

void appendXmlText(std::string& out, std::string_view text);
/// Appends ` name="value"`.
void appendXmlAttribute(std::string& out, std::string_view name, std::string_view value);
/// Starts a line, indented up to a bound so that deep nesting takes linear space.
void appendIndentedLine(std::string& out, std::size_t depth);

} // namespace alcove::formats
