#include "reasoner/syntax/lex/statement_reader.h"

#include "reasoner/kb/terms.h"
#include "reasoner/syntax/spellings/manchester_words.h"

#include <algorithm>

namespace alcove::dl {

bool startsInterpretation(std::string_view text, std::span<const Token> tokens) {
    return tokens.size() >= 3 && tokens[2].type == TokenType::OpenBrace && isName(tokens[1].type) &&
           tokens[0].in(text) == "interpretation";
}

std::span<const Token> StatementReader::next() {
    tokens_.clear();
    open_.clear();
    if (!ahead_)
        ahead_ = read(lexer_);
    while (ahead_->token.type != TokenType::End && (tokens_.empty() || goesOn())) {
        take();
        if (tokens_.size() == 3 && startsInterpretation(text_, tokens_)) {
            readInterpretationBody();
            break;
        }
        if (opensSet(tokens_.back(), ahead_->token) && open_.empty())
            readSet();
    }
    return tokens_;
}

StatementReader::Significant StatementReader::read(Lexer& lexer) {
    Significant found;
    for (bool lineIsBlank = false;;) {
        budget_.poll();
        found.token = lexer.next();
        if (found.token.type != TokenType::LineEnd && found.token.type != TokenType::Comment)
            return found;
        const bool endsLine = found.token.type == TokenType::LineEnd;
        found.startsLine |= endsLine;
        found.afterBlankLine |= endsLine && lineIsBlank;
        lineIsBlank = endsLine;
    }
}

void StatementReader::take() {
    const Token token = ahead_->token;
    tokens_.push_back(token);
    if (isOpener(token.type) && !std::ranges::binary_search(unclosed_, token.begin))
        open_.push_back(token.begin);
    else if (isCloser(token.type) && !open_.empty())
        open_.pop_back();
    // The parser will refuse these tokens, so the rest of the line need not be looked at.
    if (open_.size() > 3 * kMaxNesting) {
        lexer_.seek(
            static_cast<std::uint32_t>(std::min(text_.find_first_of("\r\n", token.end), text_.size())));
        open_.clear();
    }
    ahead_ = read(lexer_);
}

bool StatementReader::goesOn() {
    if (!ahead_->startsLine)
        return true;
    return !ahead_->afterBlankLine &&
           (joinsLines(ahead_->token.type) || ahead_->token.type == TokenType::Ampersand ||
            endsUnfinished() || isInsideBracket());
}

bool StatementReader::endsUnfinished() const {
    using enum TokenType;
    std::size_t last = tokens_.size() - 1;
    while (last > 0 && (tokens_[last].type == Markup || tokens_[last].type == RowEnd))
        --last;
    const auto word = [&](std::size_t at) { return at < tokens_.size() ? tokens_[at].in(text_) : ""; };
    const TokenType type = tokens_[last].type;
    if (joinsLines(type) || type == Ampersand || (type == Equals && word(last - 1) == ":"))
        return true;
    // A Manchester keyword after an operand, where it cannot be the last name of a statement.
    const std::size_t at = type == Colon ? last - 1 : last;
    const bool followsOperand = typeAt(tokens_, at) == Word && endsOperand(tokens_, at - 1);
    const ManchesterWord* keyword = followsOperand ? findManchesterWord(word(at)) : nullptr;
    if (keyword == nullptr || isStatementWord(word(0)))
        return false;
    if (keyword->makesAxiom())
        return at == 1;
    const TokenType before = typeAt(tokens_, at - 2);
    const bool followsRole = joinsLines(before) || before == Not || before == Colon ||
                             (before == Word && typeAt(tokens_, at - 3) != At &&
                              findManchesterWord(word(at - 2)) != nullptr && word(at - 1) != "has");
    return followsRole && type == Word &&
           (keyword->type == Exists || keyword->type == ForAll || keyword->type == And);
}

// Blank lines may part the statements of a set. The search for its end stops at the next set, and so stays
// linear.
void StatementReader::readSet() {
    Lexer scout = lexer_;
    Token last = ahead_->token;
    for (std::size_t depth = 1; depth > 0;) {
        const Token token = read(scout).token;
        if (token.type == TokenType::End || opensSet(last, token))
            return;
        if (token.type == TokenType::OpenBrace || token.type == TokenType::CloseBrace)
            depth = depthAfter(token.type, depth);
        last = token;
    }
    while (ahead_->token.type != TokenType::End && ahead_->token.begin <= last.begin)
        take();
    open_.clear();
}

// A bracket that is never closed does not hold the statement open, so the lines after it keep their meaning.
bool StatementReader::isInsideBracket() {
    if (!open_.empty() && ahead_->token.begin >= searchedTo_) {
        findUnclosedBrackets();
        std::erase_if(open_, [&](std::uint32_t at) { return std::ranges::binary_search(unclosed_, at); });
    }
    return !open_.empty();
}

void StatementReader::findUnclosedBrackets() {
    unclosed_ = open_;
    Lexer scout = lexer_;
    Significant next = *ahead_;
    while (!unclosed_.empty() && next.token.type != TokenType::End && !next.afterBlankLine) {
        if (isOpener(next.token.type))
            unclosed_.push_back(next.token.begin);
        else if (isCloser(next.token.type))
            unclosed_.pop_back();
        next = read(scout);
    }
    searchedTo_ = next.token.begin;
}

// Blank lines may part the entries of a block, but end it before anything else.
void StatementReader::readInterpretationBody() {
    std::size_t depth = 1;
    while (ahead_->token.type != TokenType::End && (depth > 0 || !ahead_->startsLine) &&
           (!ahead_->afterBlankLine || looksLikeEntry())) {
        if (ahead_->token.type == TokenType::OpenBrace)
            ++depth;
        else if (ahead_->token.type == TokenType::CloseBrace && depth > 0)
            --depth;
        take();
    }
}

bool StatementReader::looksLikeEntry() {
    Lexer scout = lexer_;
    return ahead_->token.type == TokenType::CloseBrace ||
           (isName(ahead_->token.type) && scout.next().type == TokenType::Equals);
}

} // namespace alcove::dl
