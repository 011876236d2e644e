#include "reasoner/formats/manchester/expression_writer.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/iris.h"
#include "reasoner/formats/manchester/keywords.h"
#include "reasoner/formats/manchester/scanner.h"
#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/keywords.h"

namespace alcove::formats::manchester {
namespace {

/// The OWL API takes a bare name for a keyword in any case, and for a number if Java does.
bool isSafeWithoutPrefix(std::string_view name) {
    constexpr std::string_view kWords[] = {
        "and",      "or",       "not",           "that",  "inverse", "inv",     "o",       "true",  "false",
        "onlysome", "sameas",   "differentfrom", "thing", "nothing", "integer", "decimal", "float", "string",
        "nan",      "infinity", "inf",           "xor",   "type",    "domain",  "range"};
    const std::string lower = lowerCase(name);
    const auto isName = [&](std::string_view word) { return lowerCase(word) == lower; };
    return !name.empty() && !isDigit(name.front()) && !isKeyword(std::string(name) + ':') &&
           std::ranges::count(kWords, lower) == 0 &&
           std::ranges::none_of(kRestrictions, isName, &Restriction::word) &&
           std::ranges::none_of(kCharacteristics, isName, &Keyword::word);
}

std::string facetWord(std::string_view facet) {
    const auto* known = std::ranges::find(dl::kFacetNames, facet, &dl::FacetName::iri);
    if (known != std::end(dl::kFacetNames))
        return std::string(known->written == "≥" ? ">=" : known->written == "≤" ? "<=" : known->written);
    const std::string_view local = facet.substr(facet.starts_with(iri::kXsd) ? iri::kXsd.size() : 0);
    return local == "totalDigits" || local == "fractionDigits" ? std::string(local)
                                                               : std::string("<").append(facet) + '>';
}

} // namespace

std::string ExpressionWriter::write(Term term) {
    std::string out;
    std::vector<Piece> stack{{{}, term}};
    while (!stack.empty()) {
        budget_.poll();
        const Piece piece = std::move(stack.back());
        stack.pop_back();
        out += piece.text;
        if (piece.term)
            expand(*piece.term);
        stack.insert(stack.end(), std::make_move_iterator(pieces_.rbegin()),
                     std::make_move_iterator(pieces_.rend()));
        pieces_.clear();
    }
    return out;
}

std::string ExpressionWriter::join(std::span<const Term> terms, std::string_view separator) {
    std::string out;
    for (const Term term : terms)
        out.append(out.empty() ? "" : separator).append(write(term));
    return out;
}

void ExpressionWriter::expand(Term term) {
    const std::span<const Term> arguments = terms_.arguments(term);
    switch (const Kind kind = terms_.kind(term)) {
    case Kind::AnonymousIndividual:
        return put("_:" + portableLabel(terms_.text(term)));
    case Kind::Variable:
    case Kind::Iri:
        // The OWL API reads a short name only where an entity is expected.
        return put(std::string(kind == Kind::Variable ? "?<" : "<").append(terms_.text(term)) + '>');
    case Kind::Literal:
        return put(literal(term, true));
    case Kind::Annotation:
        if (arguments.size() > 2) {
            put("Annotations: ");
            putAll(arguments.subspan(2), ", ");
            put(" ");
        }
        return putAll(arguments.first(2), " ");
    case Kind::Inverse:
        put("inverse (");
        put(arguments[0]);
        return put(")");
    case Kind::Chain:
        return putAll(arguments, " o ");
    case Kind::Not:
    case Kind::DataNot:
        put("not ");
        return putOperand(arguments[0]);
    case Kind::And:
    case Kind::DataAnd:
        return putAll(arguments, " and ", true);
    case Kind::Or:
    case Kind::DataOr:
        return putAll(arguments, " or ", true);
    case Kind::OneOf:
    case Kind::DataOneOf:
        put("{");
        putAll(arguments, ", ");
        return put("}");
    case Kind::DatatypeRestriction:
        put(arguments[0]);
        put("[");
        putAll(arguments.subspan(1), ", ");
        return put("]");
    case Kind::Facet:
        // The OWL API gives a bare number the type that is restricted.
        return put(facetWord(terms_.text(arguments[0])) + ' ' + literal(arguments[1], false));
    default:
        if (isLeaf(kind))
            put(name(terms_.text(term)));
        else if (isConcept(kind))
            expandRestriction(term);
        else
            expandAtom(term);
    }
}

void ExpressionWriter::expandRestriction(Term term) {
    const Kind kind = terms_.kind(term);
    const Restriction& restriction = *std::ranges::find_if(kRestrictions, [&](const Restriction& known) {
        return known.ofRole == kind || known.ofData == kind;
    });
    put(terms_.argument(term, 0));
    put(std::string(" ").append(restriction.word));
    if (isCounting(restriction))
        put(' ' + std::to_string(terms_.number(term)));
    if (kind != Kind::HasSelf) {
        put(" ");
        putOperand(terms_.argument(term, 1));
    }
}

void ExpressionWriter::expandAtom(Term term) {
    const Kind kind = terms_.kind(term);
    std::span<const Term> arguments = terms_.arguments(term);
    if (kind == Kind::SameIndividualAtom || kind == Kind::DifferentIndividualsAtom) {
        put(kind == Kind::SameIndividualAtom ? "SameAs" : "DifferentFrom");
    } else {
        putOperand(arguments[0], kind == Kind::ClassAtom);
        arguments = arguments.subspan(1);
    }
    put("(");
    putAll(arguments, ", ");
    put(")");
}

void ExpressionWriter::putOperand(Term term, bool enclosesSets) {
    const Kind kind = terms_.kind(term);
    const bool isSet = kind == Kind::OneOf || kind == Kind::DataOneOf;
    const bool isClosed = isLeaf(kind) || kind == Kind::Literal || kind == Kind::DatatypeRestriction ||
                          (isSet && !enclosesSets);
    put(isClosed ? "" : "(");
    put(term);
    put(isClosed ? "" : ")");
}

void ExpressionWriter::putAll(std::span<const Term> terms, std::string_view separator, bool asOperands) {
    for (const Term& term : terms) {
        put(std::string(&term == terms.data() ? "" : separator));
        if (asOperands)
            putOperand(term);
        else
            put(term);
    }
}

std::string ExpressionWriter::name(std::string_view iri) const {
    // The OWL API knows the built-in names only under their usual prefixes.
    const auto& abbreviations = isReserved(iri) ? standardAbbreviations_ : abbreviations_;
    std::string written;
    if (abbreviations.append(written, iri) && !isKeyword(written.substr(0, written.find(':') + 1))) {
        if (!written.starts_with(':'))
            return written;
        if (isSafeWithoutPrefix(std::string_view(written).substr(1)))
            return written.substr(1);
    }
    return std::string("<").append(iri) + '>';
}

std::string ExpressionWriter::literal(Term term, bool mayBeBare) const {
    const LiteralParts parts(terms_, term);
    // The OWL API reads a bare number that is too long for Java's int as something else.
    constexpr std::size_t kMostBareDigits = 9;
    const bool isInteger = parts.datatype == iri::kInteger && parts.text.size() <= kMostBareDigits &&
                           std::ranges::all_of(parts.text, isDigit) && !parts.text.empty() &&
                           (parts.text.front() != '0' || parts.text.size() == 1);
    if (mayBeBare &&
        (isInteger || (parts.datatype == iri::kBoolean && (parts.text == "true" || parts.text == "false"))))
        return std::string(parts.text);
    std::string out = "\"";
    for (const char c : parts.text)
        (out += c == '"' || c == '\\' ? "\\" : "") += c;
    out += '"';
    if (!parts.language.empty())
        return out.append("@").append(parts.language);
    return parts.datatype.empty() ? out : out + "^^" + name(parts.datatype);
}

} // namespace alcove::formats::manchester
