#include "reasoner/datatypes/known_values.h"

#include "reasoner/datatypes/datatype_map.h"
#include "reasoner/kb/traversal.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::data {

bool hasKnownMeaning(const Terms& terms, Term datatypeOrLiteral) {
    if (terms.kind(datatypeOrLiteral) == Kind::Datatype)
        return findDatatype(terms.text(datatypeOrLiteral)) != nullptr;
    // Most literals are text whose bytes alone show that XML allows it.
    const Term type = terms.argument(datatypeOrLiteral, 1);
    const bool isPlainText =
        (terms.kind(type) == Kind::LanguageTag || terms.text(type) == iri::kString) &&
        std::ranges::all_of(terms.text(terms.argument(datatypeOrLiteral, 0)),
                            [](unsigned char byte) { return byte >= ' ' && byte < 0x80; });
    return isPlainText || parseLiteral(terms, datatypeOrLiteral).has_value();
}

bool holdsUnknownMeaning(const Terms& terms, Term term) {
    return std::ranges::any_of(subterms(terms, term), [&](Term part) {
        const Kind kind = terms.kind(part);
        return (kind == Kind::Datatype || kind == Kind::Literal) && !hasKnownMeaning(terms, part);
    });
}

} // namespace alcove::data
