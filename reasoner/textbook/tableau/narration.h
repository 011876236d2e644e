#pragma once

#include "reasoner/syntax/printer.h"
#include "reasoner/textbook/tableau/problem.h"

namespace alcove::calculus {

struct Wording {
    Presentation presentation = Presentation::Graph;
    /// What to show for a concept, role or individual name, in place of its spelling in the notation.
    std::function<std::string(Term)> entity;
    /// Dresses the name of a node that is no individual.
    std::function<std::string(const std::string&)> node;
};

/// Such as "⊓-rule".
MessageType nameOf(Rule rule);
/// The rule as the books state it.
MessageType definitionOf(Rule rule);

/// Writes the nodes, facts and options of one problem, which must outlive it.
class Narrator {
public:
    explicit Narrator(const Problem& problem, Wording wording = {});

    [[nodiscard]] const Problem& problem() const { return problem_; }
    [[nodiscard]] Presentation presentation() const { return wording_.presentation; }

    /// A very long term is cut short.
    [[nodiscard]] std::string print(Term term) const;
    /// An individual's name, or else v₀, v₁ and so on.
    [[nodiscard]] std::string node(NodeId id) const;
    /// As `node`, but with ordinary digits, and empty for a named individual.
    [[nodiscard]] std::string plainNode(NodeId id) const;
    /// `C ∈ L(x)` or `C(x)`, by the presentation.
    [[nodiscard]] std::string fact(const Fact& fact) const;
    /// Separated by commas. A long list is cut short.
    [[nodiscard]] std::string facts(std::span<const Fact> facts) const;
    [[nodiscard]] std::string nodes(std::span<const NodeId> ids) const;
    /// The concept that an option adds, or `x ⇝ y` for a merge.
    [[nodiscard]] std::string option(const Option& option) const;

private:
    const Problem& problem_;
    Wording wording_;
    Printer printer_;
    std::string stem_ = "v";
};

} // namespace alcove::calculus
