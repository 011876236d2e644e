#include "reasoner/syntax/parse/value_parser.h"

#include "reasoner/kb/vocabulary.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/parse/messages.h"

#include <gmpxx.h>

namespace alcove::dl {
namespace {

struct StringParts {
    std::string_view content;
    std::string_view tag; ///< With its `@`.
};

StringParts splitString(std::string_view written) {
    if (endOfNumber(written, 0) > 0) // The digits of `1.5f`.
        return {written, {}};
    const std::string_view closer = written.starts_with('"') ? "\"" : "”";
    written.remove_prefix(closer.size());
    // Most strings have no tag.
    std::size_t end = written.ends_with(closer) ? written.size() - closer.size() : 0;
    while (!written.substr(end).starts_with(closer))
        end += written[end] == '\\' ? 2 : 1;
    return {written.substr(0, end), written.substr(end + closer.size())};
}

void parseNumber(TokenCursor& cursor, bool negate) {
    const std::uint32_t begin = cursor.peek().begin;
    negate = cursor.accept(TokenType::Minus) != negate;
    if (!cursor.at(TokenType::Number))
        cursor.failExpected(kALiteral);
    const Token token = cursor.take();
    std::string written(cursor.textOf(token));
    if (const std::size_t slash = written.find('/');
        slash != std::string::npos && written.find_first_not_of('0', slash + 1) == std::string::npos)
        TokenCursor::fail(token, {kZeroDenominator});
    if (negate)
        written = written.starts_with('-') ? written.substr(1) : '-' + written;
    cursor.addReady(cursor.document.terms.literal(written, datatypeOfNumber(written)), begin);
}

void parseString(TokenCursor& cursor) {
    Terms& terms = cursor.document.terms;
    const Token token = cursor.take();
    const StringParts parts = splitString(cursor.textOf(token));
    const std::string content = unescape(parts.content);
    if (!parts.tag.empty()) {
        cursor.addReady(terms.taggedLiteral(content, unquoteName(parts.tag.substr(1))), token.begin);
    } else if (cursor.at(TokenType::DoubleCaret)) {
        cursor.addReady(terms.leaf(Kind::Text, content), token.begin);
        cursor.take();
        cursor.addName(cursor.expectName(), Node::Form::FixedName, Kind::Datatype);
        cursor.addCompound(Kind::Literal, 2, token.begin);
    } else {
        cursor.addReady(terms.literal(content, iri::kString), token.begin);
    }
}

/// No floating-point number is written as a fraction, so it becomes the nearest one.
std::string asFloatingPoint(std::string_view number) {
    if (number.find('/') == std::string_view::npos)
        return std::string(number);
    const std::size_t slash = number.find('/');
    constexpr int kDigits = 40;
    const mpf_class quotient(mpq_class(mpz_class(std::string(number.substr(0, slash)), 10),
                                       mpz_class(std::string(number.substr(slash + 1)), 10)),
                             4 * kDigits);
    mp_exp_t exponent = 0;
    std::string digits = quotient.get_str(exponent, 10, kDigits);
    return digits.empty()
               ? "0"
               : digits.insert(digits.starts_with('-') ? 1 : 0, "0.") + 'E' + std::to_string(exponent);
}

void parseBound(TokenCursor& cursor, std::string_view restricted, std::string_view facet) {
    const bool isNumber = !cursor.at(TokenType::String) && !cursor.at(TokenType::Word);
    const bool isBare = isNumber || (cursor.at(TokenType::String) && !cursor.at(TokenType::DoubleCaret, 1) &&
                                     splitString(cursor.textOf(cursor.peek())).tag.empty());
    parseLiteral(cursor);
    const std::string_view datatype = isBare ? datatypeOfBound(restricted, facet, isNumber) : "";
    if (datatype.empty())
        return;
    Terms& terms = cursor.document.terms;
    Node& bound = cursor.document.nodes.back();
    const std::string_view written = terms.text(terms.argument(Term{bound.value}, 0));
    bound.value =
        indexOf(terms.literal(isNumber ? asFloatingPoint(written) : std::string(written), datatype));
}

void parseFacet(TokenCursor& cursor, std::string_view restricted) {
    const Token token = cursor.peek();
    const auto* known = std::ranges::find_if(kFacetNames, [&](const FacetName& facet) {
        return facet.type == token.type && (token.type != TokenType::Word || facet.written == cursor.word());
    });
    const bool isKnown = known != std::end(kFacetNames);
    if (!isKnown && token.type != TokenType::PrefixedName && token.type != TokenType::FullIri)
        cursor.failExpected(kAFacet);
    cursor.take();
    Document& document = cursor.document;
    const std::string_view name = isKnown ? known->iri : document.names[document.nameOf(token)].iri;
    cursor.addReady(document.terms.leaf(Kind::Iri, name), token.begin);
    parseBound(cursor, restricted, name);
    cursor.addCompound(Kind::Facet, 2, token.begin);
}

[[noreturn]] void failFeature(const TokenCursor& cursor) {
    if (isFaulty(cursor.peek().type))
        cursor.failLeftOver();
    TokenCursor::fail(cursor.at(TokenType::End) ? cursor.previous() : cursor.peek(), {kFeatureForm});
}

void parseFeatureValue(TokenCursor& cursor, bool stringsAllowed, bool negate) {
    if (cursor.at(TokenType::Number) || cursor.at(TokenType::Minus))
        parseNumber(cursor, negate);
    else if (stringsAllowed && cursor.at(TokenType::String) && !cursor.at(TokenType::DoubleCaret, 1) &&
             splitString(cursor.textOf(cursor.peek())).tag.empty())
        parseString(cursor);
    else
        failFeature(cursor);
}

/// What follows the first feature.
Kind parseFeatureCondition(TokenCursor& cursor) {
    if (cursor.acceptWord("is")) {
        if (cursor.word() != "rational" && cursor.word() != "string")
            failFeature(cursor);
        const std::string_view datatype = cursor.word() == "string" ? iri::kString : iri::kRational;
        const Token token = cursor.take();
        cursor.addReady(cursor.document.terms.leaf(Kind::Datatype, datatype), token.begin);
        return Kind::FeatureIs;
    }
    if (cursor.accept(TokenType::Greater)) {
        parseFeatureValue(cursor, false, false);
        return Kind::FeatureGreater;
    }
    if (!cursor.accept(TokenType::Equals))
        failFeature(cursor);
    if (!isName(cursor.peek().type)) {
        parseFeatureValue(cursor, true, false);
        return Kind::FeatureEquals;
    }
    parseName(cursor, Node::Form::OpenName);
    if (cursor.accept(TokenType::Plus))
        parseFeatureValue(cursor, true, false);
    else if (cursor.accept(TokenType::Minus))
        parseFeatureValue(cursor, false, true);
    else if (cursor.at(TokenType::Number) && cursor.textOf(cursor.peek()).starts_with('-'))
        parseFeatureValue(cursor, false, false);
    else
        return Kind::FeatureSame;
    return Kind::FeatureOffset;
}

} // namespace

bool atLiteral(const TokenCursor& cursor) {
    return cursor.at(TokenType::Number) || cursor.at(TokenType::String) || cursor.word() == "true" ||
           cursor.word() == "false" || (cursor.at(TokenType::Minus) && cursor.at(TokenType::Number, 1));
}

void parseLiteral(TokenCursor& cursor) {
    if (!atLiteral(cursor))
        cursor.failExpected(kALiteral);
    if (cursor.at(TokenType::String)) {
        parseString(cursor);
    } else if (cursor.at(TokenType::Word)) {
        const Token token = cursor.take();
        cursor.addReady(cursor.document.terms.literal(cursor.textOf(token), iri::kBoolean), token.begin);
    } else {
        parseNumber(cursor, false);
    }
}

std::string stringContent(std::string_view written) {
    return unescape(splitString(written).content);
}

void parseName(TokenCursor& cursor, Node::Form form) {
    const Token token = cursor.take();
    if (!cursor.accept(TokenType::DoubleColon))
        return cursor.addName(token, form);
    const std::optional<Kind> kind = kindOfWord(kKindWords, cursor.word());
    if (!kind || kind == Kind::AnnotationProperty)
        cursor.failExpected(kAKind);
    cursor.take();
    cursor.addName(token, Node::Form::FixedName, *kind);
}

void parseAnonymousIndividual(TokenCursor& cursor) {
    const Token token = cursor.take();
    const std::string label = unquoteName(cursor.textOf(token).substr(2));
    cursor.addReady(cursor.document.terms.leaf(Kind::AnonymousIndividual, label), token.begin);
}

void parseResource(TokenCursor& cursor) {
    if (cursor.at(TokenType::AnonymousName))
        parseAnonymousIndividual(cursor);
    else
        cursor.addName(cursor.expectName(), Node::Form::FixedName, Kind::Iri);
}

void parseAnnotationValue(TokenCursor& cursor) {
    if (atLiteral(cursor))
        parseLiteral(cursor);
    else if (isName(cursor.peek().type) || cursor.at(TokenType::AnonymousName))
        parseResource(cursor);
    else
        cursor.failExpected(kAValue);
}

void parseAnnotationProperty(TokenCursor& cursor) {
    cursor.expect(TokenType::At, "@");
    cursor.addName(cursor.expectName(), Node::Form::FixedName, Kind::AnnotationProperty);
}

void parseAnnotation(TokenCursor& cursor) {
    struct Annotated {
        std::uint32_t begin;
        Token opener;
        std::uint32_t arity;
    };
    std::vector<Annotated> open;
    do {
        const std::uint32_t begin = cursor.peek().begin;
        parseAnnotationProperty(cursor);
        parseAnnotationValue(cursor);
        if (atAnnotationList(cursor)) {
            if (open.size() == kMaxNesting)
                TokenCursor::fail(cursor.peek(), {kTooDeep, {kMaxNesting}});
            open.push_back({begin, cursor.take(), 2});
            continue;
        }
        cursor.addCompound(Kind::Annotation, 2, begin);
        while (!open.empty()) {
            ++open.back().arity;
            if (cursor.accept(TokenType::Comma))
                break;
            cursor.close(open.back().opener);
            cursor.addCompound(Kind::Annotation, open.back().arity, open.back().begin);
            open.pop_back();
        }
    } while (!open.empty());
}

bool atAnnotationList(const TokenCursor& cursor) {
    return cursor.at(TokenType::OpenBracket) && cursor.at(TokenType::At, 1);
}

void parseAnnotationList(TokenCursor& cursor) {
    const Token opener = cursor.take();
    std::uint32_t count = 0;
    do {
        parseAnnotation(cursor);
        ++count;
    } while (cursor.accept(TokenType::Comma));
    cursor.close(opener);
    cursor.addCompound(Kind::List, count, opener.begin);
}

std::uint32_t parseFacets(TokenCursor& cursor, std::string_view restricted) {
    const Token opener = cursor.take();
    std::uint32_t count = 0;
    for (bool more = !cursor.at(TokenType::CloseBracket); more; more = cursor.accept(TokenType::Comma)) {
        parseFacet(cursor, restricted);
        ++count;
    }
    cursor.close(opener);
    return count;
}

void parseFeaturePredicate(TokenCursor& cursor) {
    const Token opener = cursor.take();
    if (!isName(cursor.peek().type))
        failFeature(cursor);
    parseName(cursor, Node::Form::OpenName);
    const Kind kind = parseFeatureCondition(cursor);
    cursor.close(opener);
    cursor.addCompound(kind, kind == Kind::FeatureOffset ? 3 : 2, opener.begin);
}

} // namespace alcove::dl
