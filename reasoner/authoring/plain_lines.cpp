#include "reasoner/authoring/plain_lines.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/line_spacer.h"
#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/latex_markup.h"
#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/lex/statement_reader.h"
#include "reasoner/syntax/spellings/spellings.h"
#include "reasoner/syntax/symbols.h"

namespace alcove {
namespace {

/// Empty for a token that is written as it stands.
std::string_view plainSignOf(TokenType type) {
    using enum TokenType;
    constexpr std::pair<TokenType, std::string_view> kSigns[] = {{OpenParen, "("},
                                                                 {CloseParen, ")"},
                                                                 {OpenBrace, "{"},
                                                                 {CloseBrace, "}"},
                                                                 {Dot, "."},
                                                                 {Comma, ","},
                                                                 {Colon, ":"},
                                                                 {Equals, "="},
                                                                 {Star, "*"},
                                                                 {DoubleCaret, "^^"},
                                                                 {EntailsFinitely, "⊨fin"},
                                                                 {NotEntailsFinitely, "⊭fin"}};
    for (const auto& [known, sign] : kSigns)
        if (known == type)
            return sign;
    const Symbol* symbol = findSymbol(type);
    return symbol != nullptr ? symbol->unicode : "";
}

std::string plainTextOf(Token token, std::string_view text) {
    const std::string_view written = dl::wordOf(token, text);
    if (const std::string_view sign = plainSignOf(token.type); !sign.empty())
        return std::string(sign);
    if (token.type == TokenType::String && endOfNumber(written, 0) > 0)
        return '"' + std::string(written) + '"';
    const bool isBare =
        token.type == TokenType::Word || (token.type == TokenType::PrefixedName && !written.ends_with('`'));
    return isBare ? dl::withoutLatex(written) : std::string(written);
}

/// For the spellings that the lexer reads by itself.
bool isOtherSpelling(Token token, std::string_view text) {
    constexpr std::string_view kSigns[] = {"|", "||", "&&", "∈", "∊", "≔", "≜", "≝", "≈", "≉"};
    const std::string_view written = token.in(text);
    const bool mayDiffer = written.find_first_of("\\{") != std::string_view::npos || isOpener(token.type) ||
                           isCloser(token.type) || std::ranges::count(kSigns, written) > 0;
    return mayDiffer && plainTextOf(token, text) != written;
}

class PlainLineWriter {
public:
    PlainLineWriter(std::string_view text, std::span<const Token> tokens, const Prefixes& prefixes,
                    Budget& budget)
        : text_(text), prefixes_(prefixes),
          budget_(budget), edit_{static_cast<std::uint32_t>(
                                     text.substr(0, tokens.front().begin).find_last_of("\r\n") + 1),
                                 static_cast<std::uint32_t>(
                                     std::min(text.find_first_of("\r\n", tokens.back().end), text.size()))} {
        Lexer lexer(text.substr(0, edit_.end), prefixes);
        lexer.seek(edit_.begin);
        Token previous;
        for (Token token = lexer.next(); token.type != TokenType::End;
             previous = std::exchange(token, lexer.next())) {
            budget.poll();
            if (token.type == TokenType::Comment ||
                (token.type == TokenType::LineEnd && previous.type == token.type))
                remarks_.push_back({token, previous.type == TokenType::LineEnd});
        }
    }

    TextEdit write(std::span<const dl::PlainStatement> statements, KindWords kindWords,
                   const StatementChange& change) {
        for (std::size_t at = 0; at < statements.size(); ++at) {
            const dl::PlainStatement& statement = statements[at];
            // A statement that may be dropped keeps no comment inside.
            putRemarksBefore(change ? statement.end : statement.begin);
            std::string plain = spaced(words(statement, kindWords));
            putRemarksBefore(statement.end);
            if (change)
                plain = change(statement.begin, std::move(plain));
            const std::uint32_t next = at + 1 < statements.size() ? statements[at + 1].begin : edit_.end;
            if (!plain.empty() && hasRemarkBefore(next) && !remarks_[nextRemark_].hasOwnLine)
                (plain += ' ') += remarks_[nextRemark_++].token.in(text_);
            if (!plain.empty())
                (edit_.text += plain) += '\n';
        }
        putRemarksBefore(edit_.end);
        while (edit_.text.ends_with('\n'))
            edit_.text.pop_back();
        return std::move(edit_);
    }

private:
    /// A comment, or the end of a blank line.
    struct Remark {
        Token token;
        bool hasOwnLine = false;
    };

    [[nodiscard]] bool hasRemarkBefore(std::uint32_t offset) const {
        return nextRemark_ < remarks_.size() && remarks_[nextRemark_].token.begin < offset;
    }

    void putRemarksBefore(std::uint32_t offset) {
        while (hasRemarkBefore(offset)) {
            const Token remark = remarks_[nextRemark_++].token;
            if (remark.type == TokenType::Comment)
                (edit_.text += remark.in(text_)) += '\n';
            else if (!edit_.text.empty() && !edit_.text.ends_with("\n\n"))
                edit_.text += '\n';
        }
    }

    /// Whether only the keyword keeps the initials from telling other kinds.
    [[nodiscard]] bool needsKeyword(const dl::PlainStatement& statement) const {
        bool isContrary = false;
        for (const Token& token : statement.tokens) {
            if (isName(token.type))
                isContrary |=
                    isLowerCase(dl::initialOf(token.in(text_))) == (statement.sides == dl::Sides::Concepts);
            else if (isOperator(token.type) && token.type != TokenType::Subsumed &&
                     token.type != TokenType::Or)
                return false;
        }
        return isContrary && statement.sides != dl::Sides::Open;
    }

    /// With a space after each, and the line breaks at which the plain notation goes on too.
    std::string words(const dl::PlainStatement& statement, KindWords kindWords) {
        const std::span<const Token> tokens = statement.tokens;
        const bool keepsKeyword = kindWords == KindWords::Kept && needsKeyword(statement);
        std::string out;
        bool isAscii = false;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            budget_.poll();
            const Token token = tokens[at];
            const bool breaksLine = at > 0 && !keepsKeyword &&
                                    (joinsLines(token.type) || joinsLines(tokens[at - 1].type)) &&
                                    !dl::areOnOneLine(text_, tokens[at - 1], token);
            if (breaksLine && hasRemarkBefore(token.begin) && !remarks_[nextRemark_].hasOwnLine)
                (out += ' ') += remarks_[nextRemark_++].token.in(text_);
            if (breaksLine)
                out += '\n';
            else if (at > 0 && !(tokens[at - 1].type == TokenType::Ask && dl::touchesPrevious(tokens, at)))
                out += ' ';
            if (keepsKeyword && token.type == TokenType::Subsumed)
                out += statement.sides == dl::Sides::Concepts ? "SubClassOf" : "SubPropertyOf";
            else
                out += plainTextOf(token, text_);
            isAscii = isAscii || token.in(text_) == "[=" || token.in(text_) == "==";
        }
        return isAscii ? respell(out, Spelling::Ascii, budget_) : out;
    }

    std::string spaced(const std::string& words) {
        const Token whole{TokenType::Word, 0, static_cast<std::uint32_t>(words.size())};
        SpacedStatement statement(std::span(&whole, 1));
        statement.isRule = words.find("→") != std::string::npos || words.find("->") != std::string::npos;
        std::string out;
        for (std::size_t start = 0; start < words.size(); start += lineFrom(words, start).size() + 1)
            (out += start > 0 ? "\n" : "") += spacedLine(words, start, statement, prefixes_, budget_);
        return out;
    }

    std::string_view text_;
    const Prefixes& prefixes_;
    Budget& budget_;
    TextEdit edit_;
    std::vector<Remark> remarks_;
    std::size_t nextRemark_ = 0;
};

} // namespace

bool hasOtherSpelling(std::string_view text, std::span<const Token> tokens, Budget& budget) {
    return !dl::startsInterpretation(text, tokens) &&
           (std::ranges::any_of(tokens, [&](Token token) { return isOtherSpelling(token, text); }) ||
            !dl::isUnchanged(dl::plainStatements(text, tokens, dl::Reading::Statements, budget), tokens));
}

TextEdit inPlainLines(std::string_view text, std::span<const Token> tokens, const Prefixes& prefixes,
                      KindWords kindWords, const StatementChange& change, Budget& budget) {
    return PlainLineWriter(text, tokens, prefixes, budget)
        .write(dl::plainStatements(text, tokens, dl::Reading::Statements, budget), kindWords, change);
}

} // namespace alcove
