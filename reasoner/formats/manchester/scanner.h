#pragma once

#include "reasoner/formats/slips.h"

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
    Scanner(std::string_view text, KnowledgeBase& kb) : text_(text), kb_(&kb) { advance(); }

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
    /// Whether the name here is one in single quotes, which the standard does not have.
    [[nodiscard]] bool atQuotedName() const { return at(Token::Type::Word) && token_.text.starts_with('\''); }
    [[nodiscard]] Slips slips() const { return Slips(kb_->diagnostics); }

private:
    void skipSpaceAndComments();
    Token::Type scan();
    Token::Type scanWord();
    [[nodiscard]] std::optional<std::string> writtenIri() const;

    std::string_view text_;
    KnowledgeBase* kb_;
    bool inFacets_ = false;
    std::size_t at_ = 0;
    std::size_t endOfPrevious_ = 0;
    Token token_;
};

/// Whether the word, with its colon, starts a frame, a section or a part of the header.
bool isKeyword(std::string_view word);

} // namespace alcove::formats::manchester
