// Finds the statements in a row of them, as in `1. A ⊑ B, a : A.` or `T = {A ⊑ B, B ⊑ C}`. Each sign that can
// part two statements has other uses too, so it does only where both sides look like a statement. The rest
// stays in one piece for the parser to refuse: `A, B ⊑ C` must not yield `B ⊑ C`.

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/spellings/manchester_words.h"

#include <optional>

namespace alcove::dl {
namespace {

class StatementSplitter {
    using enum TokenType;

public:
    StatementSplitter(std::string_view text, std::span<const Token> tokens, bool typeset, Budget& budget)
        : text_(text), tokens_(tokens), budget_(budget), typeset_(typeset),
          hasArrow_(std::ranges::count(tokens, Arrow, &Token::type) > 0) {}

    std::vector<PlainStatement> run() {
        for (std::size_t at = 0; at < tokens_.size();) {
            budget_.poll();
            at = afterLabels(at);
            if (const std::optional<std::size_t> first = inSet() ? std::nullopt : openSet(at)) {
                flush();
                at = *first;
                continue;
            }
            const std::size_t end = endOfPart(at);
            add(describe(at, beforeLabel(at, end)), end);
            const bool closesSet = inSet() && end == setEnd_;
            if (closesSet || type(end) == RowEnd)
                flush();
            setEnd_ = closesSet ? 0 : setEnd_;
            at = closesSet || isSeparator(type(end)) ? end + 1 : end;
        }
        flush();
        return std::move(found_);
    }

private:
    /// The tokens between two possible separators, or several such pieces.
    struct Part {
        std::size_t from = 0;
        std::size_t to = 0;
        bool hasConnective = false;
        bool hasAtom = false; ///< `r(a, b)` or `a = b`, which may also be part of a rule.
        bool takesList = false;
        bool isEquivalence = false;
        bool isQuestion = false;

        [[nodiscard]] bool isStatement() const { return hasConnective || hasAtom || isQuestion; }
    };

    [[nodiscard]] TokenType type(std::size_t at) const { return typeAt(tokens_, at); }
    [[nodiscard]] std::string_view word(std::size_t at) const {
        return type(at) == End ? "" : tokens_[at].in(text_);
    }
    [[nodiscard]] bool inSet() const { return setEnd_ != 0; }
    [[nodiscard]] bool startsLine(std::size_t at) const {
        return at > 0 && at < tokens_.size() && !areOnOneLine(text_, tokens_[at - 1], tokens_[at]);
    }
    [[nodiscard]] bool endsRow(std::size_t at) const {
        return type(at) == End || type(at) == RowEnd || startsLine(at) || (inSet() && at == setEnd_);
    }
    [[nodiscard]] bool startsExpression(std::size_t at) const {
        const ManchesterWord* keyword = type(at) == Keyword ? manchesterWordOf(tokens_[at], text_) : nullptr;
        return startsOperand(tokens_, at) ||
               (keyword != nullptr && (keyword->use == ManchesterWord::Use::Inverse || keyword->type == Not));
    }
    [[nodiscard]] bool endsExpression(std::size_t at) const {
        return endsOperand(tokens_, at) || (type(at) == Keyword && equalIgnoringCase(word(at), "Self"));
    }
    static bool isSeparator(TokenType sign) {
        return sign == Comma || sign == Dot || sign == Compose || sign == RowEnd;
    }

    /// The number of tokens in `(3)`, `(2.1)`, `[3]` or `(T.1)`, or 0.
    [[nodiscard]] std::size_t sizeOfNumberLabel(std::size_t at) const {
        const std::size_t number = type(at + 1) == Word && type(at + 2) == Dot ? at + 3 : at + 1;
        const bool isClosed = (type(at) == OpenParen && type(number + 1) == CloseParen) ||
                              (type(at) == OpenBracket && type(number + 1) == CloseBracket);
        return isClosed && type(number) == Number ? number + 2 - at : 0;
    }

    [[nodiscard]] std::size_t sizeOfLeadingLabel(std::size_t at) {
        const auto leadsStatement = [&](std::size_t next) {
            return startsExpression(next) || startsQuery(type(next));
        };
        if (const std::size_t size = sizeOfNumberLabel(at); size > 0)
            return size;
        // In `-A ⊑ B`, the sign may be meant as ¬.
        const bool isBullet = (type(at) == Minus || type(at) == Star) && !touchesPrevious(tokens_, at + 1);
        if (type(at) == Ampersand || (isBullet && leadsStatement(at + 1)))
            return 1;
        if (type(at) == Number && (type(at + 1) == Dot || type(at + 1) == CloseParen))
            return 2;
        if (type(at) == Number && word(at).find('.') != std::string_view::npos && leadsStatement(at + 1))
            return 1;
        if (type(at) == Word && type(at + 1) == CloseParen && leadsStatement(at + 2))
            return 2;
        if (type(at) != OpenParen || type(at + 1) != Word || type(at + 2) != CloseParen)
            return 0;
        // `(A) (a)` is an assertion, and so is the `(ii) (a, b) : r` with a label.
        const bool beforePair = type(at + 3) == OpenParen && type(at + 5) == Comma && type(at + 8) == Colon;
        const bool isAfterStatement = current_ && !current_->takesList && endsRow(at + 3) &&
                                      std::ranges::any_of(word(at + 1), isAsciiDigit);
        return isAfterStatement || beforePair || (leadsStatement(at + 3) && type(at + 3) != OpenParen) ? 3
                                                                                                       : 0;
    }

    std::size_t afterLabels(std::size_t at) {
        // In a list, as in `A ⊑ B, 3.`, a number is more likely meant than the number of a line.
        if (type(at) == Number && type(at + 2) == End && current_)
            return at;
        for (std::size_t size = sizeOfLeadingLabel(at); size > 0; size = sizeOfLeadingLabel(at)) {
            budget_.poll();
            at += size;
        }
        const bool opensFrame =
            type(at + 1) == Colon && isName(type(at + 2)) && type(at + 3) == Keyword &&
            (word(at) == "Class" || word(at) == "ObjectProperty" || word(at) == "Individual");
        const ManchesterWord* keyword = opensFrame ? manchesterWordOf(tokens_[at + 3], text_) : nullptr;
        return keyword != nullptr && keyword->makesAxiom() ? at + 2 : at;
    }

    /// Where a part ends without the number of its equation.
    std::size_t beforeLabel(std::size_t from, std::size_t to) {
        for (const std::size_t size : {std::size_t{3}, std::size_t{5}}) {
            if (to - from <= size || sizeOfNumberLabel(to - size) != size ||
                touchesPrevious(tokens_, to - size))
                continue;
            const std::size_t end = to - size - (type(to - size - 1) == Ampersand ? 1 : 0);
            // `builtin f (3)` has an argument.
            if (!hasArrow_ && endsExpression(end - 1) && describe(from, end).isStatement())
                return end;
        }
        return to;
    }

    /// The position of a set's first token, if one starts here.
    std::optional<std::size_t> openSet(std::size_t at) {
        const std::size_t sign = at + (isName(type(at + 1)) ? 2 : 1);
        const bool isNamed =
            isName(type(at)) && (type(sign) == Equals || type(sign) == Equivalent || type(sign) == Colon);
        const std::size_t opener = isNamed ? sign + 1 : at;
        if (type(opener) != OpenBrace)
            return std::nullopt;
        std::size_t closer = opener + 1;
        for (std::size_t depth = 1; closer < tokens_.size(); ++closer) {
            budget_.poll();
            if (type(closer) == OpenBrace || type(closer) == CloseBrace)
                depth = depthAfter(type(closer), depth);
            if (depth == 0)
                break;
        }
        const bool isEmpty = isNamed && closer == opener + 1 && namesEmptySet(sign);
        if (type(closer) == End || joinsLines(type(closer + 1) == Compose ? End : type(closer + 1)) ||
            !(isEmpty || describe(opener + 1, closer).isStatement()))
            return std::nullopt;
        setEnd_ = closer;
        return opener + 1;
    }

    /// `Nobody := {}` defines a concept.
    [[nodiscard]] bool namesEmptySet(std::size_t sign) const {
        const std::string_view name = word(sign - 1);
        const std::size_t second = codePointAt(name, 0).size;
        const bool isSymbol = second == name.size() || !isAsciiLetter(name[second]) ||
                              name.ends_with("Box") || name.front() == '\\';
        return type(sign) == Equals || (isSymbol && (word(sign) == ":=" || word(sign) == "≔"));
    }

    /// The position of the next possible separator, or of the next line in a set.
    std::size_t endOfPart(std::size_t from) {
        const std::size_t limit = inSet() ? setEnd_ : tokens_.size();
        TokenType quantifier = End; // One whose dot is yet to come.
        std::size_t depth = 0;
        for (std::size_t at = from; at < limit; depth = depthAfter(type(at++), depth)) {
            budget_.poll();
            if (depth > 0)
                continue;
            const TokenType here = type(at);
            const bool isLast = endsRow(at + 1) || sizeOfNumberLabel(at + 1) > 0;
            // `∃r.` is more likely unfinished than `∃r` with a full stop.
            const bool isStop =
                here == Dot && (quantifier == End ? isLast || !touchesPrevious(tokens_, at + 1)
                                                  : quantifier == Number && isLast);
            if (here == Comma || here == RowEnd || isStop || (here == Compose && word(at) == ";" && isLast) ||
                (inSet() && at > from && startsLine(at) && endsExpression(at - 1) && !joinsLines(here) &&
                 here != Ampersand && (here != Keyword || startsExpression(at))))
                return at;
            if (here == Exists || here == ForAll || (here == Number && isCountingSign(type(at - 1))))
                quantifier = here;
            else if (here == Dot || here == Has || here == Keyword || here == Ampersand || joinsLines(here) ||
                     (endsOperand(tokens_, at - 1) &&
                      (here == Word || (here == OpenParen && word(at - 1) != "id"))))
                quantifier = End;
        }
        return limit;
    }

    Part describe(std::size_t from, std::size_t to) {
        Part part{from, to};
        if (from >= to)
            return part;
        const bool isWorded = word(from + 1) == "of" && kindOfWord(kAxiomWords, word(from));
        const bool isDeclaration = isStatementWord(word(from)) && to - from > 1 && isAtom(type(from + 1));
        part.isQuestion = startsQuery(type(from)) &&
                          !(hasArrow_ && type(from) == Ask && touchesPrevious(tokens_, from + 1));
        part.hasConnective =
            isDeclaration || (isWorded && (word(from) == "equivalence" || word(from) == "equality"));
        part.takesList = isWorded || isDeclaration;
        for (std::size_t at = from, depth = 0; at < to; depth = depthAfter(type(at++), depth)) {
            budget_.poll();
            if (depth > 0)
                continue;
            const TokenType here = type(at);
            const ManchesterWord* keyword = manchesterWordOf(tokens_[at], text_);
            const bool isWord = keyword != nullptr && keyword->makesAxiom();
            const bool followsOperand = at > from && endsOperand(tokens_, at - 1);
            part.takesList = part.takesList || isWord;
            part.isEquivalence = part.isEquivalence || here == Equivalent;
            part.hasConnective = part.hasConnective || isWord || here == Subsumed || here == Subsumes ||
                                 here == Equivalent || here == Colon || here == NotMember || here == At;
            part.hasAtom =
                part.hasAtom || here == Arrow || here == NotEquals ||
                (followsOperand && (here == Equals || (here == OpenParen && type(at - 1) != Number &&
                                                       word(at - 1) != "id" && word(at - 1) != "of")));
        }
        // The colon in an atom of a rule is that of an undeclared prefix.
        if (hasArrow_ && !part.isQuestion &&
            std::ranges::count(tokens_.subspan(from, to - from), Ask, &Token::type) > 0)
            part.hasConnective = false;
        return part;
    }

    void add(const Part& part, std::size_t end) {
        const bool followedLineEnd = std::exchange(atLineEnd_, endsRow(end) || endsRow(end + 1));
        if (part.from >= part.to)
            return;
        if (!current_) {
            current_ = part;
            return;
        }
        const bool inRule = hasArrow_ && !current_->hasConnective && !part.hasConnective &&
                            !part.isQuestion && !(inSet() && followedLineEnd);
        // In `r ≡ s ; t ≡ u`, the sign is ∘, unless one ends the last statement too.
        const bool inChain = type(current_->to) == Compose && current_->isEquivalence && part.isEquivalence &&
                             !inSet() && tokens_.back().type != Compose;
        if (current_->isStatement() && part.isStatement() && !inRule && !inChain) {
            // What follows a question on its line is one too, and must not become an axiom.
            const std::optional<Token> mark = current_->isQuestion ? tokens_[current_->from] : mark_;
            flush();
            mark_ = part.isQuestion ? std::nullopt : mark;
            current_ = part;
            return;
        }
        current_->to = part.to;
        current_->hasConnective = current_->hasConnective || part.hasConnective;
        current_->hasAtom = current_->hasAtom || part.hasAtom;
        current_->isEquivalence = current_->isEquivalence || part.isEquivalence;
    }

    void flush() {
        if (current_)
            for (const Part& column : columnsOf(*current_))
                emit(column);
        current_.reset();
        mark_.reset();
    }

    /// `A ⊑ B & C ⊑ D` is a row of a table, and `A ⊑ B; C ⊑ D` a list, if each piece is a statement.
    std::vector<Part> columnsOf(const Part& row) {
        if (row.isQuestion || mark_ || hasArrow_)
            return {row};
        for (const std::string_view border : {";", "&"}) {
            std::vector<Part> columns;
            std::size_t from = row.from;
            std::size_t equivalences = 0;
            for (std::size_t at = from, depth = 0; at < row.to; depth = depthAfter(type(at++), depth)) {
                equivalences += type(at) == Equivalent ? 1 : 0;
                if (depth == 0 && word(at) == border)
                    columns.push_back(describe(std::exchange(from, at + 1), at));
            }
            // `A ≡ B & C ≡ D` is a chain of equivalences.
            if (columns.empty() || equivalences > columns.size())
                continue;
            columns.push_back(describe(from, row.to));
            if (std::ranges::all_of(columns, &Part::isStatement))
                return columns;
        }
        return {row};
    }

    void emit(const Part& part) {
        PlainStatement& statement = found_.emplace_back();
        statement.begin = tokens_[part.from].begin;
        statement.end = tokens_[part.to - 1].end;
        if (mark_)
            statement.tokens.push_back(*mark_);
        for (const Token& token : tokens_.subspan(part.from, part.to - part.from))
            if (token.type != RowEnd)
                statement.tokens.push_back(token.type == Ampersand && !typeset_ ? retyped(token, And)
                                                                                : token);
    }

    std::string_view text_;
    std::span<const Token> tokens_;
    Budget& budget_;
    bool typeset_;
    bool hasArrow_;
    /// The position of the brace that closes the set in hand, or 0.
    std::size_t setEnd_ = 0;
    std::optional<Part> current_;
    /// The question mark of an earlier statement, which holds for the current one.
    std::optional<Token> mark_;
    bool atLineEnd_ = false;
    std::vector<PlainStatement> found_;
};

} // namespace

std::vector<PlainStatement> splitStatements(std::string_view text, std::span<const Token> tokens,
                                            bool typeset, Budget& budget) {
    return StatementSplitter(text, tokens, typeset, budget).run();
}

} // namespace alcove::dl
