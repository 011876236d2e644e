#include "reasoner/syntax/spellings/spellings.h"

#include "reasoner/syntax/spellings/manchester_words.h"

#include <optional>

namespace alcove::dl {
namespace {

/// Gives one statement the plain form of its connective.
class AxiomRewriter {
    using enum TokenType;
    using TokenRange = std::span<const Token>;

public:
    AxiomRewriter(std::string_view text, PlainStatement statement, Reading reading, Budget& budget)
        : text_(text), budget_(budget),
          in_(std::move(statement.tokens)), out_{{}, statement.begin, statement.end}, body_(in_) {
        // 𝒯 ⊨ α
        if (isName(typeAt(body_, 0)) && startsQuery(typeAt(body_, 1)) && typeAt(body_, 1) != Ask)
            body_ = body_.subspan(1);
        isQuestion_ = reading == Reading::Question || startsQuery(typeAt(body_, 0));
        if (startsQuery(typeAt(body_, 0))) {
            put(body_.front());
            body_ = body_.subspan(1);
        }
        if (isQuestion_ && body_.size() > 1 && body_.back().type == Ask)
            body_ = body_.first(body_.size() - 1);
    }

    void addTo(std::vector<PlainStatement>& all) {
        std::vector<std::size_t> connectives;
        for (std::size_t at = 0, depth = 0; at < body_.size(); depth = depthAfter(body_[at++].type, depth)) {
            budget_.poll();
            if (depth == 0 && body_[at].type == OpenBracket && typeAt(body_, at + 1) == At) {
                annotations_ = body_.subspan(at);
                body_ = body_.first(at);
                break;
            }
            if (depth == 0 && isConnective(at))
                connectives.push_back(at);
        }
        if (isChainOfInequalities() && !isQuestion_)
            return addInequalities(all);
        if (isChainOfInequalities())
            putInequalitiesAsOne();
        else if (connectives.size() == 1 && connectives.front() > 0)
            putAxiom(connectives.front());
        else
            putInPlace(connectives);
        put(annotations_);
        all.push_back(std::move(out_));
    }

private:
    [[nodiscard]] bool isConnective(std::size_t at) const {
        const TokenType type = body_[at].type;
        const ManchesterWord* keyword = manchesterWordOf(body_[at], text_);
        return type == Subsumed || type == Subsumes || type == Equivalent || type == NotMember ||
               (keyword != nullptr && keyword->makesAxiom());
    }
    void put(Token token) { out_.tokens.push_back(token); }
    void put(TokenRange tokens) { out_.tokens.insert(out_.tokens.end(), tokens.begin(), tokens.end()); }
    void imply(TokenType type) {
        put(impliedAt(out_.tokens.empty() ? out_.begin : out_.tokens.back().end, type));
    }
    void putEnclosed(TokenRange tokens, TokenType opener, TokenType closer) {
        put(impliedAt(tokens.empty() ? out_.end : tokens.front().begin, opener));
        put(tokens);
        imply(closer);
    }

    /// Where the right side starts: after the colon of `SubClassOf:`, or in a question the subscript of
    /// `⊑_T`.
    [[nodiscard]] std::size_t afterConnective(std::size_t at) const {
        const bool hasColon = body_[at].type == Keyword && typeAt(body_, at + 1) == Colon;
        const bool hasSubscript = isQuestion_ && typeAt(body_, at + 1) == Word &&
                                  touchesPrevious(body_, at + 1) && text_[body_[at + 1].begin] == '_' &&
                                  startsOperand(body_, at + 2);
        return at + (hasColon || hasSubscript ? 2 : 1);
    }

    // A EquivalentTo B EquivalentTo C
    void putInPlace(std::span<const std::size_t> connectives) {
        std::size_t done = 0;
        for (const std::size_t at : connectives) {
            const ManchesterWord* keyword = manchesterWordOf(body_[at], text_);
            if (keyword == nullptr || keyword->use != ManchesterWord::Use::Connective)
                continue;
            put(body_.subspan(done, at - done));
            put(retyped(body_[at], keyword->type));
            done = afterConnective(at);
        }
        put(body_.subspan(done));
    }

    void putAxiom(std::size_t at) {
        const ManchesterWord* keyword = manchesterWordOf(body_[at], text_);
        const ManchesterWord meant = keyword != nullptr ? *keyword : ManchesterWord{.type = body_[at].type};
        const TokenRange left = body_.first(at);
        const TokenRange right = body_.subspan(afterConnective(at));
        const Token sign = retyped(body_[at], meant.type);
        out_.sides = meant.sides;
        if (right.empty()) {
            put(left);
            put(meant.type == Subsumes ? retyped(sign, Subsumed) : sign);
        } else if (meant.type == Subsumes) {
            putList(right, meant.comma);
            put(retyped(sign, Subsumed));
            put(left);
        } else if (meant.type == NotMember) {
            put(left);
            put(retyped(sign, Colon));
            imply(Not);
            right.size() == 1 ? put(right) : putEnclosed(right, OpenParen, CloseParen);
        } else {
            const bool isDisjoint = meant.use == ManchesterWord::Use::Disjoint;
            if (isDisjoint || meant.use == ManchesterWord::Use::Worded) {
                const Token start = impliedAt(out_.begin, OpenParen);
                put(standingFor(isDisjoint ? "Disjoint" : meant.plainWord, start));
                put(isDisjoint ? start : standingFor("of", start));
            }
            put(left);
            put(sign);
            putList(right, meant.comma);
            if (isDisjoint)
                imply(CloseParen);
        }
    }

    /// `A SubClassOf B, C or D` is `A ⊑ B ⊓ (C ⊔ D)`.
    void putList(TokenRange list, TokenType comma) {
        std::size_t from = 0;
        bool bindsLoosely = false;
        const auto putItem = [&](std::size_t to) {
            const TokenRange item = list.subspan(from, to - from);
            const bool needsBrackets =
                bindsLoosely && item.size() < list.size() && (comma == And || comma == Or);
            needsBrackets ? putEnclosed(item, OpenParen, CloseParen) : put(item);
        };
        for (std::size_t at = 0, depth = 0; at < list.size(); depth = depthAfter(list[at++].type, depth)) {
            if (depth > 0)
                continue;
            bindsLoosely = bindsLoosely || list[at].type == Or || list[at].type == Implies;
            if (list[at].type == Comma && comma != End) {
                putItem(at);
                put(retyped(list[at], comma));
                from = at + 1;
                bindsLoosely = false;
            }
        }
        putItem(list.size());
    }

    [[nodiscard]] bool isChainOfInequalities() const {
        for (std::size_t at = 0; at < body_.size(); ++at)
            if (at % 2 == 0 ? !isAtom(body_[at].type) : body_[at].type != NotEquals)
                return false;
        return body_.size() > 3 && body_.size() % 2 == 1 && annotations_.empty();
    }

    void addInequalities(std::vector<PlainStatement>& all) const {
        for (std::size_t at = 1; at < body_.size(); at += 2)
            all.push_back(
                {{body_[at - 1], body_[at], body_[at + 1]}, body_[at - 1].begin, body_[at + 1].end});
    }

    /// A question is about one axiom: {a} ⊓ {b} ⊔ {b} ⊓ {c} ⊑ ⊥.
    void putInequalitiesAsOne() {
        for (std::size_t at = 1; at < body_.size(); at += 2) {
            putEnclosed(body_.subspan(at - 1, 1), OpenBrace, CloseBrace);
            imply(And);
            putEnclosed(body_.subspan(at + 1, 1), OpenBrace, CloseBrace);
            imply(at + 2 < body_.size() ? Or : Subsumed);
        }
        imply(Bottom);
    }

    std::string_view text_;
    Budget& budget_;
    Tokens in_;
    PlainStatement out_;
    TokenRange body_;
    TokenRange annotations_;
    bool isQuestion_ = false;
};

} // namespace

std::vector<PlainStatement> plainStatements(std::string_view text, std::span<const Token> tokens,
                                            Reading reading, Budget& budget) {
    Tokens signs = withPlainSigns(text, tokens, budget);
    markManchesterWords(text, signs, budget);
    std::vector<PlainStatement> all;
    for (PlainStatement& statement : splitStatements(text, signs, isTypeset(text, tokens), budget)) {
        statement.tokens = withPlainExpressions(text, statement.tokens, budget);
        AxiomRewriter(text, std::move(statement), reading, budget).addTo(all);
    }
    return all;
}

bool isUnchanged(std::span<const PlainStatement> statements, std::span<const Token> tokens) {
    const auto same = [](Token a, Token b) {
        return a.type == b.type && a.begin == b.begin && a.end == b.end && a.impliedWord == b.impliedWord;
    };
    return statements.size() == 1 && std::ranges::equal(statements.front().tokens, tokens, same);
}

} // namespace alcove::dl
