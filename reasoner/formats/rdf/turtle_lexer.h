#pragma once

#include "reasoner/formats/slips.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace alcove::formats::rdf {

/// Splits Turtle into tokens. Throws `ReadError`.
class TurtleLexer {
public:
    enum class Type : std::uint8_t {
        Iri,
        PrefixedName, ///< Also a blank node's label, whose prefix is "_".
        Word,
        AtWord, ///< A directive or a language tag.
        String,
        Integer,
        Decimal,
        Double,
        Symbol,
        End,
    };

    TurtleLexer(std::string_view text, bool asNTriples, Slips& slips)
        : text_(text), asNTriples_(asNTriples), slips_(slips) {
        advance();
    }

    void advance();

    [[nodiscard]] Type type() const { return type_; }
    [[nodiscard]] Span span() const { return spanAt(begin_, at_); }
    [[nodiscard]] std::string_view written() const { return text_.substr(begin_, at_ - begin_); }
    /// An IRI, a string or the local part of a name, with its escapes undone.
    [[nodiscard]] std::string_view value() const { return value_; }
    [[nodiscard]] std::string_view prefix() const { return written().substr(0, written().find(':')); }
    [[nodiscard]] bool is(std::string_view symbol) const {
        return type_ == Type::Symbol && written() == symbol;
    }
    /// The opening quote of the first short string that ran over a line's end since the last call.
    std::optional<Span> takeOverrunString() { return std::exchange(overrunString_, std::nullopt); }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
    }
    Type scan();
    void scanIri();
    void scanString();
    void joinIriLines();
    void scanEscape(bool inIri);
    std::optional<char32_t> scanCodePoint();
    [[nodiscard]] bool dotEndsNumber() const;
    Type scanNumber();
    Type scanName();
    void scanLocalName(bool isLabel);
    void checkNTriples(bool startsLine);

    std::string_view text_;
    bool asNTriples_;
    Slips& slips_;
    std::optional<Span> overrunString_;
    bool afterStatement_ = true;
    Type type_ = Type::End;
    std::size_t begin_ = 0;
    std::size_t at_ = 0;
    std::string value_;
};

} // namespace alcove::formats::rdf
