#include "reasoner/authoring/line_spacer.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/spellings/plain_tokens.h"

namespace alcove {
namespace {

class LineSpacer {
public:
    LineSpacer(std::string_view text, std::size_t start, const SpacedStatement& statement,
               const Prefixes& prefixes)
        : line_(lineFrom(text, start)), start_(start), statement_(statement.tokens), prefixes_(prefixes),
          tokens_(tokenizeLine(line_, prefixes)), isBlock_(dl::startsInterpretation(text, statement_)),
          isRule_(statement.isRule) {}

    [[nodiscard]] std::string spaced(Budget& budget) const {
        std::string out(indentation(), ' ');
        int squareDepth = 0;
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            budget.poll();
            if (at > 0 && type(at) == TokenType::Comment) // Remarks may be lined up.
                out += gapBefore(at).empty() ? " " : gapBefore(at);
            else if (at > 0 && !hugs(at, squareDepth > 0))
                out += ' ';
            out += word(at);
            squareDepth += type(at) == TokenType::OpenBracket    ? 1
                           : type(at) == TokenType::CloseBracket ? -1
                                                                 : 0;
        }
        // Some tokens, such as `[` and `=`, read as one when they touch.
        const auto alike = [&](const Token& old, const Token& now) { return old.in(line_) == now.in(out); };
        return std::ranges::equal(tokens_, tokenizeLine(out, prefixes_), alike) ? out : std::string(line_);
    }

private:
    [[nodiscard]] std::size_t indentation() const {
        if (start_ <= statement_.front().begin || (isCloser(type(0)) && (!isBlock_ || isBraceOfBlock(0))))
            return 0;
        if (isBlock_ && type(1) == TokenType::Equals)
            return 2;
        return std::max<std::size_t>(4,
                                     line_.find_first_not_of(' ')); // It may be lined up with the line above.
    }

    [[nodiscard]] TokenType type(std::size_t at) const {
        return at < tokens_.size() ? tokens_[at].type : TokenType::End;
    }
    [[nodiscard]] std::string_view word(std::size_t at) const { return tokens_[at].in(line_); }
    [[nodiscard]] std::string_view gapBefore(std::size_t at) const {
        return line_.substr(tokens_[at - 1].end, tokens_[at].begin - tokens_[at - 1].end);
    }
    [[nodiscard]] bool isBraceOfBlock(std::size_t at) const {
        const std::size_t place = start_ + tokens_[at].begin;
        return isBlock_ && (place == statement_[2].begin || place == statement_.back().begin);
    }

    /// Whether the token stands right against the one before it.
    [[nodiscard]] bool hugs(std::size_t at, bool inSquareBrackets) const {
        using enum TokenType;
        const TokenType left = type(at - 1);
        const TokenType right = type(at);
        const bool leftIsWord = isAsciiLetter(word(at - 1).back());
        const auto either = [&](TokenType wanted) { return left == wanted || right == wanted; };
        if (isBraceOfBlock(at - 1) || isBraceOfBlock(at))
            return false;
        if (isOpener(left) || isCloser(right) || right == Comma || dl::isPostfix(right) || left == At ||
            either(Dot) || either(DoubleColon) || either(DoubleCaret))
            return true;
        if (left == Not || left == Exists || left == ForAll)
            return !leftIsWord;
        if (left == Ask) // In a rule, `?x` is a variable.
            return gapBefore(at).empty() && isRule_;
        if (right == Number && (left == AtLeast || left == AtMost || left == Equals))
            return !inSquareBrackets && !isBlock_ && !leftIsWord &&
                   (isName(type(at + 1)) || type(at + 1) == OpenParen || type(at + 1) == Keyword);
        if (right == Colon)
            return at == 2 && word(0) == "prefix" && type(3) == FullIri;
        if (right == OpenParen && left == Keyword)
            return word(at - 1) == "id" || dl::kindOfWord(dl::kTraitWords, word(at - 1));
        if (right == OpenParen)
            return isName(left) || dl::isPostfix(left) || isCloser(left) || left == Top || left == Bottom;
        return right == OpenBracket && isName(left) && type(at + 1) != At;
    }

    std::string_view line_;
    std::size_t start_;
    std::span<const Token> statement_;
    const Prefixes& prefixes_;
    std::vector<Token> tokens_;
    bool isBlock_;
    bool isRule_;
};

} // namespace

SpacedStatement::SpacedStatement(std::span<const Token> all)
    : tokens(all), isRule(std::ranges::count(all, TokenType::Arrow, &Token::type) > 0) {}

std::string spacedLine(std::string_view text, std::size_t start, const SpacedStatement& statement,
                       const Prefixes& prefixes, Budget& budget) {
    return LineSpacer(text, start, statement, prefixes).spaced(budget);
}

} // namespace alcove
