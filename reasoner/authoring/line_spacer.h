#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/syntax/lexer.h"

#include <span>
#include <string>

namespace alcove {

/// The tokens of a statement, and what its lines need to know of them.
struct SpacedStatement {
    explicit SpacedStatement(std::span<const Token> all);

    std::span<const Token> tokens;
    bool isRule;
};

/// The statement's line that starts at `start`, with even spaces and indentation.
std::string spacedLine(std::string_view text, std::size_t start, const SpacedStatement& statement,
                       const Prefixes& prefixes, Budget& budget);

} // namespace alcove
