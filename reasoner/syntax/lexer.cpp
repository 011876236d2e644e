#include "reasoner/syntax/lexer.h"

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/lex/latex_markup.h"
#include "reasoner/syntax/symbols.h"

#include <algorithm>

namespace alcove {
namespace {

using Spelled = std::pair<std::string_view, TokenType>;

// A spelling stands before those that are its beginning.
constexpr Spelled kAsciiSpellings[] = {
    {".", TokenType::Dot},
    {"(", TokenType::OpenParen},
    {")", TokenType::CloseParen},
    {",", TokenType::Comma},
    {"@", TokenType::At},
    {"::", TokenType::DoubleColon},
    {":", TokenType::Colon},
    {"[=", TokenType::Subsumed},
    {"[", TokenType::OpenBracket},
    {"]", TokenType::CloseBracket},
    {"{", TokenType::OpenBrace},
    {"}", TokenType::CloseBrace},
    {"==", TokenType::Equivalent},
    {"=>", TokenType::Implies},
    {"=\u0338", TokenType::NotEquals},
    {"=", TokenType::Equals},
    {">=", TokenType::AtLeast},
    {">", TokenType::Greater},
    {"!=", TokenType::NotEquals},
    {"|=", TokenType::Entails},
    {"|/=", TokenType::NotEntails},
    {"^^", TokenType::DoubleCaret},
    {"^-1", TokenType::Inverse},
    {"^-", TokenType::Inverse},
    {"^{-}", TokenType::Inverse},
    {"^{-1}", TokenType::Inverse},
    {"^+", TokenType::Closure},
    {"^{+}", TokenType::Closure},
    {"^*", TokenType::Star},
    {"^{*}", TokenType::Star},
    {"^\\ast", TokenType::Star},
    {"^{\\ast}", TokenType::Star},
    {"*", TokenType::Star},
    {";", TokenType::Compose},
    {"?", TokenType::Ask},
    {"+", TokenType::Plus},
    {"->", TokenType::Arrow},
    {"-", TokenType::Minus},
    {"\\{", TokenType::OpenBrace},
    {"\\}", TokenType::CloseBrace},
    {"\\not=", TokenType::NotEquals},
    {"\\not\\models", TokenType::NotEntails},
    {"\\not\\vDash", TokenType::NotEntails},
    {"\\not\\in", TokenType::NotMember},
    {"\\not\\approx", TokenType::NotEquals},
    {"\\not\\doteq", TokenType::NotEquals},
    {"\\&", TokenType::And},
    {"\\(", TokenType::Markup},
    {"\\)", TokenType::Markup},
    {"\\[", TokenType::Markup},
    {"\\]", TokenType::Markup},
    {"$", TokenType::Markup},
    {"&&", TokenType::And},
    {"&", TokenType::Ampersand},
    {"||", TokenType::Or},
    {"|", TokenType::Or},
    {"~", TokenType::Tilde},
    {"!", TokenType::Tilde},
    {"^", TokenType::Caret},
};

constexpr Spelled kUnicodeSpellings[] = {
    {"⊑", TokenType::Subsumed},
    {"∃", TokenType::Exists},
    {"⊓", TokenType::And},
    {"≡", TokenType::Equivalent},
    {"∀", TokenType::ForAll},
    {"⊔", TokenType::Or},
    {"¬", TokenType::Not},
    {"⊤", TokenType::Top},
    {"⊥", TokenType::Bottom},
    {"≥", TokenType::AtLeast},
    {"≤", TokenType::AtMost},
    {"⁻¹", TokenType::Inverse},
    {"⁻", TokenType::Inverse},
    {"∘", TokenType::Compose},
    {"⁺", TokenType::Closure},
    {"⇒", TokenType::Implies},
    {"≠", TokenType::NotEquals},
    {"⊨\u0338", TokenType::NotEntails},
    {"⊨", TokenType::Entails},
    {"⊭", TokenType::NotEntails},
    {"∋", TokenType::Has},
    {"→", TokenType::Arrow},
    {"∩", TokenType::And},
    {"∧", TokenType::And},
    {"∪", TokenType::Or},
    {"∨", TokenType::Or},
    {"⩾", TokenType::AtLeast},
    {"⩽", TokenType::AtMost},
    {"≧", TokenType::AtLeast},
    {"≦", TokenType::AtMost},
    {"⊆", TokenType::Subsumed},
    {"≐\u0338", TokenType::NotEquals},
    {"≐", TokenType::Equivalent},
    {"⟹", TokenType::Implies},
    {"◦", TokenType::Compose},
    {"∗", TokenType::Star},
    {"⟂", TokenType::Bottom},
    {"⊧", TokenType::Entails},
    {"∅", TokenType::EmptySet},
    {"−", TokenType::Minus},
    {"–", TokenType::Minus},
    {"⊒", TokenType::Subsumes},
    {"⊇", TokenType::Subsumes},
    {"∉", TokenType::NotMember},
    {"∈\u0338", TokenType::NotMember},
    {"∈", TokenType::Colon},
    {"∊", TokenType::Colon},
    {"⟨", TokenType::OpenParen},
    {"⟩", TokenType::CloseParen},
    {"\u2329", TokenType::OpenParen},
    {"\u232A", TokenType::CloseParen},
    {"\u3008", TokenType::OpenParen},
    {"\u3009", TokenType::CloseParen},
    {"≔", TokenType::Equivalent},
    {"≜", TokenType::Equivalent},
    {"≝", TokenType::Equivalent},
    {"≈", TokenType::Equals},
    {"≉", TokenType::NotEquals},
    {"∼", TokenType::Tilde},
    {"•", TokenType::Markup},
};

bool endsLine(char c) {
    return c == '\n' || c == '\r';
}

} // namespace

Token Lexer::next() {
    skipSpace();
    const auto begin = static_cast<std::uint32_t>(at_);
    const TokenType type = at_ < text_.size() ? scan() : TokenType::End;
    return {type, begin, static_cast<std::uint32_t>(at_)};
}

void Lexer::skipSpace() {
    for (;;) {
        const char c = peek();
        const bool isLatexSpace =
            c == '\\' && std::string_view(" ,;:!").find(peek(1)) != std::string_view::npos;
        if (c == ' ' || isLatexSpace) {
            at_ += isLatexSpace ? 2 : 1;
            continue;
        }
        const bool isVisibleAscii = c > ' ' && static_cast<unsigned char>(c) < 0x80;
        const CodePoint next = isVisibleAscii ? CodePoint() : codePointAt(text_, at_);
        if (next.size == 0 || !isBlank(next.value))
            return;
        at_ += next.size;
    }
}

TokenType Lexer::scan() {
    const char c = peek();
    if (startsName(codePointAt(text_, at_).value))
        return scanWord();
    if (endsLine(c)) {
        at_ += c == '\r' && peek(1) == '\n' ? 2 : 1;
        return TokenType::LineEnd;
    }
    if (c == '#') {
        while (at_ < text_.size() && !endsLine(text_[at_]))
            ++at_;
        return TokenType::Comment;
    }
    if (c == '`') {
        ++at_;
        return skipQuoted("`") ? TokenType::QuotedName : TokenType::UnclosedQuote;
    }
    if (c == '"' || text_.substr(at_).starts_with("“"))
        return scanString();
    if (isAsciiDigit(c) || (c == '-' && isAsciiDigit(peek(1))))
        return scanNumber();
    return c == '<' ? scanAngle() : withFinite(scanSymbol());
}

TokenType Lexer::scanWord() {
    const std::size_t begin = at_;
    const auto endOfWord = [&](std::size_t from) {
        const std::size_t end = endOfName(text_, from);
        const bool mayGoOn = end > from && end < text_.size() && (text_[end] == '\\' || text_[end] == '{');
        return mayGoOn ? dl::endOfLatexName(text_, end) : end;
    };
    at_ = endOfWord(at_);
    const std::string_view word = text_.substr(begin, at_ - begin);
    const auto isPrefix = [&] {
        return word == "_" || prefixes_->find(word) || prefixes_->find(toNfc(word));
    };
    if (peek() == ':' && isPrefix()) {
        const TokenType type = word == "_" ? TokenType::AnonymousName : TokenType::PrefixedName;
        if (peek(1) == '`') {
            at_ += 2;
            return skipQuoted("`") ? type : TokenType::UnclosedQuote;
        }
        if (const std::size_t end = endOfWord(at_ + 1); end > at_ + 1) {
            at_ = end;
            return type;
        }
    }
    return dl::reservedWord(word).value_or(TokenType::Word);
}

TokenType Lexer::scanNumber() {
    at_ = endOfNumber(text_, at_);
    return TokenType::Number;
}

TokenType Lexer::scanString() {
    const bool straight = peek() == '"';
    at_ += codePointAt(text_, at_).size;
    if (!skipQuoted(straight ? "\"" : "”"))
        return TokenType::UnclosedQuote;
    if (peek() == '@' && peek(1) == '`') {
        at_ += 2;
        return skipQuoted("`") ? TokenType::String : TokenType::UnclosedQuote;
    }
    if (peek() == '@' && isAsciiLetter(peek(1)))
        at_ = endOfName(text_, at_ + 1);
    return TokenType::String;
}

TokenType Lexer::scanAngle() {
    ++at_;
    const char c = peek();
    if (c == '=') {
        ++at_;
        return TokenType::AtMost;
    }
    if (at_ == text_.size() || endsLine(c) || c == ' ' || c == '\t' || c == '"' || c == '-' ||
        isAsciiDigit(c))
        return TokenType::Less;
    return skipQuoted(">") ? TokenType::FullIri : TokenType::UnclosedQuote;
}

TokenType Lexer::scanCommand() {
    if (const std::size_t end = dl::endOfNameInFont(text_, at_); end > at_) {
        at_ = end;
        return TokenType::Word;
    }
    if (const dl::LatexCommand command = dl::latexCommandAt(text_.substr(at_)); command.size > 0) {
        at_ += command.size;
        return command.type;
    }
    const std::size_t begin = ++at_;
    while (isAsciiLetter(peek()))
        ++at_;
    const std::span<const LatexName> names = latexNames();
    const auto found = std::ranges::find(names, text_.substr(begin, at_ - begin), &LatexName::name);
    return found == names.end() ? TokenType::UnknownCommand : found->type;
}

TokenType Lexer::scanSymbol() {
    const std::string_view rest = text_.substr(at_);
    const CodePoint first = codePointAt(rest, 0);
    const auto spellings = first.value < 0x80 ? std::span<const Spelled>(kAsciiSpellings) : kUnicodeSpellings;
    for (const auto& [spelling, type] : spellings) {
        if (spelling.size() <= rest.size() && spelling.back() == rest[spelling.size() - 1] &&
            rest.starts_with(spelling)) {
            at_ += spelling.size();
            return type;
        }
    }
    if (first.value == '\\')
        return scanCommand();
    at_ += first.size;
    return TokenType::UnknownCharacter;
}

TokenType Lexer::withFinite(TokenType type) {
    if (type != TokenType::Entails && type != TokenType::NotEntails)
        return type;
    for (const std::string_view mark : {"fin", "_fin", "_{fin}"}) {
        const std::size_t end = at_ + mark.size();
        if (text_.substr(at_).starts_with(mark) && (mark.back() == '}' || endOfName(text_, at_) == end)) {
            at_ = end;
            return type == TokenType::Entails ? TokenType::EntailsFinitely : TokenType::NotEntailsFinitely;
        }
    }
    return type;
}

bool Lexer::skipQuoted(std::string_view closer) {
    for (; at_ < text_.size() && !endsLine(text_[at_]); ++at_) {
        if (text_[at_] == closer.front() && text_.substr(at_).starts_with(closer)) {
            at_ += closer.size();
            return true;
        }
        if (text_[at_] == '\\' && at_ + 1 < text_.size() && !endsLine(text_[at_ + 1]))
            ++at_;
    }
    return false;
}

} // namespace alcove
