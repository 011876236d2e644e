#include "reasoner/authoring/context.h"

#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/spellings/manchester_words.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr dl::KindSet kFitsConcept = dl::setOf(Kind::Class);
constexpr dl::KindSet kFitsRole = dl::setOf(Kind::ObjectProperty);
constexpr dl::KindSet kFitsData = dl::setOf(Kind::DataProperty);
constexpr dl::KindSet kFitsDatatype = dl::setOf(Kind::Datatype);
constexpr dl::KindSet kFitsIndividual = dl::setOf(Kind::NamedIndividual);
constexpr dl::KindSet kFitsProperty = kFitsRole | kFitsData;
constexpr dl::KindSet kFitsAny = kFitsConcept | kFitsProperty | kFitsIndividual;

/// Tells which kinds of name may follow the start of a statement.
class Expectation {
    using enum TokenType;

public:
    Expectation(std::string_view text, std::vector<Token> tokens, const KindOfName& kindOf)
        : text_(text), tokens_(std::move(tokens)), kindOf_(kindOf) {
        if (!tokens_.empty() && startsQuery(tokens_.front().type))
            tokens_.erase(tokens_.begin());
        for (std::size_t at = 0; at < tokens_.size(); ++at) {
            if (type(at) == Ampersand || type(at) == Tilde)
                tokens_[at].type = type(at) == Tilde ? Not : And;
            if (isOpener(type(at)))
                open_.push_back(at);
            else if (isCloser(type(at)) && !open_.empty())
                open_.pop_back();
        }
    }

    [[nodiscard]] dl::KindSet kinds() const {
        if (tokens_.empty())
            return kFitsAny;
        const std::size_t last = tokens_.size() - 1;
        if (startsRole(last))
            return kFitsProperty;
        if (const std::optional<dl::KindSet> fitting = afterManchesterWord(last))
            return *fitting;
        switch (type(last)) {
        case At:
            return dl::setOf(Kind::AnnotationProperty);
        case DoubleCaret:
            return kFitsDatatype;
        case Compose:
            return kFitsRole;
        case Dot:
            return kindsAt(last - 1) == kFitsData ? kFitsDatatype : kFitsConcept;
        case Has:
        case NotEquals:
            return kFitsIndividual;
        case Colon:
            return afterColon();
        case Not:
            return last == 0 ? kFitsConcept | kFitsProperty : ofOperand();
        case Word:
            if (const std::optional<dl::KindSet> fitting = afterKeyword(last))
                return *fitting;
            return 0;
        default:
            break;
        }
        if (const std::optional<dl::KindSet> fitting =
                open_.empty() ? std::nullopt : inBrackets(open_.back()))
            return *fitting;
        if (type(last) == Equals)
            return kFitsIndividual;
        if (type(last) == Comma && open_.empty())
            return word(0) == "key" ? kFitsProperty : word(0) == "partition" ? kFitsConcept : kFitsAny;
        return joinsLines(type(last)) || type(last) == OpenParen || type(last) == Comma || type(last) == Arrow
                   ? ofOperand()
                   : 0;
    }

private:
    [[nodiscard]] TokenType type(std::size_t at) const {
        return at < tokens_.size() ? tokens_[at].type : End;
    }
    [[nodiscard]] std::string_view word(std::size_t at) const {
        return type(at) == Word ? tokens_[at].in(text_) : "";
    }
    [[nodiscard]] dl::KindSet kindsAt(std::size_t at) const {
        const std::optional<Kind> kind =
            isName(type(at)) ? kindOf_(type(at), tokens_[at].in(text_)) : std::nullopt;
        return kind && isEntity(*kind) ? dl::setOf(*kind) : 0;
    }
    [[nodiscard]] bool startsRole(std::size_t at) const {
        const TokenType before = type(at - 1);
        return type(at) == Exists || type(at) == ForAll ||
               (type(at) == Number && (before == AtLeast || before == AtMost || before == Equals));
    }

    [[nodiscard]] dl::KindSet afterColon() const {
        if (word(1) == "of")
            return word(0) == "key"                                ? kFitsProperty
                   : word(0) == "inverse"                          ? kFitsRole
                   : word(0) == "range" && kindsAt(2) == kFitsData ? kFitsDatatype
                                                                   : kFitsConcept;
        return word(0) == "prefix" ? 0 : type(0) == OpenParen ? kFitsProperty : kFitsConcept;
    }

    [[nodiscard]] const dl::ManchesterWord* manchesterWordAt(std::size_t at) const {
        return dl::endsOperand(tokens_, at - 1) ? dl::findManchesterWord(word(at)) : nullptr;
    }

    /// In Manchester syntax, a concept may start with a role.
    [[nodiscard]] std::optional<dl::KindSet> afterManchesterWord(std::size_t last) const {
        const std::size_t at = type(last) == Colon || type(last) == Number ? last - 1 : last;
        const dl::ManchesterWord* keyword = manchesterWordAt(at);
        if (keyword == nullptr || keyword->use == dl::ManchesterWord::Use::Self)
            return std::nullopt;
        if (keyword->type == Has ||
            (keyword->makesAxiom() && (keyword->type == Equals || keyword->type == NotEquals)))
            return kFitsIndividual;
        if (keyword->sides == dl::Sides::Properties || keyword->type == Compose ||
            keyword->plainWord == "inverse")
            return kFitsProperty;
        return kindsAt(at - 1) == kFitsData && !keyword->makesAxiom() ? kFitsDatatype
                                                                      : kFitsConcept | kFitsProperty;
    }

    [[nodiscard]] std::optional<dl::KindSet> afterKeyword(std::size_t at) const {
        if (word(at) == "has" && at > 0)
            return kFitsIndividual;
        if (word(at) == "sat" && at == 0)
            return kFitsConcept;
        if (word(at) == "of" && at == 1)
            return word(0) == "key" || word(0) == "partition" ? kFitsConcept : kFitsProperty;
        if (const std::optional<Kind> kind = dl::kindOfWord(dl::kKindWords, word(at));
            kind && at == (word(0) == "use" ? 1 : 0))
            return dl::setOf(*kind);
        return std::nullopt;
    }

    [[nodiscard]] std::optional<dl::KindSet> inBrackets(std::size_t opener) const {
        if (type(opener) == OpenBrace)
            return word(0) == "interpretation" || type(opener - 1) == Equals ? kFitsAny : kFitsIndividual;
        if (type(opener) == OpenBracket)
            return kFitsData;
        const std::string_view callee = word(opener - 1);
        const bool afterComma = type(tokens_.size() - 1) == Comma;
        if (startsRole(opener - 1))
            return kFitsRole;
        if (callee == "id" || (callee == "sat" && opener == 1))
            return kFitsConcept;
        if (callee == "Disjoint")
            return kindsAt(opener + 1) != 0 ? kindsAt(opener + 1)
                   : afterComma             ? kFitsConcept
                                            : kFitsConcept | kFitsProperty;
        if (callee != "Different" && dl::kindOfWord(dl::kTraitWords, callee))
            return callee == "Func" ? kFitsProperty : kFitsRole;
        if (const TokenType before = type(opener - 1);
            afterComma || (isName(before) && callee != "of") || before == Inverse || isCloser(before))
            return kFitsIndividual;
        if (tokens_.size() == 1)
            return kFitsAny;
        return std::nullopt;
    }

    /// An operand is of a kind with the one before it, or with the statement's first.
    [[nodiscard]] dl::KindSet ofOperand() const {
        std::size_t at = tokens_.size() - 1;
        while (type(at) == Not || type(at) == OpenParen)
            --at;
        if (type(at) == Dot)
            return kindsAt(at - 1) == kFitsData ? kFitsDatatype : kFitsConcept;
        if (type(at) == Comma || type(at) == Arrow) // Between the atoms of a rule.
            return kFitsConcept | kFitsProperty;
        for (std::size_t earlier = 1; earlier < at; ++earlier)
            if (manchesterWordAt(earlier) != nullptr)
                return kFitsConcept | kFitsProperty;
        std::size_t first = 0;
        while (type(first) == OpenParen)
            ++first;
        const dl::KindSet leading = type(first + 1) == Colon ? 0 : kindsAt(first);
        if (leading == kFitsRole || leading == kFitsData || leading == kFitsDatatype)
            return leading;
        // A new name may turn out to be a role, as it does by its initial.
        const bool mayBeRole = leading == 0 && at == first + 1 && !word(first).empty() &&
                               word(first).front() >= 'a' && word(first).front() <= 'z';
        return mayBeRole ? kFitsConcept | kFitsProperty : kFitsConcept;
    }

    std::string_view text_;
    std::vector<Token> tokens_;
    const KindOfName& kindOf_;
    std::vector<std::size_t> open_;
};

} // namespace

NameInProgress nameInProgress(std::string_view before, const Prefixes& prefixes, const KindOfName& kindOf) {
    std::vector<Token> tokens;
    std::size_t depth = 0;
    bool startsLine = false;
    Token last;
    Lexer lexer(before, prefixes);
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next()) {
        const TokenType previous = std::exchange(last, token).type;
        if (token.type == TokenType::Comment)
            continue;
        const bool blankLine = token.type == TokenType::LineEnd && previous == TokenType::LineEnd;
        const bool goesOn =
            depth > 0 || (!tokens.empty() && joinsLines(tokens.back().type)) || joinsLines(token.type);
        if (blankLine || (token.type != TokenType::LineEnd && startsLine && !goesOn)) {
            tokens.clear();
            depth = 0;
        }
        startsLine = token.type == TokenType::LineEnd;
        if (!startsLine)
            tokens.push_back(token);
        depth += isOpener(token.type) ? 1 : 0;
        depth -= isCloser(token.type) && depth > 0 ? 1 : 0;
    }
    if (startsLine && depth == 0 && !tokens.empty() && !joinsLines(tokens.back().type))
        tokens.clear();

    std::size_t length = 0;
    if (last.type != TokenType::End && last.end == before.size()) {
        const std::string_view written = last.in(before);
        const bool opensQuote = last.type == TokenType::UnclosedQuote && written.starts_with('`');
        const bool endsPrefix = last.type == TokenType::Colon && tokens.size() > 1 &&
                                tokens[tokens.size() - 2].end == last.begin &&
                                prefixes.find(tokens[tokens.size() - 2].in(before));
        if (endsPrefix)
            tokens.pop_back();
        if (endsPrefix || opensQuote || last.type == TokenType::Word ||
            last.type == TokenType::PrefixedName || dl::reservedWord(written)) {
            length = before.size() - tokens.back().begin;
            tokens.pop_back();
        } else if (last.type == TokenType::Comment || isFaulty(last.type)) {
            return {};
        }
    }
    return {length, Expectation(before, std::move(tokens), kindOf).kinds()};
}

std::optional<BracketPair> bracketAt(std::string_view text, std::size_t position, const Prefixes& prefixes) {
    const auto closes = [](const Token& opener, const Token& closer) {
        return static_cast<int>(closer.type) - static_cast<int>(opener.type) ==
               static_cast<int>(TokenType::CloseParen) - static_cast<int>(TokenType::OpenParen);
    };
    std::vector<Token> open;
    std::optional<BracketPair> found;
    TokenType previous = TokenType::End;
    Lexer lexer(text, prefixes);
    for (Token token = lexer.next(); token.type != TokenType::End; token = lexer.next()) {
        if (std::exchange(previous, token.type) == TokenType::LineEnd && token.type == TokenType::LineEnd)
            std::erase_if(open, [](const Token& opener) { return opener.type != TokenType::OpenBrace; });
        if (!isOpener(token.type) && !isCloser(token.type))
            continue;
        if (!found && token.begin <= position && position <= token.end)
            found = {token};
        if (isOpener(token.type)) {
            open.push_back(token);
        } else if (!open.empty()) {
            const Token opener = open.back();
            open.pop_back();
            if (found && (found->own.begin == token.begin || found->own.begin == opener.begin)) {
                if (closes(opener, token))
                    found->partner = found->own.begin == token.begin ? opener : token;
                break;
            }
        }
    }
    return found;
}

int headingLevel(std::string_view line, std::string_view lineBefore) {
    const std::size_t marks = line.find_first_not_of('#');
    if (marks == 0 || line.find_first_not_of("# \t") == std::string_view::npos)
        return 0;
    if (marks > 1)
        return static_cast<int>(std::min<std::size_t>(marks, kParagraphHeading - 1));
    return lineBefore.find_first_not_of(" \t") == std::string_view::npos ? kParagraphHeading : 0;
}

} // namespace alcove
