#include "reasoner/syntax/spellings/manchester_words.h"

#include "reasoner/syntax/lex/characters.h"
#include "reasoner/syntax/lex/keywords.h"

#include <string>

namespace alcove::dl {
namespace {

using WordUse = ManchesterWord::Use;

constexpr ManchesterWord kManchesterWords[] = {
    {"some", WordUse::Restriction, TokenType::Exists},
    {"only", WordUse::Restriction, TokenType::ForAll},
    {"min", WordUse::Restriction, TokenType::AtLeast},
    {"max", WordUse::Restriction, TokenType::AtMost},
    {"exactly", WordUse::Restriction, TokenType::Equals},
    {"value", WordUse::Restriction, TokenType::Has},
    {"Self", WordUse::Self},
    {"inverse", WordUse::Inverse},
    {"that", WordUse::Operator, TokenType::And},
    {"and", WordUse::Operator, TokenType::And},
    {"or", WordUse::Operator, TokenType::Or},
    {"not", WordUse::Operator, TokenType::Not},
    {"o", WordUse::Operator, TokenType::Compose},
    {"SubClassOf", WordUse::Connective, TokenType::Subsumed, TokenType::And, Sides::Concepts},
    {"SuperClassOf", WordUse::Connective, TokenType::Subsumes, TokenType::Or, Sides::Concepts},
    {"SubPropertyOf", WordUse::Connective, TokenType::Subsumed, TokenType::End, Sides::Properties},
    {"SubPropertyChain", WordUse::Connective, TokenType::Subsumes, TokenType::End, Sides::Properties},
    {"EquivalentTo", WordUse::Connective, TokenType::Equivalent, TokenType::Equivalent},
    {"Type", WordUse::Connective, TokenType::Colon, TokenType::And},
    {"Types", WordUse::Connective, TokenType::Colon, TokenType::And},
    {"SameAs", WordUse::Connective, TokenType::Equals, TokenType::Equals},
    {"DifferentFrom", WordUse::Connective, TokenType::NotEquals},
    {"DisjointWith", WordUse::Disjoint, TokenType::Comma, TokenType::Or},
    {"Domain", WordUse::Worded, TokenType::Colon, TokenType::And, Sides::Open, "domain"},
    {"Range", WordUse::Worded, TokenType::Colon, TokenType::And, Sides::Open, "range"},
    {"InverseOf", WordUse::Worded, TokenType::Colon, TokenType::End, Sides::Open, "inverse"},
    {"DisjointUnionOf", WordUse::Worded, TokenType::Colon, TokenType::Comma, Sides::Open, "partition"},
};

class ManchesterMarker {
    using enum TokenType;

public:
    ManchesterMarker(std::string_view text, std::span<Token> tokens) : text_(text), tokens_(tokens) {}

    void run(Budget& budget) {
        std::size_t squareDepth = 0;
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            budget.poll();
            if (type(at) == OpenBracket || type(at) == CloseBracket)
                squareDepth = depthAfter(type(at), squareDepth);
            const ManchesterWord* found = squareDepth == 0 ? findManchesterWord(word(at)) : nullptr;
            if (found != nullptr && isKeyword(*found, at))
                tokens_[at].type = Keyword;
            if (startsStatement(at) && word(at) == "triple" && isAtom(type(at + 1)) && isAtom(type(at + 3)))
                at += 3;
            if (depth_ == 0 && (type(at) == Comma || type(at) == RowEnd))
                hasConnective_ = false;
            hasConnective_ = hasConnective_ || isConnective(at);
            depth_ = type(at) == OpenParen || type(at) == CloseParen ? depthAfter(type(at), depth_) : depth_;
            afterOperand_ = endsOperand(tokens_, at)
                                ? !leadsOn(at)
                                : type(at) == Keyword && found != nullptr && found->use == WordUse::Self;
        }
    }

private:
    [[nodiscard]] TokenType type(std::size_t at) const { return typeAt(tokens_, at); }
    [[nodiscard]] std::string_view word(std::size_t at) const {
        return type(at) == Word ? tokens_[at].in(text_) : "";
    }
    [[nodiscard]] bool startsStatement(std::size_t at) const {
        const TokenType before = type(at - 1);
        const bool followsLineNumber = type(at - 2) == Number && (before == Dot || before == CloseParen);
        return at == 0 || startsQuery(before) || before == Comma || followsLineNumber ||
               word(at - 1) == "use";
    }
    [[nodiscard]] bool isConnective(std::size_t at) const {
        const ManchesterWord* marked = manchesterWordOf(tokens_[at], text_);
        return type(at) == Subsumed || type(at) == Subsumes || type(at) == Equivalent || type(at) == Colon ||
               (marked != nullptr && marked->makesAxiom());
    }

    /// Whether the token only looks like the end of an operand, as a name or a value has to follow it.
    [[nodiscard]] bool leadsOn(std::size_t at) const {
        if (type(at - 1) == At || (word(at) == "has" && afterOperand_))
            return true;
        // `(1)` and `1)` are the numbers of lines.
        if (type(at) == CloseParen && type(at - 1) == Number)
            return type(at - 2) == OpenParen || at == 1 ||
                   !areOnOneLine(text_, tokens_[at - 2], tokens_[at - 1]);
        if (word(at) == "of")
            return kindOfWord(kAxiomWords, word(at - 1)).has_value();
        // In `role some C ⊑ D`, a role is called so.
        const bool isOperand = kindOfWord(kKindWords, word(at)) &&
                               findManchesterWord(word(at + 1)) != nullptr &&
                               (startsOperand(tokens_, at + 2) || type(at + 2) == Colon);
        const bool asksSatisfiability = word(at) == "sat" && (at == 0 || startsQuery(type(at - 1)));
        return asksSatisfiability || word(at) == "builtin" ||
               (startsStatement(at) && isStatementWord(word(at)) && !isOperand);
    }

    [[nodiscard]] bool isKeyword(const ManchesterWord& found, std::size_t at) const {
        const bool beforeOperand =
            (!afterOperand_ && type(at - 1) != At) || (type(at - 1) == Number && type(at - 2) == Keyword);
        if (found.use == WordUse::Inverse)
            return beforeOperand && invertsWhatFollows(at);
        if (found.type == Not)
            return beforeOperand && word(at) == "NOT" &&
                   (type(at + 1) == OpenParen ? hasConnective_ : isOperandName(at + 1));
        const bool followsNumber = type(at - 1) == Number;
        if (!afterOperand_ || (followsNumber && (found.use < WordUse::Operator || found.type == Compose)))
            return false;
        if (found.use == WordUse::Self)
            return true;
        if (found.use == WordUse::Restriction && isCountingSign(found.type))
            return type(at + 1) == Number;
        if (found.makesAxiom() &&
            (type(at + 1) == Colon ? !startsOperand(tokens_, at + 2) : hasConnective_ && followsNumber))
            return false;
        // In a set, `value(a, 3)` may start a line.
        if (type(at + 1) == OpenParen && touchesPrevious(tokens_, at + 1) &&
            !areOnOneLine(text_, tokens_[at - 1], tokens_[at]))
            return false;
        return startsOperand(tokens_, at + 1) || (found.makesAxiom() && type(at + 1) == Colon) ||
               (type(at + 1) == Minus && type(at + 2) == Number);
    }

    /// Whether a name stands there that is neither `of` nor a keyword with its own operand.
    [[nodiscard]] bool isOperandName(std::size_t at) const {
        const ManchesterWord* found = findManchesterWord(word(at));
        const bool takesOperand = found != nullptr && found->use != WordUse::Inverse &&
                                  findManchesterWord(word(at + 1)) == nullptr &&
                                  startsOperand(tokens_, at + 1);
        return isName(type(at)) && word(at) != "of" && word(at) != "has" && !takesOperand;
    }

    /// `inverse(a)` is an assertion where a statement or the atom of a rule ends with its bracket.
    [[nodiscard]] bool isInsideAxiom(std::size_t closer) const {
        const TokenType next = type(closer + 1);
        return hasConnective_ || depth_ > 0 || next == Word || next == OpenParen || isPostfix(next) ||
               (joinsLines(next) && next != And) || (next == Dot && startsOperand(tokens_, closer + 2));
    }

    [[nodiscard]] bool invertsWhatFollows(std::size_t at) const {
        if (type(at + 1) != OpenParen)
            return isOperandName(at + 1);
        const bool isNested =
            word(at + 2) == "inverse" && (isName(type(at + 3)) || type(at + 3) == OpenParen);
        return isNested || (isName(type(at + 2)) && type(at + 3) == CloseParen && isInsideAxiom(at + 3));
    }

    std::string_view text_;
    std::span<Token> tokens_;
    std::size_t depth_ = 0;
    bool afterOperand_ = false;
    bool hasConnective_ = false;
};

/// A restriction binds as tightly in both notations, so it is enough to move its quantifier before its role.
class ExpressionRewriter {
    using enum TokenType;

public:
    ExpressionRewriter(std::string_view text, std::span<const Token> tokens) : text_(text), in_(tokens) {}

    Tokens run(Budget& budget) {
        for (; at_ < in_.size(); ++at_) {
            budget.poll();
            const Token token = in_[at_];
            const ManchesterWord* keyword = manchesterWordOf(token, text_);
            expectsRanges_ = expectsRanges_ || (keyword != nullptr && (keyword->use == WordUse::Restriction ||
                                                                       keyword->plainWord == "range"));
            if (keyword == nullptr || keyword->makesAxiom())
                copy(token);
            else if (keyword->use == WordUse::Operator)
                out_.push_back(retyped(token, keyword->type));
            else if (keyword->use == WordUse::Inverse)
                invert(token);
            else
                restrict(token, *keyword);
        }
        return std::move(out_);
    }

private:
    /// Inserting before a longer role would be quadratic in nested ones.
    static constexpr std::size_t kLongestRole = 1000;

    [[nodiscard]] TokenType last() const { return typeAt(out_, out_.size() - 1); }

    void copy(Token token) {
        if (isOpener(token.type)) {
            open_.push_back(out_.size() - (last() == Word && out_.back().in(text_) == "id" ? 1 : 0));
        } else if (isCloser(token.type) && !open_.empty()) {
            operand_ = open_.back();
            open_.pop_back();
        } else if (isAtom(token.type) && last() != DoubleColon) {
            operand_ = out_.size();
        }
        out_.push_back(token.type == Word && expectsRanges_ ? asDatatype(token) : token);
        if (isName(token.type) || isCloser(token.type))
            for (; !inversions_.empty() && inversions_.back() == open_.size(); inversions_.pop_back())
                out_.push_back(impliedAt(token.end, Inverse));
    }

    /// Manchester syntax has four datatypes without a prefix, and facets tell the others.
    [[nodiscard]] Token asDatatype(Token name) const {
        const std::string full = "xsd:" + std::string(name.in(text_));
        const TokenType next = typeAt(in_, at_ + 1);
        const ManchesterWord* keyword = next == Keyword ? manchesterWordOf(in_[at_ + 1], text_) : nullptr;
        const bool isRole =
            (keyword != nullptr && keyword->use < WordUse::Operator) || isPostfix(next) || next == Dot;
        const bool isValue = last() == Has || (!open_.empty() && out_[open_.back()].type != OpenParen);
        const bool isBuiltIn =
            full == "xsd:integer" || full == "xsd:decimal" || full == "xsd:float" || full == "xsd:string";
        const bool hasFacets =
            next == OpenBracket && typeAt(in_, at_ + 2) != At && std::ranges::count(kImpliedWords, full) > 0;
        return (isBuiltIn || hasFacets) && !isRole && !isValue ? standingFor(full, name) : name;
    }

    void invert(Token keyword) {
        if (typeAt(in_, at_ + 1) != OpenParen || typeAt(in_, at_ + 3) != CloseParen)
            return inversions_.push_back(open_.size());
        copy(in_[at_ + 2]);
        out_.push_back({Inverse, keyword.begin, in_[at_ + 3].end});
        at_ += 3;
    }

    void restrict(Token keyword, const ManchesterWord& meant) {
        if (out_.empty() || out_.size() - operand_ > kLongestRole ||
            (!open_.empty() && open_.back() >= operand_))
            return out_.push_back(keyword);
        const auto role = out_.begin() + static_cast<std::ptrdiff_t>(operand_);
        const bool takesFiller = meant.type != Has && meant.use != WordUse::Self;
        const Token quantifier = impliedAt(role->begin, takesFiller ? meant.type : Exists);
        if (isCountingSign(meant.type)) {
            out_.insert(role, {quantifier, in_[++at_]});
            const ManchesterWord* next =
                at_ + 1 < in_.size() ? manchesterWordOf(in_[at_ + 1], text_) : nullptr;
            if (startsOperand(in_, at_ + 1) ||
                (next != nullptr && (next->use == WordUse::Inverse || next->type == Not)))
                out_.push_back(retyped(in_[at_], Dot));
            return;
        }
        out_.insert(role, quantifier);
        out_.push_back(retyped(keyword, meant.type == Has ? Has : Dot));
        if (meant.use == WordUse::Self)
            out_.push_back(standingFor("Self", keyword));
    }

    std::string_view text_;
    std::span<const Token> in_;
    std::size_t at_ = 0;
    Tokens out_;
    /// In `out_`: where the last operand starts, and the open brackets.
    std::size_t operand_ = 0;
    std::vector<std::size_t> open_;
    /// For each `inverse` that waits for the end of its role, the depth of brackets.
    std::vector<std::size_t> inversions_;
    bool expectsRanges_ = false;
};

} // namespace

const ManchesterWord* findManchesterWord(std::string_view word) {
    for (const ManchesterWord& known : kManchesterWords)
        if (known.word.size() == word.size() && equalIgnoringCase(known.word, word))
            return word == "O" ? nullptr : &known;
    return nullptr;
}

const ManchesterWord* manchesterWordOf(Token token, std::string_view text) {
    return token.type == TokenType::Keyword ? findManchesterWord(token.in(text)) : nullptr;
}

void markManchesterWords(std::string_view text, std::span<Token> tokens, Budget& budget) {
    ManchesterMarker(text, tokens).run(budget);
}

Tokens withPlainExpressions(std::string_view text, std::span<const Token> tokens, Budget& budget) {
    return ExpressionRewriter(text, tokens).run(budget);
}

bool isStatementWord(std::string_view word) {
    constexpr std::string_view kWords[] = {"use", "prefix", "import", "ontology", "triple", "interpretation"};
    return kindOfWord(kKindWords, word) || std::ranges::count(kWords, word) > 0;
}

} // namespace alcove::dl
