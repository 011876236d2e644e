#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/rdf/vocabulary.h"
#include "reasoner/kb/knowledge_base.h"

#include <deque>
#include <string>
#include <vector>

namespace alcove::formats::rdf {

struct Description;

/// An IRI, a literal, or else a blank node.
struct Value {
    std::string_view iri;
    std::optional<Term> literal;
    Description* blank = nullptr;
};

struct Statement {
    std::string_view predicate;
    Value object;
};

/// A subject with its triples. A blank one without a label is written where it is used, which is one place.
struct Description {
    std::string_view iri;
    std::string label;
    /// Types come first. Those of a list's cell are rdf:first and rdf:rest.
    std::vector<Statement> statements;
    bool isCell = false;

    [[nodiscard]] bool isNested() const { return iri.empty() && label.empty(); }
    [[nodiscard]] const Value& member() const { return statements.front().object; }
    /// Null after the last cell.
    [[nodiscard]] const Description* nextCell() const { return statements.back().object.blank; }
};

/// A document as RDF, in the shape in which both syntaxes write it.
struct Descriptions {
    std::deque<Description> all;
    /// The header, then the subjects in the order of their first axiom, each followed by its annotated
    /// axioms.
    std::vector<const Description*> topLevel;
};

/// The mapping from OWL 2 to RDF. The result points into the knowledge base.
Descriptions describe(const KnowledgeBase& kb, Budget& budget);

} // namespace alcove::formats::rdf
