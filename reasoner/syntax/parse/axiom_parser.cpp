#include "reasoner/syntax/parse/axiom_parser.h"

#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/value_parser.h"

#include <algorithm>

namespace alcove::dl {
namespace {

bool isResource(Token token) {
    return isName(token.type) || token.type == TokenType::AnonymousName;
}

} // namespace

bool AxiomParser::parse(MessageType wanted) {
    begin_ = cursor_.peek().begin;
    const std::optional<Kind> trait =
        cursor_.at(TokenType::OpenParen, 1) ? kindOfWord(kTraitWords, cursor_.word()) : std::nullopt;
    const std::optional<Kind> worded =
        cursor_.word(1) == "of" ? kindOfWord(kAxiomWords, cursor_.word()) : std::nullopt;
    if (std::ranges::count(cursor_.rest(), TokenType::Arrow, &Token::type) > 0)
        parseRule();
    else if (trait)
        parseTrait(*trait);
    else if (worded)
        parseWordedAxiom(*worded);
    else if (!parseAnnotationAxiom())
        return parseInfixAxiom(wanted);
    return true;
}

bool AxiomParser::parseAnnotationAxiom() {
    if (cursor_.at(TokenType::At)) {
        parseAnnotationProperty(cursor_);
        cursor_.expect(TokenType::Subsumed, "⊑");
        parseAnnotationProperty(cursor_);
        finish(Kind::SubAnnotationPropertyOf, 2);
    } else if (isResource(cursor_.peek()) && cursor_.at(TokenType::At, 1)) {
        std::vector<Node>& nodes = cursor_.document.nodes;
        parseResource(cursor_);
        parseAnnotationProperty(cursor_);
        std::swap(nodes[nodes.size() - 2], nodes.back());
        parseAnnotationValue(cursor_);
        finish(Kind::AnnotationAssertion, 3);
    } else if (isResource(cursor_.peek(1)) && cursor_.acceptWord("triple")) {
        parseAnnotationValue(cursor_);
        parseResource(cursor_);
        parseAnnotationValue(cursor_);
        finish(Kind::UnmappedTriple, 3);
    } else {
        return false;
    }
    return true;
}

void AxiomParser::parseTrait(Kind kind) {
    const Token word = cursor_.take();
    if (kind == Kind::DisjointClasses)
        return finish(kind, parseParenthesisedList(kAConceptOrRole));
    if (kind == Kind::DifferentIndividuals)
        return finish(kind, parseParenthesisedList(kAnIndividual));
    if (parseParenthesisedList(kARole) != 1)
        TokenCursor::fail(word, {kOneArgument, {cursor_.textOf(word)}});
    finish(kind, 1);
}

void AxiomParser::parseWordedAxiom(Kind kind) {
    cursor_.skip(2);
    if (kind == Kind::EquivalentClasses || kind == Kind::SameIndividual)
        return finish(kind,
                      parseParenthesisedList(kind == Kind::SameIndividual ? kAnIndividual : kAConceptOrRole));
    const bool isDomain = kind == Kind::ObjectPropertyDomain;
    if ((isDomain || kind == Kind::ObjectPropertyRange) && cursor_.at(TokenType::At)) {
        parseAnnotationProperty(cursor_);
        cursor_.expect(TokenType::Colon, ":");
        cursor_.addName(cursor_.expectName(), Node::Form::FixedName, Kind::Iri);
        return finish(isDomain ? Kind::AnnotationPropertyDomain : Kind::AnnotationPropertyRange, 2);
    }
    const bool takesList = kind == Kind::HasKey || kind == Kind::DisjointUnion;
    const Token subject = cursor_.peek();
    expressions_.parse(takesList ? kAConcept : kARole);
    if (const Node& root = cursor_.document.nodes.back();
        kind == Kind::DisjointUnion && root.form == Node::Form::Compound)
        TokenCursor::fail(subject, {kExpected, {kAName, cursor_.textOf(subject)}});
    cursor_.expect(TokenType::Colon, ":");
    const MessageType wanted =
        kind == Kind::HasKey || kind == Kind::InverseObjectProperties ? kARole : kAConcept;
    if (!takesList) {
        expressions_.parse(wanted);
        finish(kind, 2);
    } else if (cursor_.at(TokenType::OpenParen) && cursor_.at(TokenType::CloseParen, 1)) {
        cursor_.skip(2);
        finish(kind, 1);
    } else {
        finish(kind, 1 + parseList(wanted, TokenType::Comma));
    }
}

bool AxiomParser::parseInfixAxiom(MessageType wanted) {
    const std::size_t firstNode = cursor_.document.nodes.size();
    expressions_.parse(wanted);
    if (cursor_.accept(TokenType::Subsumed)) {
        expressions_.parse(kAConceptOrRole);
        finish(Kind::SubClassOf, 2);
    } else if (cursor_.accept(TokenType::Equivalent)) {
        finish(Kind::EquivalentClasses, 1 + parseList(kAConceptOrRole, TokenType::Equivalent));
    } else if (cursor_.accept(TokenType::Colon)) {
        parseColonAssertion(firstNode);
    } else if (cursor_.at(TokenType::OpenParen)) {
        parseApplication();
    } else if (cursor_.at(TokenType::Equals) || cursor_.at(TokenType::NotEquals)) {
        parseEquality(firstNode);
    } else {
        cursor_.expectEnd();
        return false;
    }
    return true;
}

void AxiomParser::parseColonAssertion(std::size_t firstNode) {
    std::vector<Node>& nodes = cursor_.document.nodes;
    const bool isPair = nodes.back().arity == 2 && dropRoot(Kind::List);
    const std::size_t predicate = nodes.size();
    expressions_.parse(isPair ? kARole : kAConcept);
    const bool isNegative = isPair && dropRoot(Kind::Not);
    const auto nodeAt = [&](std::size_t position) {
        return nodes.begin() + static_cast<std::ptrdiff_t>(position);
    };
    std::rotate(nodeAt(firstNode), nodeAt(predicate), nodes.end());
    if (isPair)
        finish(isNegative ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion, 3);
    else
        finish(Kind::ClassAssertion, 2);
}

void AxiomParser::parseApplication() {
    std::vector<Node>& nodes = cursor_.document.nodes;
    const auto root = static_cast<std::ptrdiff_t>(nodes.size() - 1);
    const bool isNegated = nodes.back().kind == Kind::Not;
    const Token opener = cursor_.peek();
    const std::uint32_t count = parseArguments(false);
    if (count == 1)
        return finish(Kind::ClassAssertion, 2);
    if (count != 2)
        TokenCursor::fail(opener, {kArgumentCount, {count}});
    if (isNegated)
        nodes.erase(nodes.begin() + root);
    finish(isNegated ? Kind::NegativeObjectPropertyAssertion : Kind::ObjectPropertyAssertion, 3);
}

void AxiomParser::parseEquality(std::size_t firstNode) {
    const Token sign = cursor_.take();
    std::uint32_t count = 2;
    if (sign.type == TokenType::Equals)
        count = 1 + parseList(kAnIndividual, TokenType::Equals);
    else
        expressions_.parse(kAnIndividual);
    const std::span<const Node> operands = std::span(cursor_.document.nodes).subspan(firstNode);
    if (operands.size() != count || operands.back().form == Node::Form::Compound)
        TokenCursor::fail(sign, {kEqualsForEquivalence, {cursor_.textOf(sign)}});
    finish(sign.type == TokenType::Equals ? Kind::SameIndividual : Kind::DifferentIndividuals, count);
}

void AxiomParser::parseRule() {
    parseAtoms();
    cursor_.expect(TokenType::Arrow, "→");
    parseAtoms();
    finish(Kind::Rule, 2);
}

void AxiomParser::parseAtoms() {
    const std::uint32_t begin = cursor_.peek().begin;
    std::uint32_t count = 0;
    bool more = !cursor_.at(TokenType::Arrow) && !cursor_.at(TokenType::End) && !atAnnotationList(cursor_);
    for (; more; more = cursor_.accept(TokenType::Comma) || cursor_.accept(TokenType::And)) {
        parseAtom();
        ++count;
    }
    cursor_.addCompound(Kind::List, count, begin);
}

void AxiomParser::parseAtom() {
    const Token first = cursor_.peek();
    if (isName(cursor_.peek(1).type) && cursor_.acceptWord("builtin")) {
        cursor_.addName(cursor_.take(), Node::Form::FixedName, Kind::Iri);
        const std::uint32_t count = parseArguments(true);
        return cursor_.addCompound(Kind::BuiltInAtom, count + 1, first.begin);
    }
    if (first.type == TokenType::Ask)
        parseArgument(true);
    else
        expressions_.parse(kAConceptOrRole);
    if (cursor_.at(TokenType::Equals) || cursor_.at(TokenType::NotEquals)) {
        const bool isSame = cursor_.take().type == TokenType::Equals;
        parseArgument(true);
        return cursor_.addCompound(isSame ? Kind::SameIndividualAtom : Kind::DifferentIndividualsAtom, 2,
                                   first.begin);
    }
    if (!cursor_.at(TokenType::OpenParen)) {
        const auto arrow = std::ranges::find(cursor_.rest(), TokenType::Arrow, &Token::type);
        if (arrow != cursor_.rest().end())
            TokenCursor::fail(*arrow, {kArrowOutsideRule, {cursor_.textOf(*arrow)}});
    }
    const Token opener = cursor_.peek();
    const std::uint32_t count = parseArguments(true);
    if (count != 1 && count != 2)
        TokenCursor::fail(opener, {kArgumentCount, {count}});
    cursor_.addCompound(count == 1 ? Kind::ClassAtom : Kind::ObjectPropertyAtom, count + 1, first.begin);
}

void AxiomParser::parseArgument(bool inRule) {
    if (inRule && cursor_.accept(TokenType::Ask))
        cursor_.addName(cursor_.expectName(), Node::Form::FixedName, Kind::Variable);
    else if (inRule && isName(cursor_.peek().type) && cursor_.at(TokenType::And, 1))
        cursor_.addName(cursor_.take(), Node::Form::OpenName); // The ∧ starts the next atom.
    else if (inRule && cursor_.at(TokenType::AnonymousName))
        parseAnonymousIndividual(cursor_);
    else if (inRule && atLiteral(cursor_))
        parseLiteral(cursor_);
    else
        expressions_.parse(kAnIndividual);
}

std::uint32_t AxiomParser::parseArguments(bool inRule) {
    const Token opener = cursor_.expect(TokenType::OpenParen, "(");
    std::uint32_t count = 0;
    for (bool more = !cursor_.at(TokenType::CloseParen); more; more = cursor_.accept(TokenType::Comma)) {
        parseArgument(inRule);
        ++count;
    }
    cursor_.close(opener);
    return count;
}

std::uint32_t AxiomParser::parseList(MessageType wanted, TokenType separator) {
    std::uint32_t count = 0;
    do {
        expressions_.parse(wanted);
        ++count;
    } while (cursor_.accept(separator));
    return count;
}

std::uint32_t AxiomParser::parseParenthesisedList(MessageType wanted) {
    const Token opener = cursor_.expect(TokenType::OpenParen, "(");
    const std::uint32_t count = cursor_.at(TokenType::CloseParen) ? 0 : parseList(wanted, TokenType::Comma);
    cursor_.close(opener);
    return count;
}

/// Leaves the children of the last tree as trees of their own, if its root is of that kind.
bool AxiomParser::dropRoot(Kind kind) {
    std::vector<Node>& nodes = cursor_.document.nodes;
    if (nodes.back().kind != kind)
        return false;
    nodes.pop_back();
    return true;
}

} // namespace alcove::dl
