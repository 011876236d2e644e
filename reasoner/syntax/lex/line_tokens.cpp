// What can be told from one line of .dl text without parsing it.

#include "reasoner/base/utf8.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lexer.h"
#include "reasoner/syntax/spellings/manchester_words.h"

#include <algorithm>

namespace alcove {
namespace {

class KeywordFinder {
public:
    KeywordFinder(std::string_view line, std::span<const Token> tokens)
        : line_(line), tokens_(tokens), first_(!tokens.empty() && startsQuery(tokens[0].type) ? 1 : 0) {}

    [[nodiscard]] bool isKeyword(std::size_t at) const {
        return type(at) == TokenType::Word &&
               ((at == first_ && startsStatement(at)) || startsLaterStatement(at) || isInner(at));
    }

private:
    [[nodiscard]] TokenType type(std::size_t at) const {
        return at < tokens_.size() && tokens_[at].type != TokenType::Comment ? tokens_[at].type
                                                                             : TokenType::End;
    }
    [[nodiscard]] std::string_view word(std::size_t at) const {
        return at < tokens_.size() ? tokens_[at].in(line_) : std::string_view();
    }
    [[nodiscard]] bool isOneOf(std::size_t at, std::initializer_list<std::string_view> words) const {
        return std::ranges::find(words, word(at)) != words.end();
    }
    [[nodiscard]] bool takesOf(std::size_t at) const {
        return word(at + 1) == "of" &&
               (dl::kindOfWord(dl::kAxiomWords, word(at)) || dl::kindOfWord(dl::kOperatorWords, word(at)));
    }

    [[nodiscard]] bool startsStatement(std::size_t at) const {
        const TokenType next = type(at + 1);
        const bool beforeName = isName(next) || next == TokenType::AnonymousName;
        if (first_ == 1 && isOneOf(at, {"sat", "consistent"}))
            return word(at) == "sat" ? next != TokenType::End && !joinsLines(next) : next == TokenType::End;
        return (dl::kindOfWord(dl::kTraitWords, word(at)) && next == TokenType::OpenParen) ||
               (beforeName && dl::kindOfWord(dl::kKindWords, word(at))) ||
               (beforeName &&
                isOneOf(at, {"use", "prefix", "import", "ontology", "interpretation", "triple"})) ||
               (word(at) == "prefix" && next == TokenType::Colon && type(at + 2) == TokenType::FullIri) ||
               (word(at) == "import" && next == TokenType::String) ||
               (word(at) == "ontology" && next == TokenType::At) ||
               (word(at) == "domain" && next == TokenType::Equals && type(at + 2) == TokenType::OpenBrace);
    }

    /// After the number of a line, in a set, or after another statement.
    [[nodiscard]] bool startsLaterStatement(std::size_t at) const {
        const TokenType before = type(at - 1);
        const bool isFirst = before == TokenType::Comma || before == TokenType::OpenBrace ||
                             before == TokenType::Markup ||
                             (type(at - 2) == TokenType::Number &&
                              (before == TokenType::Dot || before == TokenType::CloseParen));
        return isFirst && type(at + 1) == TokenType::OpenParen && dl::kindOfWord(dl::kTraitWords, word(at));
    }

    [[nodiscard]] bool isInner(std::size_t at) const {
        const TokenType before = type(at - 1);
        const bool afterOperand = isName(before) || before == TokenType::Inverse || isCloser(before);
        const bool beforeValue = type(at + 1) == TokenType::Number || type(at + 1) == TokenType::String;
        return takesOf(at) || takesOf(at - 1) || before == TokenType::DoubleColon ||
               (word(at) == "Self" && before == TokenType::Dot) ||
               (word(at) == "id" && type(at + 1) == TokenType::OpenParen) ||
               (word(at) == "builtin" && isName(type(at + 1))) ||
               (afterOperand && isOneOf(at, {"has", "is", "version"}) && type(at + 1) != TokenType::End) ||
               (word(at - 1) == "is" && isOneOf(at, {"rational", "string"})) ||
               (at == 1 && word(0) == "use" && dl::kindOfWord(dl::kKindWords, word(at))) ||
               (beforeValue && (before == TokenType::OpenBracket || before == TokenType::Comma));
    }

    std::string_view line_;
    std::span<const Token> tokens_;
    std::size_t first_;
};

bool onlyBlanksBefore(std::string_view text, std::size_t at) {
    while (at > 0 && text[at - 1] != '\n' && text[at - 1] != '\r') {
        do
            --at;
        while (at > 0 && continuesCharacter(text[at]));
        if (!isBlank(codePointAt(text, at).value))
            return false;
    }
    return true;
}

} // namespace

std::vector<Token> tokenizeLine(std::string_view line, const Prefixes& prefixes) {
    std::vector<Token> tokens;
    Lexer lexer(line, prefixes);
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next())
        if (token.type != TokenType::LineEnd)
            tokens.push_back(token);
    std::vector<Token> marked = tokens;
    Budget budget;
    dl::markManchesterWords(line, marked, budget);
    const KeywordFinder finder(line, tokens);
    for (std::size_t at = 0; at < tokens.size(); ++at)
        if (finder.isKeyword(at))
            marked[at].type = TokenType::Keyword;
    return marked;
}

Prefixes declaredPrefixes(std::string_view text) {
    constexpr std::string_view kWord = "prefix";
    const Prefixes none;
    Prefixes found;
    Lexer lexer(text, none);
    for (std::size_t at = text.find(kWord); at != std::string_view::npos; at = text.find(kWord, at + 1)) {
        if (!onlyBlanksBefore(text, at))
            continue;
        lexer.seek(static_cast<std::uint32_t>(at));
        const Token tokens[] = {lexer.next(), lexer.next(), lexer.next(), lexer.next()};
        if (const auto declaration = dl::readPrefixDeclaration(text, tokens))
            if (!found.declared().contains(declaration->name))
                found.declare(declaration->name, declaration->iri);
    }
    return found;
}

} // namespace alcove
