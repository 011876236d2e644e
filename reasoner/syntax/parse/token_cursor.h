#pragma once

#include "reasoner/syntax/parse/syntax_tree.h"

namespace alcove::dl {

/// The start of the text, for a message. A token may be as long as its line.
std::string shortened(std::string_view written);

/// Walks over the tokens of one statement, adds nodes to its tree, and words what goes wrong as a `Fault`.
class TokenCursor {
public:
    explicit TokenCursor(Document& target) : document(target) {}

    void start(std::span<const Token> tokens);

    [[nodiscard]] Token peek(std::size_t ahead = 0) const {
        return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
    }
    [[nodiscard]] Token previous() const { return at_ > 0 ? tokens_[at_ - 1] : end_; }
    [[nodiscard]] std::span<const Token> rest() const { return tokens_.subspan(at_); }
    [[nodiscard]] bool at(TokenType type, std::size_t ahead = 0) const { return peek(ahead).type == type; }
    /// Empty unless that token is a bare word.
    [[nodiscard]] std::string_view word(std::size_t ahead = 0) const {
        return at(TokenType::Word, ahead) ? textOf(peek(ahead)) : std::string_view();
    }
    [[nodiscard]] std::string_view textOf(Token token) const { return wordOf(token, document.text); }
    /// The tokens from the start of the current line on, if an operator ends the line before; else none.
    [[nodiscard]] std::span<const Token> fromJoinedLine() const;

    Token take();
    void skip(std::size_t count) {
        document.budget.poll();
        at_ = std::min(at_ + count, tokens_.size());
    }
    bool accept(TokenType type);
    bool acceptWord(std::string_view wanted);
    Token expect(TokenType type, std::string_view written);
    Token expectName();
    /// Takes the bracket that closes `opener`.
    void close(Token opener);
    void expectEnd() const;

    [[noreturn]] static void fail(Token token, Message message);
    [[noreturn]] void failExpected(MessageArgument wanted) const;
    /// For a token that follows a whole expression and has no meaning there.
    [[noreturn]] void failLeftOver() const;

    /// The node ends with the last token taken.
    void addCompound(Kind kind, std::uint32_t arity, std::uint32_t begin, std::uint32_t number = 0);
    void addReady(Term term, std::uint32_t begin);
    void addName(Token token, Node::Form form, Kind kind = Kind::Class);

    Document& document;

private:
    void failIfFaulty() const;
    void failIfPrefixIsUndeclared() const;

    std::span<const Token> tokens_;
    std::size_t at_ = 0;
    Token end_;
};

} // namespace alcove::dl
