#pragma once

#include "reasoner/formats/io/xml.h"

#include <map>
#include <utility>

namespace alcove::formats::rdf {

/// The content of `rdf:parseType="Literal"` as exclusive canonical XML, so that equal XML is equal text.
class XmlLiteral {
public:
    [[nodiscard]] bool isInside() const { return !open_.empty(); }
    std::string take() { return std::exchange(text_, {}); }
    void characters(std::string_view text) { appendXmlText(text_, text); }
    void open(const XmlElement& element);
    void close();

private:
    struct Open {
        std::string name;
        std::vector<std::pair<std::string, std::string>> shadowed;
    };

    std::string text_;
    std::vector<Open> open_;
    std::map<std::string, std::string> spaces_;
};

} // namespace alcove::formats::rdf
