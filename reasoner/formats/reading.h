#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <exception>
#include <string>
#include <string_view>

// What the readers share. They note only byte offsets, and leave lines and columns to `placeSpans`.
namespace alcove::formats {

inline constexpr MessageType kExpected = messageType("read-expected", "expected %1, but found %2");
inline constexpr MessageType kEndOfFile = messageType("read-end-of-file", "the end of the file");
inline constexpr MessageType kAnIri = messageType("read-an-iri", "an IRI");
inline constexpr MessageType kALiteral = messageType("read-a-literal", "a literal");
inline constexpr MessageType kAPrefixName = messageType("read-a-prefix-name", "a prefix name with its colon");
inline constexpr MessageType kALanguageTag = messageType("read-a-language-tag", "a language tag");
inline constexpr MessageType kUndeclaredPrefix =
    messageType("read-undeclared-prefix", "the prefix %1: is not declared");
inline constexpr MessageType kUnclosedString =
    messageType("read-unclosed-string", "this string is never closed");
inline constexpr MessageType kNotText =
    messageType("not-a-text-file", "this is not a text file: it has a zero byte here");
inline constexpr MessageType kUnclosedIri = messageType("read-unclosed-iri", "this IRI has no closing >");
inline constexpr MessageType kNestedTooDeeply =
    messageType("read-nested-too-deeply", "this is nested more than %1 levels deep");
inline constexpr MessageType kBadCardinality =
    messageType("read-bad-cardinality", "a cardinality must be a whole number from 0 to %1, but this is %2");

Span spanAt(std::size_t begin, std::size_t end);

/// Ends the reading of a file.
struct ReadError : std::exception {
    ReadError(Span where, Message why) : span(where), message(std::move(why)) {}
    [[nodiscard]] const char* what() const noexcept override { return message.type.code; }

    Span span;
    Message message;
};

/// Gives the spans their lines and columns, in one pass over the text.
void placeSpans(std::string_view text, std::vector<Span*> spans);
void placeSpans(std::string_view text, KnowledgeBase& kb);
Diagnostic errorAt(std::string_view text, std::size_t offset, Message message);

/// A diagnostic that stands for many places shows only the first few.
inline constexpr std::size_t kMostRelated = 3;
void addRelated(Diagnostic& summary, Span span);

/// Polls the budget and reports how far the reading has come.
class ReadingProgress {
public:
    ReadingProgress(Budget& budget, std::size_t total) : budget_(budget), total_(total) {}

    void reach(std::size_t done) {
        if (done >= next_)
            report(done);
    }

private:
    void report(std::size_t done);

    Budget& budget_;
    std::size_t total_;
    std::size_t next_ = 0;
};

/// A literal with a language, else of the datatype, else a string. Takes rdf:PlainLiteral apart.
Term makeLiteral(Terms& terms, std::string_view text, std::string_view datatype,
                 std::string_view language = {});

/// The length of the language tag that the text starts with.
std::size_t languageTagLength(std::string_view text);

} // namespace alcove::formats
