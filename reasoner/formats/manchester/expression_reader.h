#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/manchester/keywords.h"
#include "reasoner/formats/manchester/scanner.h"

namespace alcove::formats::manchester {

/// Reads the parts of axioms. A name that nothing declares is taken for what its place suggests.
class ExpressionReader {
public:
    ExpressionReader(Scanner& scanner, Terms& terms, const EntityKinds& known, ReadingProgress& progress)
        : in_(scanner), terms_(terms), known_(known), progress_(progress) {}

    Term entity(Kind kind) { return terms_.leaf(kind, takeIri()); }
    Term individual();
    Term literal();
    Term role();
    /// A role, or a data property if the name is declared as nothing else.
    Term property();
    Term conceptTerm() { return expression(false); }
    Term dataRange() { return expression(true); }
    /// `property value`, with the annotations that were read before it.
    Term annotation(Term annotations);
    /// A List of what follows `Annotations:`, or the empty one if that word is not here.
    Term annotations();

    [[nodiscard]] bool atLiteral(const Scanner& at) const;
    /// Keywords may be in any case, but a declared name such as NOT is that name unless an operand follows.
    [[nodiscard]] bool atNegation(const Scanner& at) const;
    /// Whether the expression that starts there is a data range.
    [[nodiscard]] bool startsDataRange(Scanner at) const;
    [[nodiscard]] KindSet kindsAt(const Scanner& at) const;
    [[nodiscard]] bool atInverse() const;

private:
    /// `not`, or a restriction that waits for its filler.
    struct Prefix {
        Kind kind;
        std::optional<Term> property;
        std::uint32_t number = 0;
    };
    /// What has been read between two parentheses.
    struct Level {
        bool isData = false;
        std::vector<Term> disjuncts;
        std::vector<Term> conjuncts;
        std::vector<Prefix> prefixes;
        /// Within `role onlysome [fillers]`.
        std::optional<Term> closedRole;
        std::vector<Term> fillers;

        [[nodiscard]] bool wantsData() const;
    };

    [[nodiscard]] bool atKeyword(const Scanner& at, std::string_view word) const;
    std::string takeIri();
    Term expression(bool isData);
    Term closure(Term role, std::vector<Term>& fillers);
    std::optional<Term> startOperand(std::vector<Level>& levels);
    std::optional<Term> restriction(Level& level);
    bool addOperand(Level& level, Term operand);
    Term join(Kind kind, std::vector<Term>& operands);
    Term enumeration(bool isData);
    Term entityOrBuiltIn(Kind kind);
    Term datatype();
    Term facet(Term base);
    void deepen();

    Scanner& in_;
    Terms& terms_;
    const EntityKinds& known_;
    ReadingProgress& progress_;
    /// The open parentheses and prefixes.
    std::size_t depth_ = 0;
};

} // namespace alcove::formats::manchester
