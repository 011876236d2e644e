#pragma once

#include "reasoner/syntax/lex/names.h"
#include "reasoner/syntax/printer.h"

#include <absl/container/flat_hash_map.h>

namespace alcove::dl {

/// Does the work of a `Printer`. Kept for many terms, it remembers their names.
class TermWriter {
public:
    TermWriter(const Terms& terms, const Printer& printer, const PrintOptions& options)
        : puns(terms), terms_(terms), printer_(printer), options_(options) {}

    std::string write(Term term, Term annotations = kEmptyList);

    Puns puns;
    /// Polled while a term is written, unless it is null.
    Budget* budget = nullptr;

private:
    /// How tightly an expression holds together, or how tightly it has to in its place.
    enum class Binding : std::uint8_t { Any, Implies, Or, And, Chain, Prefix, Postfix };

    /// A text, or else a term that is yet to be spelled out.
    struct Piece {
        std::string text;
        Term term = kEmptyList;
        Binding binding = Binding::Any;
    };
    struct WrittenName {
        std::string text;
        std::optional<bool> needsKind;
    };

    [[nodiscard]] Binding bindingOf(Term term) const;
    void expand(Term term);
    bool expandExpression(Term term);
    bool expandFeature(Term term);
    bool expandAssertion(Term term);
    bool expandAxiom(Term term);
    void expandRest(Term term);
    void expandOperator(Term term, Kind named, TokenType infixType, Binding operands);
    void expandRestriction(Term term, std::string_view head, bool dropsTop);
    void expandCall(std::string_view head, std::span<const Term> arguments);
    void expandWorded(Kind named, Term subject, std::span<const Term> rest);
    void expandFacet(Term facet, std::string_view restricted);

    void put(std::string_view text);
    void put(Term term, Binding binding = Binding::Any);
    /// For a place that takes only literals, where `true` cannot be an individual.
    void putValue(Term term);
    void putAll(std::span<const Term> terms, std::string_view separator, Binding binding = Binding::Any);
    void putAnnotations(std::span<const Term> annotations);
    void putLeaf(Term term);
    void putLiteral(Term literal, bool showsDatatype = false);
    WrittenName& nameOf(Term leaf);
    [[nodiscard]] std::string symbol(TokenType type) const;
    [[nodiscard]] std::string infix(TokenType type) const { return ' ' + symbol(type) + ' '; }
    [[nodiscard]] std::string prefix(TokenType type) const;

    const Terms& terms_;
    const Printer& printer_;
    const PrintOptions& options_;
    absl::flat_hash_map<Term, WrittenName> names_;
    std::string out_;
    /// What the term in hand expands to, from its first unfinished part on.
    std::vector<Piece> pieces_;
    /// What is left to write, the next piece last.
    std::vector<Piece> stack_;
};

} // namespace alcove::dl
