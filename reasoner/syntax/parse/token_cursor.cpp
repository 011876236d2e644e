#include "reasoner/syntax/parse/token_cursor.h"

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/parse/messages.h"

#include <array>
#include <cstdio>

namespace alcove::dl {
namespace {

TokenType closerOf(TokenType opener) {
    if (opener == TokenType::OpenParen)
        return TokenType::CloseParen;
    return opener == TokenType::OpenBrace ? TokenType::CloseBrace : TokenType::CloseBracket;
}

bool startsConcept(TokenType type) {
    return isName(type) || isOpener(type) || type == TokenType::Top || type == TokenType::Bottom ||
           (type >= TokenType::Exists && type <= TokenType::AtMost);
}

Message unknownCharacter(std::string_view written) {
    const char32_t value = codePointAt(written, 0).value;
    std::array<char, 12> code{};
    std::snprintf(code.data(), code.size(), "%04X", static_cast<unsigned>(value));
    std::string shown;
    appendUtf8(shown, value < U' ' ? U'\uFFFD' : value);
    return {kUnknownCharacter, {shown, code.data()}};
}

} // namespace

std::string shortened(std::string_view written) {
    constexpr int kMostShown = 40;
    std::size_t end = 0;
    for (int count = 0; count < kMostShown; ++count)
        end += codePointAt(written, end).size;
    return std::string(written.substr(0, end)) + (end < written.size() ? "…" : "");
}

void TokenCursor::start(std::span<const Token> tokens) {
    tokens_ = tokens;
    at_ = 0;
    const std::uint32_t last = tokens.empty() ? 0 : tokens.back().end;
    end_ = {TokenType::End, last, last};
}

std::span<const Token> TokenCursor::fromJoinedLine() const {
    for (std::size_t first = std::min(at_ + 1, tokens_.size()); first-- > 1;)
        if (!areOnOneLine(document.text, tokens_[first - 1], tokens_[first]))
            return tokens_.subspan(joinsLines(tokens_[first - 1].type) ? first : tokens_.size());
    return {};
}

Token TokenCursor::take() {
    const Token token = peek();
    skip(1);
    return token;
}

bool TokenCursor::accept(TokenType type) {
    const bool found = at(type);
    skip(found ? 1 : 0);
    return found;
}

bool TokenCursor::acceptWord(std::string_view wanted) {
    return word() == wanted && accept(TokenType::Word);
}

Token TokenCursor::expect(TokenType type, std::string_view written) {
    if (!at(type))
        failExpected("'" + std::string(written) + "'");
    return take();
}

Token TokenCursor::expectName() {
    if (reservedWord(textOf(peek())))
        fail(peek(), {kReservedWord, {textOf(peek())}});
    if (!isName(peek().type))
        failExpected(kAName);
    return take();
}

void TokenCursor::close(Token opener) {
    const TokenType closer = closerOf(opener.type);
    if (accept(closer))
        return;
    if (at(TokenType::End) || isCloser(peek().type) || at(TokenType::Subsumed) || at(TokenType::Equivalent))
        fail(opener, {kUnclosedBracket, {textOf(opener)}});
    failLeftOver();
}

void TokenCursor::expectEnd() const {
    if (!at(TokenType::End))
        failLeftOver();
}

void TokenCursor::fail(Token token, Message message) {
    throw Fault{token.begin, token.end, std::move(message)};
}

void TokenCursor::failIfFaulty() const {
    const Token token = peek();
    const std::string_view written = textOf(token);
    if (token.type == TokenType::UnknownCharacter)
        fail(token, unknownCharacter(written));
    if (token.type == TokenType::UnknownCommand)
        fail(token, {kUnknownCommand, {shortened(written)}});
    if (token.type == TokenType::UnclosedQuote)
        fail(token, {kUnclosedQuote, {shortened(written)}});
}

// With an undeclared prefix, `p:x` is three tokens that touch.
void TokenCursor::failIfPrefixIsUndeclared() const {
    // At the start of a statement it reads as an assertion, until a connective follows.
    const std::size_t colon = at(TokenType::Subsumed) || at(TokenType::Equivalent) ? 1 : at_;
    if (colon == 0 || colon + 1 >= tokens_.size() || tokens_[colon].type != TokenType::Colon)
        return;
    const Token before = tokens_[colon - 1];
    const Token after = tokens_[colon + 1];
    if (before.type == TokenType::Word && after.type == TokenType::Word && before.end + 1 == after.begin)
        fail(before, {kUndeclaredPrefix, {textOf(before)}});
}

void TokenCursor::failExpected(MessageArgument wanted) const {
    failIfFaulty();
    if (at(TokenType::End) && at_ == 0)
        fail(end_, {kExpectedSomething, {std::move(wanted)}});
    if (at(TokenType::End))
        fail(previous(), {kExpectedAfter, {std::move(wanted), shortened(textOf(previous()))}});
    failIfPrefixIsUndeclared();
    fail(peek(), {kExpected, {std::move(wanted), shortened(textOf(peek()))}});
}

void TokenCursor::failLeftOver() const {
    failIfFaulty();
    failIfPrefixIsUndeclared();
    const Token token = peek();
    const std::string written = shortened(textOf(token));
    if (at(TokenType::Subsumed) || at(TokenType::Equivalent) || at(TokenType::Subsumes))
        fail(token, {kSecondConnective});
    if (at(TokenType::Not))
        fail(token, {kBinaryNegation});
    if (at(TokenType::Dot))
        fail(token, {kStrayDot});
    if (at(TokenType::Arrow))
        fail(token, {kArrowOutsideRule, {written}});
    if (isCloser(token.type))
        fail(token, {kUnopenedBracket, {written}});
    fail(token, {startsConcept(token.type) ? kMissingOperator : kUnexpected, {written}});
}

void TokenCursor::addCompound(Kind kind, std::uint32_t arity, std::uint32_t begin, std::uint32_t number) {
    document.nodes.push_back({kind, Node::Form::Compound, begin, previous().end, number, arity});
}

void TokenCursor::addReady(Term term, std::uint32_t begin) {
    document.nodes.push_back(
        {document.terms.kind(term), Node::Form::Ready, begin, previous().end, indexOf(term)});
}

void TokenCursor::addName(Token token, Node::Form form, Kind kind) {
    document.nodes.push_back({kind, form, token.begin, token.end, document.nameOf(token)});
}

} // namespace alcove::dl
