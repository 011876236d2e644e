#include "reasoner/formats/rdf/turtle_lexer.h"

#include "reasoner/formats/characters.h"
#include "reasoner/syntax/lex/characters.h"

#include <cctype>
#include <charconv>

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kBadEscape = messageType("turtle-bad-escape", "%1 is not an escape of Turtle");
constexpr MessageType kLoneBackslash =
    messageType("turtle-lone-backslash", "%1 is not an escape here, so the backslash is read as itself");
constexpr MessageType kLineEndInString = messageType(
    "turtle-line-end-in-string", "this string goes on over the end of its line, which needs three quotes");
constexpr MessageType kLineEndInIri = messageType(
    "turtle-line-end-in-iri", "this IRI goes on over the end of its line, and is read without the break");
constexpr MessageType kQuoteAtEnd =
    messageType("turtle-quote-at-end", "a quote at the end of a long string needs a backslash");
constexpr MessageType kNumberEndsInDot =
    messageType("turtle-number-ends-in-dot", "%1 lacks a digit after its point, and is read as a decimal");
constexpr MessageType kIllFormedName =
    messageType("turtle-ill-formed-name", "%1 is not a well-formed name in Turtle");
constexpr MessageType kNotNTriples =
    messageType("turtle-not-n-triples", "N-Triples does not allow %1, so the file is read as Turtle");
constexpr MessageType kNotOneTripleALine =
    messageType("turtle-not-one-triple-a-line", "N-Triples needs each triple on one line of its own");

bool isHexDigit(char c) {
    return std::isxdigit(static_cast<unsigned char>(c)) != 0;
}

} // namespace

void TurtleLexer::advance() {
    const std::size_t previousEnd = at_;
    for (; isSpace(peek()) || peek() == '#'; ++at_)
        if (peek() == '#')
            while (at_ + 1 < text_.size() && peek(1) != '\n' && peek(1) != '\r')
                ++at_;
    begin_ = at_;
    value_.clear();
    type_ = at_ == text_.size() ? Type::End : scan();
    if (asNTriples_ && type_ != Type::End)
        checkNTriples(previousEnd == 0 ||
                      text_.substr(previousEnd, begin_ - previousEnd).find_first_of("\r\n") !=
                          std::string_view::npos);
}

void TurtleLexer::checkNTriples(bool startsLine) {
    const bool allowed =
        (type_ == Type::Iri && hasScheme(value_)) || (type_ == Type::PrefixedName && prefix() == "_") ||
        (type_ == Type::String && written().starts_with('"') && !written().starts_with(R"(""")")) ||
        (type_ == Type::AtWord && !afterStatement_) || is(".") || is("^^");
    if (!allowed)
        slips_.note(span(), {kNotNTriples, {excerpt(written())}});
    else if (startsLine != afterStatement_)
        slips_.note(span(), {kNotOneTripleALine});
    afterStatement_ = is(".");
    asNTriples_ = allowed; // Once it is Turtle, the rest is no news.
}

TurtleLexer::Type TurtleLexer::scan() {
    const char first = peek();
    if (first == '<') {
        scanIri();
        return Type::Iri;
    }
    if (first == '"' || first == '\'') {
        scanString();
        return Type::String;
    }
    if (first == '@') {
        at_ += 1 + writtenLanguageLength(text_.substr(at_ + 1));
        return Type::AtWord;
    }
    const std::size_t sign = first == '+' || first == '-' ? 1 : 0;
    if (isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1))))
        return scanNumber();
    const Character character = firstCharacter(text_.substr(at_));
    if (first == ':' || startsXmlName(character.code))
        return scanName();
    if (first == '\0')
        throw ReadError(spanAt(at_, at_ + 1), {kNotText});
    at_ += first == '^' && peek(1) == '^' ? 2 : std::max<std::size_t>(character.size, 1);
    return Type::Symbol;
}

void TurtleLexer::scanIri() {
    for (++at_; peek() != '>';) {
        if (at_ == text_.size() || peek() == '<')
            throw ReadError(spanAt(begin_, begin_ + 1), {kUnclosedIri});
        if (peek() == '\n')
            joinIriLines();
        else if (peek() == '\\')
            scanEscape(true);
        else
            value_ += text_[at_++];
    }
    ++at_;
}

/// An editor has wrapped the line if the next word closes the IRI.
void TurtleLexer::joinIriLines() {
    while (isSpace(peek()))
        ++at_;
    const std::size_t end = text_.find_first_of("<>\" \t\n", at_);
    if (end == std::string_view::npos || text_[end] != '>')
        throw ReadError(spanAt(begin_, begin_ + 1), {kUnclosedIri});
    slips_.note(spanAt(begin_, end + 1), {kLineEndInIri});
    value_ = std::string(trimmed(value_));
}

void TurtleLexer::scanString() {
    const char quote = peek();
    const bool isLong = peek(1) == quote && peek(2) == quote;
    const std::size_t quotes = isLong ? 3 : 1;
    const Span opening = spanAt(begin_, begin_ + quotes);
    at_ += quotes;
    while (peek() != quote || (isLong && (peek(1) != quote || peek(2) != quote || peek(3) == quote))) {
        if (at_ == text_.size())
            throw ReadError(overrunString_.value_or(opening), {kUnclosedString});
        if (peek() == '\\') {
            scanEscape(false);
            continue;
        }
        if (!isLong && (peek() == '\n' || peek() == '\r')) {
            slips_.note(opening, {kLineEndInString});
            overrunString_ = overrunString_.value_or(opening);
        } else if (peek() == quote && peek(1) == quote && peek(2) == quote) {
            slips_.note(spanAt(at_, at_ + 1), {kQuoteAtEnd});
        }
        value_ += text_[at_++];
    }
    at_ += quotes;
}

void TurtleLexer::scanEscape(bool inIri) {
    constexpr std::string_view kLetters = "tbnrf\"'\\";
    constexpr std::string_view kMeanings = "\t\b\n\r\f\"'\\";
    if (const std::size_t simple = kLetters.find(peek(1)); simple != std::string_view::npos && !inIri) {
        value_ += kMeanings[simple];
        at_ += 2;
        return;
    }
    const std::size_t begin = at_;
    const std::optional<char32_t> first = scanCodePoint();
    if (!first) {
        const std::size_t size = 1 + firstCharacter(text_.substr(at_ + 1)).size;
        slips_.note(spanAt(at_, at_ + size), {kLoneBackslash, {excerpt(text_.substr(at_, size))}});
        value_ += text_[at_++];
        return;
    }
    char32_t code = *first;
    // Java programs write a character beyond U+FFFF as two surrogates.
    if (code >= 0xD800 && code < 0xDC00 && peek() == '\\') {
        if (const char32_t low = scanCodePoint().value_or(0); low >= 0xDC00 && low < 0xE000) {
            code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
            slips_.note(spanAt(begin, at_),
                        {kReadAs, {text_.substr(begin, at_ - begin), codePointName(code)}});
        }
    }
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        throw ReadError(spanAt(begin, at_), {kBadEscape, {text_.substr(begin, at_ - begin)}});
    appendUtf8(value_, code);
}

std::optional<char32_t> TurtleLexer::scanCodePoint() {
    const std::size_t count = peek(1) == 'u' ? 4 : peek(1) == 'U' ? 8 : 0;
    const std::string_view digits = text_.substr(std::min(at_ + 2, text_.size()), count);
    std::uint32_t code = 0;
    const char* const end = digits.data() + digits.size();
    if (count == 0 || digits.size() < count || std::from_chars(digits.data(), end, code, 16).ptr != end)
        return std::nullopt;
    at_ += 2 + count;
    return code;
}

/// The dot after "10" ends the statement, unless what follows could start none.
bool TurtleLexer::dotEndsNumber() const {
    std::size_t ahead = 1;
    while (isSpace(peek(ahead)))
        ++ahead;
    return std::string_view(";,.])").find(peek(ahead)) != std::string_view::npos;
}

TurtleLexer::Type TurtleLexer::scanNumber() {
    const auto skipDigits = [&] {
        while (isDigit(peek()))
            ++at_;
    };
    const auto exponentLength = [&](std::size_t ahead) -> std::size_t {
        const std::size_t length = peek(ahead + 1) == '+' || peek(ahead + 1) == '-' ? 2 : 1;
        return (peek(ahead) == 'e' || peek(ahead) == 'E') && isDigit(peek(ahead + length)) ? length : 0;
    };
    Type type = Type::Integer;
    at_ += peek() == '+' || peek() == '-' ? 1 : 0;
    skipDigits();
    if (peek() == '.' && (isDigit(peek(1)) || exponentLength(1) > 0)) {
        type = Type::Decimal;
        ++at_;
        skipDigits();
    } else if (peek() == '.' && dotEndsNumber()) {
        ++at_;
        slips_.note(span(), {kNumberEndsInDot, {excerpt(written())}});
        return Type::Decimal;
    }
    if (const std::size_t length = exponentLength(0); length > 0) {
        type = Type::Double;
        at_ += length;
        skipDigits();
    }
    return type;
}

TurtleLexer::Type TurtleLexer::scanName() {
    for (Character next;
         next = firstCharacter(text_.substr(at_)), continuesXmlName(next.code) || next.code == '.';)
        at_ += next.size;
    if (peek() == ':') {
        const std::string_view start = written();
        ++at_;
        scanLocalName(start == "_");
        if (start == "_" ? !isLocalName(written().substr(2)) : start.starts_with('_') || start.ends_with('.'))
            slips_.note(span(), {kIllFormedName, {excerpt(written())}});
        return Type::PrefixedName;
    }
    while (text_[at_ - 1] == '.')
        --at_;
    return Type::Word;
}

void TurtleLexer::scanLocalName(bool isLabel) {
    constexpr std::string_view kEscapable = "_~.-!$&'()*+,;=/?#@%";
    const std::size_t start = at_;
    std::size_t finalDots = 0;
    bool wellFormed = true;
    for (;;) {
        const Character next = firstCharacter(text_.substr(at_));
        if (next.code == '\\' && isAscii(peek(1)) && peek(1) > ' ') {
            wellFormed = wellFormed && kEscapable.find(peek(1)) != std::string_view::npos;
            value_ += peek(1);
            at_ += 2;
        } else if (continuesXmlName(next.code) || next.code == '.' || next.code == ':' || next.code == '%') {
            wellFormed = wellFormed && (next.code != '%' || (isHexDigit(peek(1)) && isHexDigit(peek(2))));
            value_.append(text_, at_, next.size);
            at_ += next.size;
        } else {
            break;
        }
        finalDots = next.code == '.' ? finalDots + 1 : 0;
    }
    at_ -= finalDots;
    value_.resize(value_.size() - finalDots);
    const char32_t first = at_ == start ? U'_' : firstCharacter(text_.substr(start)).code;
    const bool startsBadly =
        first == '.' || (continuesXmlName(first) && !startsXmlName(first) && !isDigit(text_[start]));
    if (!isLabel && (!wellFormed || startsBadly))
        slips_.note(span(), {kIllFormedName, {excerpt(written())}});
}

} // namespace alcove::formats::rdf
