#include "reasoner/formats/manchester/scanner.h"

#include "reasoner/formats/characters.h"
#include "reasoner/formats/manchester/keywords.h"
#include "reasoner/syntax/lex/characters.h"

#include <utility>

namespace alcove::formats::manchester {
namespace {

bool endsWord(std::string_view text, std::size_t at) {
    const char c = text[at];
    if (!isAscii(c))
        return !continuesCharacter(c) && isBlank(codePointAt(text, at).value) && endOfName(text, at) == at;
    return c <= ' ' || std::string_view("()[]{},\"<>^@?").find(c) != std::string_view::npos ||
           text.substr(at, 2) == "->";
}

} // namespace

bool isKeyword(std::string_view word) {
    const auto isWord = [&](std::string_view keyword) { return equalButForCase(word, keyword); };
    return std::ranges::any_of(std::initializer_list<std::string_view>{kAnnotationSection.word,
                                                                       "Prefix:", "Ontology:", "Import:"},
                               isWord) ||
           std::ranges::any_of(kFrames, isWord, &Keyword::word) ||
           std::ranges::any_of(kSections, isWord, &Section::word) ||
           std::ranges::any_of(kLooseAxioms, isWord, &Keyword::word);
}

bool Scanner::at(std::string_view wanted) const {
    return equalButForCase(token_.text, wanted);
}

Scanner Scanner::next() const {
    Scanner ahead = *this;
    ahead.advance();
    return ahead;
}

Token Scanner::advance() {
    endOfPrevious_ = at_;
    skipSpaceAndComments();
    const std::size_t begin = at_;
    const Token::Type type = at_ == text_.size() ? Token::Type::End : scan();
    return std::exchange(token_, {type, text_.substr(begin, at_ - begin)});
}

bool Scanner::accept(std::string_view wanted) {
    const bool found = at(wanted);
    if (found)
        advance();
    return found;
}

void Scanner::expect(std::string_view wanted) {
    if (!accept(wanted))
        failExpected(wanted);
}

void Scanner::failExpected(MessageArgument wanted) const {
    throw ReadError(span(), {kExpected,
                             {std::move(wanted),
                              at(Token::Type::End) ? MessageArgument(kEndOfFile) : excerpt(token_.text)}});
}

void Scanner::skipSpaceAndComments() {
    while (at_ < text_.size()) {
        if (text_[at_] == '#' || (text_[at_] == '*' && text_.substr(at_).starts_with("* "))) {
            if (text_[at_] == '*')
                slips().note(spanAt(at_, at_ + 1), {kReadAs, {"*", "#"}});
            at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
        } else if (const CodePoint next = codePointAt(text_, at_);
                   isSpace(text_[at_]) || isBlank(next.value)) {
            at_ += next.size;
        } else {
            return;
        }
    }
}

Token::Type Scanner::scan() {
    const std::size_t begin = at_;
    const std::string_view rest = text_.substr(at_);
    if (rest.front() == '"') {
        for (++at_; at_ < text_.size() && text_[at_] != '"';)
            at_ += text_[at_] == '\\' ? 2 : 1;
        if (at_++ >= text_.size())
            throw ReadError(spanAt(begin, begin + 1), {kUnclosedString});
        return Token::Type::String;
    }
    if (rest.front() == '\'') {
        if (const std::size_t end = rest.find_first_of("'\n", 1);
            end != std::string_view::npos && rest[end] == '\'') {
            at_ += end + 1;
            return Token::Type::Word;
        }
    }
    if (rest.front() == '[' || rest.front() == ']')
        inFacets_ = rest.front() == '[' && !at("onlysome");
    // Where a facet starts, "<" compares, unless the facet is given by its full IRI.
    const bool compares = inFacets_ && (at("[") || at(",")) && !hasScheme(rest.substr(1));
    if (rest.front() == '<' && !compares) {
        const std::size_t end = rest.find_first_of(">\n");
        if (end == std::string_view::npos || rest[end] != '>')
            throw ReadError(spanAt(begin, begin + 1), {kUnclosedIri});
        at_ += end + 1;
        return Token::Type::FullIri;
    }
    if (!endsWord(text_, at_))
        return scanWord();
    const std::string_view pair = rest.substr(0, 2);
    at_ += pair == "<=" || pair == ">=" || pair == "^^" || pair == "->" ? 2 : codePointAt(rest, 0).size;
    return Token::Type::Sign;
}

Token::Type Scanner::scanWord() {
    const std::size_t begin = at_;
    while (at_ < text_.size() && !endsWord(text_, at_))
        ++at_;
    const std::string_view word = text_.substr(begin, at_ - begin);
    const std::size_t colon = word.find(':');
    // `Class:A` lacks only a space, unless "Class" is a prefix.
    if (colon == std::string_view::npos ||
        (colon + 1 < word.size() && kb_->prefixes.find(word.substr(0, colon))) ||
        !isKeyword(word.substr(0, colon + 1)))
        return Token::Type::Word;
    at_ = begin + colon + 1;
    return Token::Type::Keyword;
}

std::optional<std::string> Scanner::peekIri() const {
    std::optional<std::string> iri = writtenIri();
    if (iri && hasIllegalCharacter(*iri))
        iri = legalIri(*iri);
    return iri;
}

std::optional<std::string> Scanner::writtenIri() const {
    const std::string_view word = token_.text;
    if (at(Token::Type::FullIri))
        return std::string(word.substr(1, word.size() - 2));
    if (!at(Token::Type::Word))
        return std::nullopt;
    if (atQuotedName() && word.size() > 2 && word.ends_with('\''))
        return std::string(kb_->prefixes.find("").value_or("")).append(word.substr(1, word.size() - 2));
    const std::size_t colon = word.find(':');
    const bool isBare = colon == std::string_view::npos;
    const std::optional<std::string_view> base = kb_->prefixes.find(word.substr(0, isBare ? 0 : colon));
    return base ? std::optional(std::string(*base).append(word.substr(isBare ? 0 : colon + 1)))
                : std::nullopt;
}

std::string Scanner::takeIri() {
    constexpr MessageType kAName = messageType("manchester-a-name", "a name");
    const bool isConnective = token_.text == "and" || token_.text == "or" || token_.text == "not";
    if (!atName() || isConnective || token_.text.starts_with("_:"))
        failExpected(kAName);
    std::optional<std::string> iri = writtenIri();
    if (!iri)
        throw ReadError(span(), {kUndeclaredPrefix, {excerpt(token_.text.substr(0, token_.text.find(':')))}});
    if (atQuotedName())
        slips().note(span(), {kReadAs, {excerpt(token_.text), "<" + excerpt(legalIri(*iri)) + ">"}});
    if (hasIllegalCharacter(*iri))
        iri = std::string(slips().iri(*iri, span()));
    advance();
    return std::move(*iri);
}

} // namespace alcove::formats::manchester
