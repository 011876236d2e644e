#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/syntax/lexer.h"

#include <optional>
#include <span>
#include <vector>

namespace alcove::dl {

/// Whether the tokens start with `interpretation NAME {`.
bool startsInterpretation(std::string_view text, std::span<const Token> tokens);

/// Whether the two tokens are the `= {` of `T = {A ⊑ B}`.
constexpr bool opensSet(Token sign, Token brace) {
    return sign.type == TokenType::Equals && brace.type == TokenType::OpenBrace;
}

/// Groups the tokens of a text into statements. A set or a row of them stays together, for `plainStatements`.
class StatementReader {
public:
    StatementReader(std::string_view text, const Prefixes& prefixes, Budget& budget)
        : text_(text), lexer_(text, prefixes), budget_(budget) {}

    /// The next statement, without comments and line ends; empty at the end of the text.
    /// It is valid until the next call.
    std::span<const Token> next();

private:
    struct Significant {
        Token token;
        bool startsLine = false;
        bool afterBlankLine = false;
    };

    Significant read(Lexer& lexer);
    void take();
    bool goesOn();
    [[nodiscard]] bool endsUnfinished() const;
    void readSet();
    bool isInsideBracket();
    void findUnclosedBrackets();
    void readInterpretationBody();
    [[nodiscard]] bool looksLikeEntry();

    std::string_view text_;
    Lexer lexer_;
    Budget& budget_;
    std::optional<Significant> ahead_;
    std::vector<Token> tokens_;
    /// The offsets of the statement's open brackets.
    std::vector<std::uint32_t> open_;
    /// Those brackets before `searchedTo_` that nothing closes, in text order.
    std::vector<std::uint32_t> unclosed_;
    std::uint32_t searchedTo_ = 0;
};

} // namespace alcove::dl
