#pragma once

#include "reasoner/formats/reading.h"

#include <string>
#include <string_view>
#include <vector>

namespace alcove::formats::obo {

struct Qualifier {
    std::string name;
    std::string value;
};

/// One `tag: value` line, whose value is taken apart from left to right. Throws `ReadError`.
/// A returned view lasts until the next call.
class Clause {
public:
    /// `line` is a part of `text`, without blanks at its ends.
    Clause(std::string_view text, std::string_view line);

    [[nodiscard]] std::string_view tag() const { return tag_; }
    [[nodiscard]] Span span() const { return span_; }

    /// Whether the value goes on before its qualifiers and its comment.
    bool hasWord();
    bool startsWith(char first);
    std::string_view word();
    std::string_view quoted();
    /// Free text, up to the qualifiers or the comment.
    std::string_view text();
    /// All the rest of the line.
    std::string_view rawText() { return upTo({}); }
    /// The name in a cross-reference, which may have blanks in it.
    std::string_view reference(bool inList);
    bool boolean();
    /// The names in a `[…]` list, if one follows. Their qualifiers go to the clause.
    std::vector<std::string> references();
    /// Whether a quoted text ran to the end of the line.
    [[nodiscard]] bool lacksQuote() const { return lacksQuote_; }
    /// Ends the clause.
    std::vector<Qualifier> qualifiers();

private:
    [[noreturn]] void fail(MessageArgument expected) const;
    std::string_view upTo(std::string_view stops);
    void readQualifiers();
    bool accept(char symbol);

    std::string_view text_;
    std::string_view tag_;
    std::string_view rest_;
    Span span_;
    bool lacksQuote_ = false;
    std::string unescaped_;
    std::vector<Qualifier> qualifiers_;
};

} // namespace alcove::formats::obo
