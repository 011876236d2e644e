#pragma once

#include "reasoner/formats/reading.h"

namespace alcove::formats::manchester {

struct Token {
    enum class Type : std::uint8_t {
        End,
        Keyword, ///< One that ends in a colon.
        Word,    ///< A name, a number, or a word such as `some`.
        FullIri,
        String,
        Sign,
    };

    Type type = Type::End;
    std::string_view text;
};

/// Splits Manchester syntax into tokens. A copy reads ahead without moving the original. Throws `ReadError`.
class Scanner {
public:
    Scanner(std::string_view text, const Prefixes& prefixes) : text_(text), prefixes_(&prefixes) {
        advance();
    }

    [[nodiscard]] const Token& token() const { return token_; }
    [[nodiscard]] bool at(Token::Type type) const { return token_.type == type; }
    /// Keywords may be in any case.
    [[nodiscard]] bool at(std::string_view wanted) const;
    [[nodiscard]] bool atName() const { return at(Token::Type::Word) || at(Token::Type::FullIri); }
    [[nodiscard]] std::size_t offset() const { return at_ - token_.text.size(); }
    [[nodiscard]] std::size_t endOfPrevious() const { return endOfPrevious_; }
    [[nodiscard]] Span span() const { return spanAt(offset(), at_); }
    [[nodiscard]] Scanner next() const;

    Token advance();
    bool accept(std::string_view wanted);
    void expect(std::string_view wanted);
    [[noreturn]] void failExpected(MessageArgument wanted) const;

    /// The IRI of the name here; nothing if it is no name or its prefix is unknown.
    [[nodiscard]] std::optional<std::string> peekIri() const;
    std::string takeIri();

private:
    void skipSpaceAndComments();
    Token::Type scan();
    Token::Type scanWord();

    std::string_view text_;
    const Prefixes* prefixes_;
    std::size_t at_ = 0;
    std::size_t endOfPrevious_ = 0;
    Token token_;
};

/// Whether the word, with its colon, starts a frame, a section or a part of the header.
bool isKeyword(std::string_view word);

} // namespace alcove::formats::manchester
