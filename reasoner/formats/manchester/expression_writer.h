#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/writing.h"

namespace alcove::formats::manchester {

/// Writes names, literals, expressions, atoms and annotations.
class ExpressionWriter {
public:
    ExpressionWriter(const KnowledgeBase& kb, Budget& budget)
        : terms_(*kb.terms), budget_(budget), abbreviations_(kb) {}

    std::string write(Term term);
    std::string join(std::span<const Term> terms, std::string_view separator = ", ");
    [[nodiscard]] const Abbreviations& abbreviations() const { return abbreviations_; }

private:
    /// A text, or else a term that is yet to be spelled out.
    struct Piece {
        std::string text;
        std::optional<Term> term;
    };

    void expand(Term term);
    void expandRestriction(Term term);
    void expandAtom(Term term);
    void put(std::string text) { pieces_.push_back({std::move(text)}); }
    void put(Term term) { pieces_.push_back({{}, term}); }
    void putOperand(Term term, bool enclosesSets = false);
    void putAll(std::span<const Term> terms, std::string_view separator, bool asOperands = false);
    [[nodiscard]] std::string name(std::string_view iri) const;
    [[nodiscard]] std::string literal(Term term, bool mayBeBare) const;

    const Terms& terms_;
    Budget& budget_;
    Abbreviations abbreviations_;
    Abbreviations standardAbbreviations_{KnowledgeBase()};
    std::vector<Piece> pieces_;
};

} // namespace alcove::formats::manchester
