#pragma once

#include "reasoner/syntax/parse/expression_parser.h"

namespace alcove::dl {

class AxiomParser {
public:
    explicit AxiomParser(TokenCursor& cursor) : cursor_(cursor), expressions_(cursor) {}

    /// Adds the tree of an axiom, or else of an expression that nothing follows, and says if it is an axiom.
    bool parse(MessageType wanted);
    void parseExpression(MessageType wanted) { expressions_.parse(wanted); }

private:
    bool parseAnnotationAxiom();
    void parseTrait(Kind kind);
    void parseWordedAxiom(Kind kind);
    bool parseInfixAxiom(MessageType wanted);
    void parseColonAssertion(std::size_t firstNode);
    void parseApplication();
    void parseEquality(std::size_t firstNode);
    void parseRule();
    void parseAtoms();
    void parseAtom();
    void parseArgument(bool inRule);
    std::uint32_t parseArguments(bool inRule);
    std::uint32_t parseList(MessageType wanted, TokenType separator);
    std::uint32_t parseParenthesisedList(MessageType wanted);
    bool dropRoot(Kind kind);
    void finish(Kind kind, std::uint32_t arity) { cursor_.addCompound(kind, arity, begin_); }

    TokenCursor& cursor_;
    ExpressionParser expressions_;
    std::uint32_t begin_ = 0;
};

} // namespace alcove::dl
