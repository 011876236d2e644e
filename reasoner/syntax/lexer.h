#pragma once

#include "reasoner/kb/prefixes.h"

#include <cstdint>
#include <string_view>
#include <vector>

namespace alcove {

/// All spellings of a symbol, such as `⊓`, `and`, `∧` and `\sqcap`, have one type.
enum class TokenType : std::uint8_t {
    End,
    LineEnd,
    Comment,

    Word,          ///< A bare name, or a word such as `role` that its place makes a keyword.
    QuotedName,    ///< `` `any text` ``
    PrefixedName,  ///< `p:x`
    FullIri,       ///< `<http://…>`
    AnonymousName, ///< `_:x`
    Keyword,       ///< Only `tokenizeLine` tells these from other words.
    Number,        ///< `3`, `-0.5` or `1/3`
    String,        ///< With its language tag, if it has one.

    Top,
    Bottom,
    Not,
    And,
    Or,
    Implies,
    Exists,
    ForAll,
    AtLeast,
    AtMost,
    Has,
    Inverse,
    Compose,
    Star,
    Closure, ///< `⁺`
    Subsumed,
    Equivalent,
    Equals,
    NotEquals,
    Arrow,
    EmptySet,

    Ask,
    Entails,
    NotEntails,
    EntailsFinitely,
    NotEntailsFinitely,

    OpenParen,
    OpenBrace,
    OpenBracket,
    CloseParen,
    CloseBrace,
    CloseBracket,
    Dot,
    Comma,
    Colon,
    DoubleColon,
    DoubleCaret,
    At,
    Less,
    Greater,
    Plus,
    Minus,

    // The parser refuses these. They have a meaning only by way of `plainStatements`.
    Subsumes,  ///< `⊒`
    NotMember, ///< `∉`
    Ampersand, ///< "And", or the border of a column in LaTeX.
    Tilde,     ///< "Not", or a space in LaTeX.
    Caret,     ///< Before a superscript.
    RowEnd,    ///< LaTeX's `\\`.
    Markup,    ///< What only lays a formula out, such as `$` or `\quad`.
    Font,      ///< `\mathsf` and its kin.

    UnknownCharacter,
    UnknownCommand, ///< A backslash and a word that is no LaTeX name.
    UnclosedQuote,  ///< A string, a back-quoted name or an IRI that runs to the end of its line.
};

constexpr bool isName(TokenType type) {
    return type >= TokenType::Word && type <= TokenType::FullIri;
}
constexpr bool isOperator(TokenType type) {
    return type >= TokenType::Top && type <= TokenType::EmptySet;
}
constexpr bool startsQuery(TokenType type) {
    return type >= TokenType::Ask && type <= TokenType::NotEntailsFinitely;
}
constexpr bool isOpener(TokenType type) {
    return type >= TokenType::OpenParen && type <= TokenType::OpenBracket;
}
constexpr bool isCloser(TokenType type) {
    return type >= TokenType::CloseParen && type <= TokenType::CloseBracket;
}
constexpr bool isFaulty(TokenType type) {
    return type >= TokenType::UnknownCharacter;
}
/// At the end or the start of a line, these make one statement of two lines.
constexpr bool joinsLines(TokenType type) {
    return type == TokenType::And || type == TokenType::Or || type == TokenType::Implies ||
           type == TokenType::Subsumed || type == TokenType::Equivalent || type == TokenType::Compose ||
           type == TokenType::Subsumes;
}

struct Token {
    TokenType type = TokenType::End;
    std::uint32_t begin = 0; ///< In bytes.
    std::uint32_t end = 0;
    /// Unless 0, it tells the word that the token stands for in place of its text. The lexer never sets it.
    std::uint8_t impliedWord = 0;

    [[nodiscard]] std::string_view in(std::string_view text) const { return text.substr(begin, end - begin); }
};

/// Splits .dl text into tokens. No token spans two lines, so it may start at any line.
class Lexer {
public:
    /// The prefixes tell the name `p:x` from the assertion `a:C`. Both arguments must outlive the lexer.
    Lexer(std::string_view text, const Prefixes& prefixes) : text_(text), prefixes_(&prefixes) {}

    Token next();
    void seek(std::uint32_t offset) { at_ = offset; }

private:
    void skipSpace();
    TokenType scan();
    TokenType scanWord();
    TokenType scanNumber();
    TokenType scanString();
    TokenType scanAngle();
    TokenType scanCommand();
    TokenType scanSymbol();
    TokenType withFinite(TokenType type);
    bool skipQuoted(std::string_view closer);
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
    }

    std::string_view text_;
    const Prefixes* prefixes_;
    std::size_t at_ = 0;
};

/// The tokens of one line, for colouring: comments included, and keywords told from names.
std::vector<Token> tokenizeLine(std::string_view line, const Prefixes& prefixes);

/// The prefixes that the text declares. They hold in all of it, wherever they stand.
Prefixes declaredPrefixes(std::string_view text);

} // namespace alcove
