#pragma once

#include "reasoner/syntax/lexer.h"

#include <algorithm>
#include <span>

/// What the steps of `plainStatements` share.
namespace alcove::dl {

using Tokens = std::vector<Token>;

/// What `Token::impliedWord` counts in.
inline constexpr std::string_view kImpliedWords[] = {"",
                                                     "Self",
                                                     "Disjoint",
                                                     "of",
                                                     "domain",
                                                     "range",
                                                     "inverse",
                                                     "partition",
                                                     "xsd:integer",
                                                     "xsd:decimal",
                                                     "xsd:float",
                                                     "xsd:string",
                                                     "xsd:double",
                                                     "xsd:int",
                                                     "xsd:long",
                                                     "xsd:nonNegativeInteger",
                                                     "xsd:positiveInteger",
                                                     "xsd:dateTime"};

/// The token's text, or the word that it stands for.
inline std::string_view wordOf(Token token, std::string_view text) {
    return token.impliedWord == 0 ? token.in(text) : kImpliedWords[token.impliedWord];
}

/// A token for one of `kImpliedWords` at the place of another.
constexpr Token standingFor(std::string_view word, Token place) {
    return {word.starts_with("xsd:") ? TokenType::PrefixedName : TokenType::Word, place.begin, place.end,
            static_cast<std::uint8_t>(std::ranges::find(kImpliedWords, word) - kImpliedWords)};
}

constexpr Token retyped(Token token, TokenType type) {
    return {type, token.begin, token.end};
}

/// A token that has no text of its own.
constexpr Token impliedAt(std::uint32_t offset, TokenType type) {
    return {type, offset, offset};
}

/// `End` outside the tokens, also for the position before the first.
constexpr TokenType typeAt(std::span<const Token> tokens, std::size_t at) {
    return at < tokens.size() ? tokens[at].type : TokenType::End;
}

constexpr bool isPostfix(TokenType type) {
    return type == TokenType::Inverse || type == TokenType::Star || type == TokenType::Closure;
}

constexpr bool isCountingSign(TokenType type) {
    return type == TokenType::AtLeast || type == TokenType::AtMost || type == TokenType::Equals;
}

constexpr bool isAtom(TokenType type) {
    return isName(type) || type == TokenType::AnonymousName || type == TokenType::Number ||
           type == TokenType::String || type == TokenType::Top || type == TokenType::Bottom;
}

/// Whether an expression may end with that token. The 2 of `≥2 r` ends none.
constexpr bool endsOperand(std::span<const Token> tokens, std::size_t at) {
    const TokenType type = typeAt(tokens, at);
    if (type == TokenType::Number)
        return !isCountingSign(typeAt(tokens, at - 1));
    return isAtom(type) || isCloser(type) || isPostfix(type);
}

constexpr bool startsOperand(std::span<const Token> tokens, std::size_t at) {
    const TokenType type = typeAt(tokens, at);
    if (isCountingSign(type))
        return typeAt(tokens, at + 1) == TokenType::Number;
    if (type == TokenType::OpenBracket)
        return typeAt(tokens, at + 1) != TokenType::At;
    return isAtom(type) || isOpener(type) || type == TokenType::Not || type == TokenType::Tilde ||
           type == TokenType::Exists || type == TokenType::ForAll;
}

/// Whether nothing stands between the token and the one before it.
constexpr bool touchesPrevious(std::span<const Token> tokens, std::size_t at) {
    return at > 0 && at < tokens.size() && tokens[at - 1].end == tokens[at].begin;
}

inline bool areOnOneLine(std::string_view text, Token first, Token second) {
    return second.begin <= first.end ||
           text.substr(first.end, second.begin - first.end).find_first_of("\r\n") == std::string_view::npos;
}

/// The depth of brackets after a token of that type.
constexpr std::size_t depthAfter(TokenType type, std::size_t depth) {
    return isOpener(type) ? depth + 1 : isCloser(type) && depth > 0 ? depth - 1 : depth;
}

} // namespace alcove::dl
