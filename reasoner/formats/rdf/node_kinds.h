#pragma once

#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/rdf/graph.h"

namespace alcove::formats::rdf {

/// In the order of the rows in the vocabulary's tables.
enum class Sort : std::uint8_t { Object, Data, Annotation };

/// The kind that a triple declares its subject to have, if it does.
std::optional<Kind> declaredKind(const Triple& triple);

/// What each node of a graph names. A file's own declarations come first, then those of the files read with
/// it. OWL 1 files and hand-written ones leave many out, so after that the use of a property tells.
class NodeKinds {
public:
    NodeKinds(const TripleGraph& graph, const EntityKinds& known, Budget& budget);

    [[nodiscard]] KindSet of(Node node) const { return kinds_[indexOf(node)]; }
    /// Of a property that has several kinds, or none, this is the one with the most meaning.
    [[nodiscard]] Sort sortOfProperty(Node property) const;
    /// Whether a node stands for data or for objects, if that is known.
    [[nodiscard]] std::optional<Sort> sortOfFiller(Node node) const;
    [[nodiscard]] bool isProperty(Node node) const;
    [[nodiscard]] bool hasOneSort(Node property) const {
        return of(property).has(Kind::ObjectProperty) != of(property).has(Kind::DataProperty);
    }
    /// In the namespace of RDF, RDFS or OWL, but neither a word of the mapping nor declared.
    [[nodiscard]] bool isInvented(Node node) const { return invented_[indexOf(node)]; }
    /// Whether the triple has an invented predicate that looks like a logical one.
    [[nodiscard]] bool isMisspelt(const Triple& triple) const;

private:
    void noteBuiltIns();
    void noteDeclarations(const EntityKinds& known);
    void noteExpression(const Triple& triple);
    void noteUse(const Triple& triple);
    void noteUseInList(Node head, std::optional<Sort> sort, bool alike);
    void noteRestriction(Node restriction, Node property);
    void use(Node property, std::optional<Sort> sort);
    void link(Node first, Node second);
    void spread(std::vector<Node> from);
    void settleTheRest();

    const TripleGraph& graph_;
    Budget& budget_;
    std::vector<KindSet> kinds_;
    std::vector<bool> invented_;
    /// Properties in logical axioms that did not tell their sort.
    std::vector<Node> open_;
    /// Pairs of properties that have the same sort, both ways round.
    std::vector<std::pair<Node, Node>> links_;
};

} // namespace alcove::formats::rdf
