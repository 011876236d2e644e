#pragma once

#include "reasoner/syntax/parse/token_cursor.h"

namespace alcove::dl {

/// Reads a concept, a role, a data range or a value. They share one grammar, as a name does not show its
/// kind. It is operator-precedence parsing, whose stacks can grow where the call stack could not.
class ExpressionParser {
public:
    explicit ExpressionParser(TokenCursor& cursor) : cursor_(cursor) {}

    /// Adds one tree. `wanted` says in a message what is missing if no expression starts here.
    void parse(MessageType wanted);

private:
    struct Pending {
        enum class Type : std::uint8_t { Group, Prefix, Quantifier, Infix };

        Type type = Type::Group;
        Kind kind = Kind::List; ///< A group of this kind is in plain parentheses.
        Token token;            ///< The operator, or a group's bracket.
        std::uint32_t begin = 0;
        std::uint32_t arity = 0; ///< The operands so far; one more is on its way.
        std::uint32_t number = 0;
    };
    struct Operand {
        std::uint32_t begin = 0;
        std::uint32_t depth = 0;
    };

    // Each of these three returns true if an operand has to come next.
    bool startOperand();
    bool continueAfterOperand();
    bool continueQuantifier();

    bool openGroup(Kind kind, std::size_t wordsBefore);
    void closeGroup();
    void openCounting(Kind kind);
    void parseLeaf();
    void parseNameAndFacets();
    void applyPostfixOperators();
    void pushInfix(Kind kind);
    void reduceInfixAbove(int precedence);
    void push(Pending pending);
    void reduce(Kind kind, std::uint32_t arity, std::uint32_t begin, std::uint32_t number = 0);
    void reducePending();
    [[nodiscard]] bool isPending(Pending::Type type) const {
        return !pending_.empty() && pending_.back().type == type;
    }
    [[noreturn]] void failMissingOperand() const;

    TokenCursor& cursor_;
    MessageType wanted_;
    std::vector<Pending> pending_;
    std::vector<Operand> operands_;
};

} // namespace alcove::dl
