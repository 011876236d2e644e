#pragma once

#include "reasoner/syntax/parse/axiom_parser.h"

namespace alcove::dl {

/// Turns the tokens of statements into a document's trees, header and diagnostics.
class StatementParser {
public:
    explicit StatementParser(Document& document) : document_(document), cursor_(document), axioms_(cursor_) {}

    void parseStatement(std::span<const Token> tokens);
    /// Takes the tokens for a question, with or without its `?`.
    void parseQuestion(std::span<const Token> tokens);

private:
    using Part = void (StatementParser::*)();

    /// Leaves no statement behind if it fails.
    std::optional<Fault> attempt(std::span<const Token> tokens, Part part);
    std::optional<Fault> attempt(const PlainStatement& plain, Part part);
    /// For the tokens of the last attempt.
    void refuseStatement(std::span<const Token> tokens, Fault fault);
    void statement();
    void query();
    bool header();
    void prefix();
    void ontology();
    void import();
    bool declarations();
    void axiom();
    [[nodiscard]] bool atQuery() const;
    void finish(std::uint32_t begin, std::uint32_t end);
    /// For a statement that took all the tokens.
    void finishWhole(std::uint32_t begin);

    Document& document_;
    TokenCursor cursor_;
    AxiomParser axioms_;
    Statement current_;
    /// Whether a fault in the current statement could hide something with logical meaning.
    bool mayMatter_ = true;
    /// Where the tokens in hand come from, if they are not as they were written.
    const PlainStatement* plain_ = nullptr;
};

/// Reads a block for which `startsInterpretation` holds. A faulty entry is reported and skipped.
void parseInterpretation(TokenCursor& cursor);

} // namespace alcove::dl
