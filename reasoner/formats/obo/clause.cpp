#include "reasoner/formats/obo/clause.h"

#include "reasoner/formats/characters.h"

namespace alcove::formats::obo {
namespace {

constexpr MessageType kATagAndValue = messageType("obo-a-clause", "a line of the form \"tag: value\"");
constexpr MessageType kAnIdentifier = messageType("obo-an-identifier", "an identifier");
constexpr MessageType kAQuotedText = messageType("obo-a-quoted-text", "a text in double quotes");
constexpr MessageType kABoolean = messageType("obo-a-boolean", "true or false");
constexpr MessageType kEndOfLine = messageType("obo-end-of-line", "the end of the line");

} // namespace

Clause::Clause(std::string_view text, std::string_view line)
    : text_(text), tag_(trimmed(line.substr(0, line.find(':')))), rest_(line),
      span_(spanAt(line.data() - text.data(), line.data() - text.data() + line.size())) {
    if (tag_.size() == line.size() || tag_.empty() || std::ranges::any_of(tag_, isSpace))
        fail(kATagAndValue);
    rest_.remove_prefix(line.find(':') + 1);
}

void Clause::fail(MessageArgument expected) const {
    MessageArgument found = rest_.empty() ? MessageArgument(kEndOfLine) : excerpt(rest_);
    throw ReadError(spanAt(rest_.data() - text_.data(), span_.end),
                    {kExpected, {std::move(expected), std::move(found)}});
}

bool Clause::startsWith(char first) {
    rest_ = trimmed(rest_);
    return rest_.starts_with(first);
}

bool Clause::accept(char symbol) {
    if (!startsWith(symbol))
        return false;
    rest_.remove_prefix(1);
    return true;
}

bool Clause::hasWord() {
    return !startsWith('!') && !rest_.empty() && rest_.front() != '{' && rest_.front() != '[';
}

std::string_view Clause::upTo(std::string_view stops) {
    std::size_t end = rest_.size();
    for (const char stop : stops)
        end = std::min(end, rest_.substr(0, end).find(stop));
    if (const std::string_view plain = rest_.substr(0, end); plain.find('\\') == std::string_view::npos) {
        rest_.remove_prefix(end);
        return plain;
    }
    unescaped_.clear();
    std::size_t at = 0;
    for (; at < rest_.size() && stops.find(rest_[at]) == std::string_view::npos; ++at) {
        const bool escaped = rest_[at] == '\\' && at + 1 < rest_.size();
        const char c = rest_[escaped ? ++at : at];
        unescaped_ += !escaped ? c : c == 'n' ? '\n' : c == 't' ? '\t' : c == 'W' ? ' ' : c;
    }
    rest_.remove_prefix(at);
    return unescaped_;
}

std::string_view Clause::word() {
    if (!hasWord())
        fail(kAnIdentifier);
    return upTo(" \t!{[");
}

std::string_view Clause::quoted() {
    if (!accept('"'))
        fail(kAQuotedText);
    const std::size_t begin = rest_.data() - text_.data() - 1;
    const std::string_view value = upTo("\"");
    if (accept('"'))
        return value;
    // On the last line, the file has probably been cut off.
    if (trimmed(text_.substr(span_.end)).empty())
        throw ReadError(spanAt(begin, span_.end), {kUnclosedString});
    lacksQuote_ = true;
    return value;
}

std::string_view Clause::text() {
    // Older files leave braces in free text unescaped, so a brace ends it only where qualifiers follow.
    rest_ = trimmed(rest_);
    const std::string_view whole = rest_;
    for (upTo("{!"); rest_.starts_with('{'); upTo("{!")) {
        const std::size_t stop = rest_.find_first_of("={}", 1);
        if (stop != std::string_view::npos && rest_[stop] == '=' &&
            trimmed(rest_.substr(stop + 1)).starts_with('"'))
            break;
        rest_.remove_prefix(1);
    }
    const std::string_view after = rest_;
    rest_ = trimmed(whole.substr(0, whole.size() - after.size()));
    const std::string_view value = upTo({});
    rest_ = after;
    return value;
}

std::string_view Clause::reference(bool inList) {
    rest_ = trimmed(rest_);
    return trimmed(upTo(inList ? ",]\"{" : "\"!{"));
}

bool Clause::boolean() {
    const std::string_view before = trimmed(rest_);
    const std::string_view value = word();
    if (value != "true" && value != "false") {
        rest_ = before;
        fail(kABoolean);
    }
    return value == "true";
}

std::vector<std::string> Clause::references() {
    std::vector<std::string> names;
    if (!accept('['))
        return names;
    do {
        if (const std::string_view name = reference(true); !name.empty())
            names.emplace_back(name);
        if (startsWith('"'))
            quoted();
        readQualifiers();
    } while (accept(','));
    if (!accept(']'))
        fail("]");
    return names;
}

void Clause::readQualifiers() {
    if (!accept('{') || accept('}'))
        return;
    do {
        std::string name(trimmed(upTo("=}")));
        if (!accept('='))
            fail("=");
        qualifiers_.push_back(
            {std::move(name), std::string(startsWith('"') ? quoted() : trimmed(upTo(",}")))});
    } while (accept(','));
    if (!accept('}'))
        fail("}");
}

std::vector<Qualifier> Clause::qualifiers() {
    readQualifiers();
    if (!startsWith('!') && !rest_.empty())
        fail(kEndOfLine);
    return std::move(qualifiers_);
}

} // namespace alcove::formats::obo
