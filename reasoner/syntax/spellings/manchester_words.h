#pragma once

// The keywords of the Manchester syntax. None is reserved: a word is a keyword only where no name could
// stand, which for all but `inverse` is right after an operand.

#include "reasoner/syntax/spellings/spellings.h"

namespace alcove::dl {

struct ManchesterWord {
    enum class Use : std::uint8_t {
        Restriction, ///< `r some C`. The type is that of the quantifier, or `Has`.
        Self,
        Inverse,
        Operator,   ///< Stands for the sign of that type.
        Connective, ///< The same, between the two sides of an axiom.
        Disjoint,
        Worded, ///< `r Domain C` for `domain of r : C`.
    };

    std::string_view word;
    Use use = Use::Operator;
    TokenType type = TokenType::End;
    /// What a comma on the right side stands for. `End` where there is no list.
    TokenType comma = TokenType::End;
    Sides sides = Sides::Open;
    std::string_view plainWord = {};

    [[nodiscard]] bool makesAxiom() const { return use >= Use::Connective; }
};

/// Null for any other word. Case does not matter, as in Protégé.
const ManchesterWord* findManchesterWord(std::string_view word);
/// Null unless the token is one that `markManchesterWords` has marked.
const ManchesterWord* manchesterWordOf(Token token, std::string_view text);
/// Gives the type `Keyword` to the words that are no names here.
void markManchesterWords(std::string_view text, std::span<Token> tokens, Budget& budget);
/// Puts the plain forms in the place of the marked restrictions, inverses and operators.
Tokens withPlainExpressions(std::string_view text, std::span<const Token> tokens, Budget& budget);

/// Whether the word starts a statement such as `role r` if a name follows it.
bool isStatementWord(std::string_view word);

} // namespace alcove::dl
