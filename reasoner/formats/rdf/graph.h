#pragma once

#include "reasoner/formats/rdf/vocabulary.h"
#include "reasoner/formats/slips.h"
#include "reasoner/kb/diagnostic.h"

#include <optional>
#include <span>
#include <vector>

namespace alcove::formats::rdf {

struct Triple {
    Node subject{};
    Node predicate{};
    Node object{};
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// Part of an axiom or of the header, or a repetition.
    mutable bool used = false;

    [[nodiscard]] Span span() const { return {.begin = begin, .end = end}; }
};

using TripleRefs = std::span<const Triple* const>;

/// The triples of one file, in its order.
class TripleGraph {
public:
    /// Literals go straight into `target`, the store of the axioms to come.
    explicit TripleGraph(Terms& target);

    Node iri(std::string_view text) { return nodeOf(nodes_.leaf(Kind::Iri, text)); }
    Node blank(std::string_view label) { return nodeOf(nodes_.leaf(Kind::AnonymousIndividual, label)); }
    Node freshBlank() { return nodeOf(nodes_.make(Kind::List, std::span<const Term>(), ++freshBlanks_)); }
    Node literal(std::string_view text, std::string_view datatype = {}) {
        return nodeOfLiteral(makeLiteral(target_, text, datatype));
    }
    /// One that the file spells out, and may have misspelt.
    Node literal(std::string_view text, std::string_view datatype, std::string_view language, Slips& slips,
                 Span span) {
        return nodeOfLiteral(slips.literal(target_, text, datatype, language, span));
    }
    void add(Node subject, Node predicate, Node object, Span span) {
        triples_.push_back({subject, predicate, object, span.begin, span.end});
    }
    /// Ends the adding and allows the searches below.
    void index(Budget& budget);

    [[nodiscard]] std::size_t nodeCount() const { return nodes_.size() - kFirstNode; }
    [[nodiscard]] bool isIri(Node node) const { return nodes_.kind(termOf(node)) == Kind::Iri; }
    [[nodiscard]] bool isLiteral(Node node) const { return nodes_.kind(termOf(node)) == Kind::Literal; }
    [[nodiscard]] bool isBlank(Node node) const { return !isIri(node) && !isLiteral(node); }
    /// An IRI, a blank node's label if it has one, or a literal's lexical form.
    [[nodiscard]] std::string_view text(Node node) const;
    /// In the target store.
    [[nodiscard]] Term literalTerm(Node node) const { return Term{nodes_.number(termOf(node))}; }
    [[nodiscard]] bool hasLabel(std::string_view label) const;

    [[nodiscard]] std::span<const Triple> triples() const { return triples_; }
    /// Sorted by predicate and object.
    [[nodiscard]] TripleRefs about(Node subject) const;
    [[nodiscard]] TripleRefs about(Node subject, Node predicate) const;
    /// The first in the file, or null.
    [[nodiscard]] const Triple* find(Node subject, Node predicate) const;
    [[nodiscard]] const Triple* find(Node subject, Node predicate, Node object) const;
    [[nodiscard]] bool hasType(Node subject, Node type) const { return find(subject, "rdf:type"_rdf, type); }

    /// Appends the members of a list, and its triples. False if it is not a well-formed list.
    bool readList(Node head, std::vector<Node>& members, std::vector<const Triple*>& triples) const;
    /// Appends the triples that say what sort of expression the node is.
    void addTypeTriples(Node node, std::vector<const Triple*>& triples) const;

private:
    static constexpr std::uint32_t kFirstNode = alcove::indexOf(kEmptyList) + 1;
    static Node nodeOf(Term term) { return Node{alcove::indexOf(term) - kFirstNode}; }
    static Term termOf(Node node) { return Term{indexOf(node) + kFirstNode}; }
    Node nodeOfLiteral(Term literal);

    Terms& target_;
    Terms nodes_;
    std::uint32_t freshBlanks_ = 0;
    std::vector<Triple> triples_;
    std::vector<const Triple*> bySubject_;
    std::vector<std::uint32_t> subjectStarts_;
};

/// Adds the cells of a list as its members arrive.
class ListBuilder {
public:
    void add(TripleGraph& graph, Node member, Span span);
    /// Returns the head.
    Node finish(TripleGraph& graph, Span span) const;

private:
    Node head_ = "rdf:nil"_rdf;
    Node last_ = "rdf:nil"_rdf;
};

} // namespace alcove::formats::rdf
