#include "reasoner/authoring/formatter.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/meaning.h"
#include "reasoner/syntax/characters.h"
#include "reasoner/syntax/keywords.h"
#include "reasoner/syntax/statement_reader.h"

namespace alcove {
namespace {

/// Spaces the tokens of one line of a statement.
class LineSpacer {
public:
    LineSpacer(std::string_view text, std::size_t start, std::span<const Token> statement,
               const Prefixes& prefixes)
        : line_(lineFrom(text, start)), start_(start), statement_(statement), prefixes_(prefixes),
          tokens_(tokenizeLine(line_, prefixes)), isBlock_(dl::startsInterpretation(text, statement)) {}

    [[nodiscard]] std::string spaced() const {
        std::string out(indentation(), ' ');
        int squareDepth = 0;
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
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
    static bool isPostfix(TokenType token) {
        return token == TokenType::Inverse || token == TokenType::Star || token == TokenType::Closure;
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
        if (isOpener(left) || isCloser(right) || right == Comma || isPostfix(right) || left == At ||
            either(Dot) || either(DoubleColon) || either(DoubleCaret))
            return true;
        if (left == Not || left == Exists || left == ForAll)
            return !leftIsWord;
        if (left == Ask) // In a rule, `?x` is a variable.
            return gapBefore(at).empty() && std::ranges::count(statement_, Arrow, &Token::type) > 0;
        if (right == Number && (left == AtLeast || left == AtMost || left == Equals))
            return !inSquareBrackets && !isBlock_ && !leftIsWord &&
                   (isName(type(at + 1)) || type(at + 1) == OpenParen || type(at + 1) == Keyword);
        if (right == Colon)
            return at == 2 && word(0) == "prefix" && type(3) == FullIri;
        if (right == OpenParen && left == Keyword)
            return word(at - 1) == "id" || dl::kindOfWord(dl::kTraitWords, word(at - 1));
        if (right == OpenParen)
            return isName(left) || isPostfix(left) || isCloser(left) || left == Top || left == Bottom;
        return right == OpenBracket && isName(left) && type(at + 1) != At;
    }

    std::string_view line_;
    std::size_t start_;
    std::span<const Token> statement_;
    const Prefixes& prefixes_;
    std::vector<Token> tokens_;
    bool isBlock_;
};

} // namespace

Outcome<TextEdits> formatText(std::string_view text, const KnowledgeBase& kb, Budget& budget) {
    const FaultyPlaces faults(kb);
    dl::StatementReader reader(text, kb.prefixes, budget);
    std::span<const Token> statement = reader.next();
    TextEdits edits;
    bool afterBlank = true;
    for (std::size_t start = 0; start < text.size(); start += lineFrom(text, start).size() + 1) {
        budget.poll();
        const std::string_view line = lineFrom(text, start);
        while (!statement.empty() && statement.back().end <= start)
            statement = reader.next();
        const bool inStatement = !statement.empty() && statement.front().begin < start + line.size();
        const Token first = Lexer(line, kb.prefixes).next();
        const bool blank = first.type == TokenType::End;
        if (std::exchange(afterBlank, blank) && blank) {
            edits.push_back(editBetween(text.substr(start, line.size() + 1), {}, start));
            continue;
        }
        std::string formatted;
        if (line.find('\r') != std::string_view::npos ||
            (inStatement && faults.anyWithin(statement.front().begin, statement.back().end)))
            formatted = line;
        else if (!blank)
            formatted = inStatement ? LineSpacer(text, start, statement, kb.prefixes).spaced()
                                    : std::string(line.substr(first.begin));
        if (start + line.size() == text.size() && !blank)
            formatted += '\n';
        if (formatted != line)
            edits.push_back(editBetween(line, formatted, start));
    }
    return ifTheySay(std::move(edits), text, kb, budget);
}

Outcome<TextEdits> respellText(std::string_view text, const KnowledgeBase& kb, Spelling spelling,
                               Budget& budget) {
    const std::string respelled = respell(text, spelling);
    TextEdits edits;
    for (std::size_t old = 0, now = 0; old < text.size() && now < respelled.size();) {
        budget.poll();
        const std::string_view from = lineFrom(text, old);
        const std::string_view to = lineFrom(respelled, now);
        if (from != to)
            edits.push_back(editBetween(from, to, old));
        old += from.size() + 1;
        now += to.size() + 1;
    }
    return ifTheySay(std::move(edits), text, kb, budget);
}

} // namespace alcove
