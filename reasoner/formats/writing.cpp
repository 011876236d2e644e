#include "reasoner/formats/writing.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/xml.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats {

Abbreviations::Abbreviations(const KnowledgeBase& kb) {
    const Prefixes predefined;
    for (auto [name, iri] : kb.prefixes.all()) {
        // OWL forbids giving the standard prefixes another meaning.
        if (!name.empty())
            iri = std::string(predefined.find(name).value_or(iri));
        const bool plainIri = std::ranges::none_of(
            iri, [](char c) { return isAscii(c) && (c <= ' ' || c == '<' || c == '>' || c == '\\'); });
        if (isPrefixName(name) && (name.empty() || isXmlName(name)) && !iri.empty() && plainIri)
            prefixes_.emplace_back(name, iri);
    }
}

bool Abbreviations::append(std::string& out, std::string_view iri) const {
    const Entry* best = nullptr;
    for (const Entry& entry : prefixes_)
        if ((!best || entry.second.size() > best->second.size()) && iri.starts_with(entry.second) &&
            isLocalName(iri.substr(entry.second.size())))
            best = &entry;
    if (best)
        out.append(best->first).append(":").append(iri.substr(best->second.size()));
    return best != nullptr;
}

std::string portableLabel(std::string_view label) {
    if (isXmlName(label))
        return std::string(label);
    std::string encoded = "n--";
    for (const char c : label) {
        if (isLetter(c) || isDigit(c))
            encoded += c;
        else
            encoded.append("_").append(std::to_string(static_cast<unsigned char>(c))).append("_");
    }
    return encoded;
}

LiteralParts::LiteralParts(const Terms& terms, Term literal) : text(terms.text(terms.argument(literal, 0))) {
    const Term tag = terms.argument(literal, 1);
    if (terms.kind(tag) == Kind::LanguageTag)
        language = terms.text(tag);
    else if (terms.text(tag) != iri::kString)
        datatype = terms.text(tag);
}

} // namespace alcove::formats
