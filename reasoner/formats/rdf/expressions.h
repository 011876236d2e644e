#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/owl/constructors.h"
#include "reasoner/formats/rdf/node_kinds.h"

namespace alcove::formats::rdf {

/// A construct as the graph spells it: the nodes of its arguments, and the triples that it takes up.
struct Recipe {
    const Constructor* constructor = nullptr;
    std::vector<Node> arguments;
    std::vector<const Triple*> triples;
    std::uint32_t number = 0;
};

bool isFacet(std::string_view iri);

/// Turns nodes into terms, following blank nodes down to names.
class Expressions {
public:
    Expressions(const TripleGraph& graph, const NodeKinds& kinds, Terms& terms, Budget& budget);

    /// Gives nothing where a part is malformed. Notes the triples of the parts in `recipe`.
    /// Throws `ReadError` at `place` past the limits on nesting and size.
    std::optional<Term> build(Recipe& recipe, Span place);
    /// The expression that a triple such as `x owl:unionOf list` makes of its subject.
    [[nodiscard]] std::optional<Recipe> recipeFrom(const Triple& triple, Sort sort) const;

    /// A node as it stands in an annotation: an IRI, an anonymous individual or a literal.
    Term value(Node node);
    Term entity(Kind kind, Node node);

private:
    struct Frame {
        Recipe recipe;
        Node node;
        std::size_t firstResult;
    };

    std::optional<Term> expand(Recipe& root, Span place);
    std::optional<Term> leaf(Node node, Slot slot);
    [[nodiscard]] std::optional<Recipe> recipeOf(Node node, Slot slot) const;
    [[nodiscard]] std::optional<Recipe> restrictionFrom(const Triple& triple) const;
    [[nodiscard]] std::optional<Recipe> facetOf(TripleRefs triples) const;
    [[nodiscard]] std::optional<Recipe> atomOf(Node node) const;
    bool take(Recipe& recipe, Node node, Node predicate) const;
    bool takeList(Recipe& recipe, Node node, Node predicate) const;

    const TripleGraph& graph_;
    const NodeKinds& kinds_;
    Terms& terms_;
    Budget& budget_;
    std::vector<Frame> stack_;
    std::vector<Term> results_;
    std::vector<bool> isOpen_;
    /// The last leaf that each node became, which saves hashing its IRI again.
    std::vector<Term> lastLeaf_;
    std::size_t stepsLeft_;
    std::size_t lastLabel_ = 0;
};

} // namespace alcove::formats::rdf
