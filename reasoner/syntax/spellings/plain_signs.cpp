#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/latex_markup.h"
#include "reasoner/syntax/spellings/spellings.h"

namespace alcove::dl {
namespace {

/// Text that was converted from a web page keeps these, which the lexer takes for IRIs.
bool isHtmlFontTag(std::string_view written, bool closing) {
    constexpr std::string_view kTags[] = {"i>", "b>", "em>", "sup>"};
    return written.starts_with(closing ? "</" : "<") &&
           std::ranges::count(kTags, written.substr(closing ? 2 : 1)) > 0;
}

Tokens withoutMarkup(std::string_view text, std::span<const Token> tokens, Budget& budget) {
    using enum TokenType;
    const auto isTag = [&](Token token, bool closing) {
        return token.type == FullIri && isHtmlFontTag(token.in(text), closing);
    };
    const auto isFont = [&](std::size_t at, bool switches) {
        return typeAt(tokens, at) == Font && switchesFont(tokens[at].in(text)) == switches;
    };
    const bool isHtml = std::ranges::any_of(tokens, [&](Token token) { return isTag(token, false); }) &&
                        std::ranges::any_of(tokens, [&](Token token) { return isTag(token, true); });
    const bool typeset = isTypeset(text, tokens);
    const bool hasCommand =
        std::ranges::any_of(tokens, [&](Token token) { return token.in(text).starts_with('\\'); });
    // `A \sqsubseteq ~B` mixes two ways to type signs, whereas `a~:~\top` has LaTeX's spaces.
    const auto isTie = [&](std::size_t at) {
        return tokens[at].in(text) == "~" && (typeset || (hasCommand && touchesPrevious(tokens, at) &&
                                                          typeAt(tokens, at - 1) != OpenParen));
    };
    Tokens kept;
    std::vector<bool> isBraceOfFont;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        budget.poll();
        Token token = tokens[at];
        bool isDropped = token.type == Markup || token.type == Font || isTie(at);
        if (token.type == OpenBrace) {
            isDropped = token.in(text) == "{" && (isFont(at - 1, false) || isFont(at + 1, true));
            isBraceOfFont.push_back(isDropped);
        } else if (token.type == CloseBrace && !isBraceOfFont.empty()) {
            isDropped = isBraceOfFont.back();
            isBraceOfFont.pop_back();
        } else if (isHtml && token.in(text) == "<sup>") {
            token.type = Caret;
        } else if (isHtml) {
            isDropped = isDropped || isTag(token, false) || isTag(token, true);
        }
        if (!isDropped)
            kept.push_back(token);
    }
    return kept;
}

class SignRewriter {
    using enum TokenType;

public:
    SignRewriter(std::string_view text, std::span<const Token> tokens) : text_(text), in_(tokens) {}

    Tokens run(Budget& budget) {
        while (at_ < in_.size()) {
            budget.poll();
            if (!countingAfterExists() && !superscript() && !minusForInverse() && !definitionSign() &&
                !floatingPointNumber())
                singleSign(in_[at_++]);
        }
        return std::move(out_);
    }

private:
    [[nodiscard]] TokenType type(std::size_t ahead) const { return typeAt(in_, at_ + ahead); }
    [[nodiscard]] std::string_view word(std::size_t ahead) const {
        return type(ahead) == End ? "" : in_[at_ + ahead].in(text_);
    }
    [[nodiscard]] TokenType last() const { return typeAt(out_, out_.size() - 1); }
    [[nodiscard]] bool followsOperand() const { return endsOperand(out_, out_.size() - 1); }

    /// Puts one token in the place of several.
    bool merge(std::size_t count, TokenType merged) {
        out_.push_back({merged, in_[at_].begin, in_[at_ + count - 1].end});
        at_ += count;
        return true;
    }

    // ∃≥2, ∃^{≥2}, ∃_{≥2} and ∃^{≥}2
    bool countingAfterExists() {
        if (type(0) != Exists)
            return false;
        const bool isRaised = type(1) == Caret || word(1) == "_";
        const bool isBraced = isRaised && type(2) == OpenBrace;
        const std::size_t sign = isBraced ? 3 : isRaised ? 2 : 1;
        const std::size_t number = sign + (isBraced && type(sign + 1) == CloseBrace ? 2 : 1);
        const std::size_t size = sign + (isBraced ? 3 : 2);
        if (!isCountingSign(type(sign)) || (isBraced && number == sign + 1 && type(size - 1) != CloseBrace) ||
            type(number) == End)
            return false;
        out_.push_back({type(sign), in_[at_].begin, in_[at_ + sign].end});
        out_.push_back(in_[at_ + number]);
        at_ += size;
        return true;
    }

    // r^{−1} and r^{ + }. The lexer knows the usual ones.
    bool superscript() {
        if (type(0) != Caret)
            return false;
        const std::size_t sign = type(1) == OpenBrace ? 2 : 1;
        const bool isInverse = type(sign) == Minus || word(sign) == "-1";
        const std::size_t end = sign + (type(sign) == Minus && word(sign + 1) == "1" ? 2 : 1);
        if ((!isInverse && type(sign) != Plus && type(sign) != Star) ||
            (sign == 2 && type(end) != CloseBrace))
            return false;
        return merge(end + sign - 1, isInverse ? Inverse : type(sign) == Plus ? Closure : Star);
    }

    bool minusForInverse() {
        if (type(0) != Minus || inSquareBrackets_ || !followsOperand() || last() == Number ||
            last() == String)
            return false;
        const bool touchesNext = touchesPrevious(in_, at_ + 1);
        if (word(1) == "1" && touchesNext && touchesPrevious(in_, at_))
            return merge(2, Inverse);
        const bool endsRole = touchesPrevious(in_, at_) && !touchesNext && type(1) == Word;
        return (!startsOperand(in_, at_ + 1) || endsRole || (type(1) == OpenParen && touchesNext)) &&
               merge(1, Inverse);
    }

    // `a :=3 r` is an assertion.
    bool definitionSign() {
        return word(0) == ":" && word(1) == "=" && touchesPrevious(in_, at_ + 1) && type(2) != Number &&
               merge(2, Equivalent);
    }

    // Manchester's 1.5f, and 1e-3. In `≥2f.C`, the f is a role.
    bool floatingPointNumber() {
        if (type(0) != Number || type(1) != Word || !touchesPrevious(in_, at_ + 1) ||
            (isCountingSign(last()) && !inSquareBrackets_))
            return false;
        std::string_view exponent = word(1);
        const bool isFloat = exponent.ends_with('f') || exponent.ends_with('F');
        exponent.remove_suffix(isFloat ? 1 : 0);
        if (!exponent.empty() && (exponent.size() < 2 || toLowerCase(exponent.front()) != 'e' ||
                                  endOfNumber(exponent, 1) != exponent.size()))
            return false;
        const std::uint32_t end = in_[at_ + 1].end;
        const std::uint32_t digitsEnd = end - (isFloat ? 1 : 0);
        out_.insert(out_.end(), {{String, in_[at_].begin, digitsEnd},
                                 impliedAt(digitsEnd, DoubleCaret),
                                 standingFor(isFloat ? "xsd:float" : "xsd:double", {Word, digitsEnd, end})});
        at_ += 2;
        return true;
    }

    void singleSign(Token token) {
        if (token.type == OpenBracket || token.type == CloseBracket)
            inSquareBrackets_ = token.type == OpenBracket;
        if (token.type == EmptySet)
            token.type = Bottom;
        if (!onlyLaysOut(token))
            out_.push_back(token.type == Tilde ? retyped(token, Not) : token);
    }

    /// The token has just been taken.
    [[nodiscard]] bool onlyLaysOut(Token token) const {
        if (token.type == Ampersand)
            return !followsOperand() || !startsOperand(in_, at_);
        if (token.type == RowEnd) {
            std::size_t next = 0;
            while (type(next) == Ampersand)
                ++next;
            return joinsLines(last()) || joinsLines(type(next));
        }
        if (token.type != Tilde || token.in(text_) != "~")
            return false;
        const bool followsCount = last() == Number && !followsOperand();
        return touchesPrevious(in_, at_ - 1) &&
               (followsCount || (followsOperand() && !startsOperand(in_, at_)));
    }

    std::string_view text_;
    std::span<const Token> in_;
    std::size_t at_ = 0;
    Tokens out_;
    bool inSquareBrackets_ = false;
};

} // namespace

bool isTypeset(std::string_view text, std::span<const Token> tokens) {
    return std::ranges::any_of(tokens, [&](Token token) {
        return token.type == TokenType::Font || token.type == TokenType::RowEnd ||
               (token.type == TokenType::Markup && token.in(text) != "•");
    });
}

Tokens withPlainSigns(std::string_view text, std::span<const Token> tokens, Budget& budget) {
    const Tokens bare = withoutMarkup(text, tokens, budget);
    return SignRewriter(text, bare).run(budget);
}

} // namespace alcove::dl
