#include "reasoner/formats/rdf/xml_literal.h"

#include <utility>

namespace alcove::formats::rdf {

void XmlLiteral::open(const XmlElement& element) {
    Open& opened = open_.emplace_back(Open{element.name.written()});
    text_.append("<").append(opened.name);
    std::vector<XmlAttribute> attributes(element.attributes.begin(), element.attributes.end());
    std::map<std::string_view, std::string_view> used{{element.name.prefix, element.name.space}};
    for (const XmlAttribute& attribute : attributes)
        if (!attribute.name.prefix.empty())
            used.emplace(attribute.name.prefix, attribute.name.space);
    for (const auto& [prefix, space] : used) {
        std::string& current = spaces_[std::string(prefix)];
        if (current == space || prefix == "xml")
            continue;
        opened.shadowed.emplace_back(prefix, std::exchange(current, space));
        appendXmlAttribute(text_, prefix.empty() ? "xmlns" : "xmlns:" + std::string(prefix), space);
    }
    std::ranges::sort(attributes, {},
                      [](const XmlAttribute& a) { return std::pair(a.name.space, a.name.local); });
    for (const XmlAttribute& attribute : attributes)
        appendXmlAttribute(text_, attribute.name.written(), attribute.value);
    text_ += '>';
}

void XmlLiteral::close() {
    text_.append("</").append(open_.back().name).append(">");
    for (auto& [prefix, space] : open_.back().shadowed)
        spaces_[prefix] = std::move(space);
    open_.pop_back();
}

} // namespace alcove::formats::rdf
