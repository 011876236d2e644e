#include "reasoner/formats/krss/lisp_reader.h"

#include "reasoner/syntax/lex/characters.h"

#include <utf8proc.h>

namespace alcove::formats::krss {
namespace {

constexpr MessageType kNeverClosed = messageType("krss-never-closed", "this %1 is never closed");
constexpr MessageType kStrayParenthesis = messageType("krss-stray-parenthesis", "this ) closes nothing");

bool partsForms(char32_t value) {
    return value < ' ' || isBlank(value);
}

} // namespace

const Form* LispReader::next() {
    forms_.clear();
    std::vector<Form*> open;
    do {
        skipSpaceAndComments();
        progress_.reach(at_);
        if (at_ == text_.size() && open.empty())
            return nullptr;
        if (at_ == text_.size())
            throw ReadError(open.front()->span, {kNeverClosed, {"("}});
        const Span here = spanAt(at_, at_ + 1);
        if (text_[at_] == ')') {
            if (open.empty())
                throw ReadError(here, {kStrayParenthesis});
            open.back()->span.end = static_cast<std::uint32_t>(++at_);
            open.pop_back();
            continue;
        }
        Form& form = forms_.emplace_back(Form{here, text_[at_] == '('});
        if (!open.empty())
            open.back()->items.push_back(&form);
        if (!form.isList) {
            readSymbol(form);
            continue;
        }
        if (open.size() > kMaxNesting)
            throw ReadError(here, {kNestedTooDeeply, {kMaxNesting}});
        open.push_back(&form);
        ++at_;
    } while (!open.empty());
    return &forms_.front();
}

void LispReader::skipSpaceAndComments() {
    while (at_ < text_.size()) {
        const CodePoint next = codePointAt(text_, at_);
        if (next.value == ';')
            at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
        else if (text_.substr(at_).starts_with("#|"))
            skipBlockComment();
        else if (partsForms(next.value))
            at_ += next.size;
        else
            return;
    }
}

void LispReader::skipBlockComment() {
    const std::size_t start = at_;
    std::size_t depth = 0;
    do {
        if (at_ == text_.size())
            throw ReadError(spanAt(start, start + 2), {kNeverClosed, {"#|"}});
        const std::string_view pair = text_.substr(at_, 2);
        depth += pair == "#|" ? 1 : 0;
        depth -= pair == "|#" ? 1 : 0;
        at_ += pair == "#|" || pair == "|#" ? 2 : 1;
    } while (depth > 0);
}

void LispReader::readSymbol(Form& form) {
    char32_t quote = 0;
    bool isEscaped = false;
    for (CodePoint next; at_ < text_.size(); at_ += next.size) {
        next = codePointAt(text_, at_);
        const char32_t value = next.value;
        if (std::exchange(isEscaped, false) || (quote != 0 && value != quote && value != '\\'))
            appendUtf8(form.symbol, value);
        else if (value == '\\')
            isEscaped = true;
        else if (value == '|' || value == '"')
            quote = quote == 0 ? value : 0;
        else if (partsForms(value) || value == '(' || value == ')' || value == ';')
            break;
        else
            appendUtf8(form.symbol,
                       static_cast<char32_t>(utf8proc_toupper(static_cast<utf8proc_int32_t>(value))));
    }
    if (quote != 0)
        throw ReadError(form.span, {kNeverClosed, {quote == '|' ? "|" : "\""}});
    form.span.end = static_cast<std::uint32_t>(at_);
}

} // namespace alcove::formats::krss
