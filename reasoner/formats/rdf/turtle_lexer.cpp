#include "reasoner/formats/rdf/turtle_lexer.h"

#include "reasoner/formats/characters.h"
#include "reasoner/syntax/characters.h"

#include <charconv>

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kBadEscape = messageType("turtle-bad-escape", "%1 is not an escape of Turtle");

} // namespace

void TurtleLexer::advance() {
    for (; isSpace(peek()) || peek() == '#'; ++at_)
        if (peek() == '#')
            at_ = std::min(text_.find('\n', at_), text_.size() - 1);
    begin_ = at_;
    value_.clear();
    type_ = at_ == text_.size() ? Type::End : scan();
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
        at_ += 1 + languageTagLength(text_.substr(at_ + 1));
        return Type::AtWord;
    }
    const std::size_t sign = first == '+' || first == '-' ? 1 : 0;
    if (isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1))))
        return scanNumber();
    const Character character = firstCharacter(text_.substr(at_));
    if (first == ':' || startsXmlName(character.code))
        return scanName();
    at_ += first == '^' && peek(1) == '^' ? 2 : std::max<std::size_t>(character.size, 1);
    return Type::Symbol;
}

void TurtleLexer::scanIri() {
    for (++at_; peek() != '>';) {
        if (at_ == text_.size() || peek() == '\n' || peek() == '<')
            throw ReadError(spanAt(begin_, begin_ + 1), {kUnclosedIri});
        if (peek() == '\\')
            scanEscape();
        else
            value_ += text_[at_++];
    }
    ++at_;
}

void TurtleLexer::scanString() {
    const char quote = peek();
    const bool isLong = peek(1) == quote && peek(2) == quote;
    const std::size_t quotes = isLong ? 3 : 1;
    at_ += quotes;
    while (peek() != quote || (isLong && (peek(1) != quote || peek(2) != quote || peek(3) == quote))) {
        if (at_ == text_.size() || (!isLong && peek() == '\n'))
            throw ReadError(spanAt(begin_, begin_ + quotes), {kUnclosedString});
        if (peek() == '\\')
            scanEscape();
        else
            value_ += text_[at_++];
    }
    at_ += quotes;
}

void TurtleLexer::scanEscape() {
    constexpr std::string_view kLetters = "tbnrf\"'\\";
    constexpr std::string_view kMeanings = "\t\b\n\r\f\"'\\";
    if (const std::size_t simple = kLetters.find(peek(1)); simple != std::string_view::npos) {
        value_ += kMeanings[simple];
        at_ += 2;
        return;
    }
    const std::size_t begin = at_;
    char32_t code = scanCodePoint();
    // Java programs write a character beyond U+FFFF as two surrogates.
    if (code >= 0xD800 && code < 0xDC00 && peek() == '\\')
        if (const char32_t low = scanCodePoint(); low >= 0xDC00 && low < 0xE000)
            code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
    if (code > 0x10FFFF || (code >= 0xD800 && code < 0xE000))
        throw ReadError(spanAt(begin, at_), {kBadEscape, {text_.substr(begin, at_ - begin)}});
    appendUtf8(value_, code);
}

char32_t TurtleLexer::scanCodePoint() {
    const std::size_t count = peek(1) == 'u' ? 4 : peek(1) == 'U' ? 8 : 0;
    const std::string_view digits = text_.substr(std::min(at_ + 2, text_.size()), count);
    std::uint32_t code = 0;
    const char* const end = digits.data() + digits.size();
    if (count == 0 || digits.size() < count || std::from_chars(digits.data(), end, code, 16).ptr != end) {
        const std::size_t size = 1 + firstCharacter(text_.substr(at_ + 1)).size;
        throw ReadError(spanAt(at_, at_ + size), {kBadEscape, {excerpt(text_.substr(at_, size))}});
    }
    at_ += 2 + count;
    return code;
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
        ++at_;
        scanLocalName();
        return Type::PrefixedName;
    }
    while (text_[at_ - 1] == '.')
        --at_;
    return Type::Word;
}

void TurtleLexer::scanLocalName() {
    std::size_t finalDots = 0;
    for (;;) {
        const Character next = firstCharacter(text_.substr(at_));
        if (next.code == '\\' && isAscii(peek(1)) && peek(1) > ' ') {
            value_ += peek(1);
            at_ += 2;
        } else if (continuesXmlName(next.code) || next.code == '.' || next.code == ':' || next.code == '%') {
            value_.append(text_, at_, next.size);
            at_ += next.size;
        } else {
            break;
        }
        finalDots = next.code == '.' ? finalDots + 1 : 0;
    }
    at_ -= finalDots;
    value_.resize(value_.size() - finalDots);
}

} // namespace alcove::formats::rdf
