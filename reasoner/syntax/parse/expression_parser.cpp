#include "reasoner/syntax/parse/expression_parser.h"

#include "reasoner/syntax/lex/keywords.h"
#include "reasoner/syntax/parse/messages.h"
#include "reasoner/syntax/parse/value_parser.h"

#include <charconv>

namespace alcove::dl {
namespace {

std::optional<Kind> infixKind(TokenType type) {
    switch (type) {
    case TokenType::Implies:
        return Kind::Implies;
    case TokenType::Or:
        return Kind::Or;
    case TokenType::And:
        return Kind::And;
    case TokenType::Compose:
        return Kind::Chain;
    default:
        return std::nullopt;
    }
}

int bindingOf(Kind infix) {
    return infix == Kind::Implies ? 1 : infix == Kind::Or ? 2 : infix == Kind::And ? 3 : 4;
}

std::optional<Kind> postfixKind(TokenType type) {
    if (type == TokenType::Inverse)
        return Kind::Inverse;
    if (type == TokenType::Star)
        return Kind::Star;
    return type == TokenType::Closure ? std::optional(Kind::Plus) : std::nullopt;
}

} // namespace

void ExpressionParser::parse(MessageType wanted) {
    wanted_ = wanted;
    pending_.clear();
    operands_.clear();
    do {
        while (startOperand()) {
        }
    } while (continueAfterOperand());
}

bool ExpressionParser::startOperand() {
    cursor_.document.budget.poll();
    const Token token = cursor_.peek();
    switch (token.type) {
    case TokenType::Not:
        push({Pending::Type::Prefix, Kind::Not, cursor_.take(), token.begin});
        return true;
    case TokenType::Exists:
    case TokenType::ForAll:
        push({Pending::Type::Quantifier, token.type == TokenType::Exists ? Kind::Some : Kind::All,
              cursor_.take(), token.begin});
        return true;
    case TokenType::AtLeast:
    case TokenType::AtMost:
        openCounting(token.type == TokenType::AtLeast ? Kind::AtLeast : Kind::AtMost);
        return true;
    case TokenType::Equals:
        openCounting(Kind::Exactly);
        return true;
    case TokenType::OpenParen:
        return openGroup(Kind::List, 0);
    case TokenType::OpenBrace:
        return openGroup(Kind::OneOf, 0);
    default:
        break;
    }
    if (cursor_.at(TokenType::OpenParen, 1) && cursor_.word() == "id")
        return openGroup(Kind::Identity, 1);
    if (cursor_.at(TokenType::OpenParen, 2) && cursor_.word(1) == "of")
        if (const std::optional<Kind> kind = kindOfWord(kOperatorWords, cursor_.word()))
            return openGroup(*kind, 2);
    operands_.push_back({token.begin, 0});
    parseLeaf();
    return false;
}

bool ExpressionParser::continueAfterOperand() {
    for (;;) {
        applyPostfixOperators();
        while (isPending(Pending::Type::Prefix) || isPending(Pending::Type::Quantifier)) {
            if (isPending(Pending::Type::Quantifier) && continueQuantifier())
                return true;
            reducePending();
        }
        if (const std::optional<Kind> kind = infixKind(cursor_.peek().type)) {
            pushInfix(*kind);
            return true;
        }
        reduceInfixAbove(0);
        if (pending_.empty())
            return false;
        if (cursor_.accept(TokenType::Comma)) {
            ++pending_.back().arity;
            return true;
        }
        closeGroup();
    }
}

// The role has been read. What is left is like a prefix operator on the filler.
bool ExpressionParser::continueQuantifier() {
    Pending& quantifier = pending_.back();
    std::vector<Node>& nodes = cursor_.document.nodes;
    quantifier.type = Pending::Type::Prefix;
    quantifier.arity = 1;
    const bool isCounting = quantifier.kind != Kind::Some && quantifier.kind != Kind::All;
    if (nodes.back().kind == Kind::List && !isCounting) {
        quantifier.arity = nodes.back().arity;
        operands_.resize(operands_.size() + quantifier.arity - 1);
        nodes.pop_back();
    }
    const bool isPlainSome = quantifier.kind == Kind::Some && quantifier.arity == 1;
    if (cursor_.accept(TokenType::Dot)) {
        if (cursor_.word() != "Self")
            return true;
        if (!isPlainSome)
            TokenCursor::fail(cursor_.peek(), {kUnexpected, {"Self"}});
        cursor_.take();
        quantifier.kind = Kind::HasSelf;
        quantifier.arity = 0;
        return false;
    }
    if (isPlainSome && (cursor_.accept(TokenType::Has) || cursor_.acceptWord("has"))) {
        quantifier.kind = Kind::HasValue;
        return true;
    }
    if (quantifier.kind == Kind::All && (cursor_.at(TokenType::Compose) || cursor_.at(TokenType::Or)))
        TokenCursor::fail(cursor_.peek(), {kStrayDot});
    if (quantifier.kind == Kind::All)
        cursor_.failExpected(kAFiller);
    cursor_.addReady(kTop, cursor_.previous().end);
    operands_.push_back({});
    return false;
}

bool ExpressionParser::openGroup(Kind kind, std::size_t wordsBefore) {
    const std::uint32_t begin = cursor_.peek().begin;
    cursor_.skip(wordsBefore);
    const Token opener = cursor_.take();
    if (kind != Kind::List && kind != Kind::Identity && isCloser(cursor_.peek().type)) {
        cursor_.close(opener);
        reduce(kind, 0, begin);
        return false;
    }
    push({Pending::Type::Group, kind, opener, begin});
    return true;
}

void ExpressionParser::closeGroup() {
    const Pending group = pending_.back();
    cursor_.close(group.token);
    if (group.kind == Kind::Identity && group.arity > 0)
        throw Fault{group.begin, group.token.begin, {kReservedWord, {"id"}}};
    if (group.kind == Kind::List && group.arity == 0) {
        operands_.back().begin = group.begin;
        pending_.pop_back();
    } else {
        reducePending();
    }
}

void ExpressionParser::openCounting(Kind kind) {
    if (isPending(Pending::Type::Quantifier)) // `∃≥2 r` is for `plainStatements`.
        cursor_.failExpected(kARole);
    const Token sign = cursor_.take();
    const std::string_view digits = cursor_.textOf(cursor_.peek());
    if (!cursor_.at(TokenType::Number) || digits.find_first_not_of("0123456789") != std::string_view::npos)
        cursor_.failExpected(kAWholeNumber);
    std::uint32_t number = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), number).ec != std::errc() ||
        number > kMaxCardinality)
        TokenCursor::fail(cursor_.peek(), {kHugeNumber, {kMaxCardinality}});
    cursor_.take();
    push({Pending::Type::Quantifier, kind, sign, sign.begin, 0, number});
}

void ExpressionParser::parseLeaf() {
    const Token token = cursor_.peek();
    if (isName(token.type)) {
        parseNameAndFacets();
    } else if (cursor_.accept(TokenType::Top) || cursor_.accept(TokenType::Bottom)) {
        cursor_.addReady(token.type == TokenType::Top ? kTop : kBottom, token.begin);
    } else if (token.type == TokenType::AnonymousName) {
        parseAnonymousIndividual(cursor_);
    } else if (token.type == TokenType::OpenBracket && !atAnnotationList(cursor_)) {
        parseFeaturePredicate(cursor_);
    } else if (atLiteral(cursor_)) {
        parseLiteral(cursor_);
    } else {
        failMissingOperand();
    }
}

void ExpressionParser::parseNameAndFacets() {
    const Token token = cursor_.peek();
    parseName(cursor_, atLiteral(cursor_) ? Node::Form::Boolean : Node::Form::OpenName);
    // `A [age > 3]` lacks an operator, and is no restriction.
    const bool looksLikeFeature = cursor_.at(TokenType::Word, 1) &&
                                  cursor_.peek().begin > cursor_.previous().end &&
                                  !cursor_.at(TokenType::Number, 2) && !cursor_.at(TokenType::String, 2);
    if (cursor_.at(TokenType::OpenBracket) && !atAnnotationList(cursor_) && !looksLikeFeature) {
        const std::uint32_t facets =
            parseFacets(cursor_, cursor_.document.names[cursor_.document.nodes.back().value].iri);
        cursor_.addCompound(Kind::DatatypeRestriction, facets + 1, token.begin);
    }
}

void ExpressionParser::applyPostfixOperators() {
    while (const std::optional<Kind> kind = postfixKind(cursor_.peek().type)) {
        cursor_.take();
        reduce(*kind, 1, operands_.back().begin);
    }
}

void ExpressionParser::pushInfix(Kind kind) {
    reduceInfixAbove(bindingOf(kind));
    const Token token = cursor_.take();
    // ⇒ groups to the right; the others gather all their operands.
    if (isPending(Pending::Type::Infix) && pending_.back().kind == kind && kind != Kind::Implies)
        ++pending_.back().arity;
    else
        push({Pending::Type::Infix, kind, token, operands_.back().begin, 1});
}

void ExpressionParser::reduceInfixAbove(int precedence) {
    while (isPending(Pending::Type::Infix) && bindingOf(pending_.back().kind) > precedence)
        reducePending();
}

void ExpressionParser::push(Pending pending) {
    // A level of nesting is an operator and perhaps its parentheses. `reduce` has the exact limit.
    if (pending_.size() > 2 * kMaxNesting + 1)
        TokenCursor::fail(pending.token, {kTooDeep, {kMaxNesting}});
    pending_.push_back(pending);
}

void ExpressionParser::reducePending() {
    const Pending pending = pending_.back();
    pending_.pop_back();
    reduce(pending.kind, pending.arity + 1, pending.begin, pending.number);
}

void ExpressionParser::reduce(Kind kind, std::uint32_t arity, std::uint32_t begin, std::uint32_t number) {
    std::uint32_t depth = 0;
    for (std::uint32_t count = 0; count < arity; ++count) {
        depth = std::max(depth, operands_.back().depth);
        operands_.pop_back();
    }
    if (depth == kMaxNesting)
        throw Fault{begin, cursor_.previous().end, {kTooDeep, {kMaxNesting}}};
    operands_.push_back({begin, depth + 1});
    cursor_.addCompound(kind, arity, begin, number);
}

void ExpressionParser::failMissingOperand() const {
    const Token token = cursor_.peek();
    const TokenType next = cursor_.peek(1).type;
    if (token.type == TokenType::Ask && isName(next) && token.end == cursor_.peek(1).begin)
        TokenCursor::fail(token, {kStrayVariable});
    if (reservedWord(cursor_.textOf(token)) &&
        (next == TokenType::End || next == TokenType::Dot || joinsLines(next)))
        TokenCursor::fail(token, {kReservedWord, {cursor_.textOf(token)}});
    MessageType wanted = wanted_;
    for (const Pending& pending : pending_) {
        if (pending.type == Pending::Type::Quantifier || pending.kind == Kind::Chain)
            wanted = kARole;
        else if (pending.kind == Kind::OneOf || pending.kind == Kind::HasValue)
            wanted = kAnIndividual;
        else if (pending.kind != Kind::List && (pending.kind != Kind::Or || wanted.code != kARole.code))
            wanted = kAConcept;
    }
    cursor_.failExpected(wanted);
}

} // namespace alcove::dl
