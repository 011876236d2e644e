#include "reasoner/formats/writing.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/io/xml.h"
#include "reasoner/formats/iris.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats {

Abbreviations::Abbreviations(const KnowledgeBase& kb) {
    const Prefixes predefined;
    for (auto [name, iri] : kb.prefixes.all()) {
        // OWL forbids giving the standard prefixes another meaning.
        if (!name.empty())
            iri = std::string(predefined.find(name).value_or(iri));
        if (isPrefixName(name) && (name.empty() || isXmlName(name)) && !iri.empty() && isXmlText(iri))
            prefixes_.emplace_back(name, legalIri(iri));
    }
    std::map<std::string_view, std::size_t> sorted;
    for (std::size_t entry = 0; entry < prefixes_.size(); ++entry)
        sorted.emplace(prefixes_[entry].second, entry);
    for (const auto& [iri, entry] : sorted) {
        std::size_t enclosing = byIri_.empty() ? kNone : byIri_.size() - 1;
        while (enclosing != kNone && !iri.starts_with(iriAt(enclosing)))
            enclosing = byIri_[enclosing].enclosing;
        byIri_.push_back({entry, enclosing});
    }
}

bool Abbreviations::append(std::string& out, std::string_view iri) const {
    const auto after = std::ranges::upper_bound(byIri_, iri, {}, [&](const Namespace& space) {
        return std::string_view(prefixes_[space.entry].second);
    });
    for (std::size_t at = after == byIri_.begin() ? kNone
                                                  : static_cast<std::size_t>(after - byIri_.begin()) - 1;
         at != kNone; at = byIri_[at].enclosing) {
        const auto& [name, start] = prefixes_[byIri_[at].entry];
        if (iri.starts_with(start) && isLocalName(iri.substr(start.size()))) {
            out.append(name).append(":").append(iri.substr(start.size()));
            return true;
        }
    }
    return false;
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
