#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/formats/entity_kinds.h"
#include "reasoner/formats/rdf/graph.h"
#include "reasoner/kb/knowledge_base.h"

// Reading RDF takes three steps: text to triples, the header, and, once the imports are read, the axioms.
// All of them throw `ReadError`.
namespace alcove::formats::rdf {

// `base` is the file's own IRI. raptor2 would do both jobs, but loading it and what it links adds 16 ms to
// every start, and it tells no places in bytes. Nor does serd, which also recurses on nested blank nodes.
// Both give `kb` its prefixes and the warnings of slips.
void parseRdfXml(std::string_view text, std::string_view base, TripleGraph& graph, KnowledgeBase& kb,
                 Budget& budget);
/// With `asNTriples`, what only Turtle allows is a slip.
void parseTurtle(std::string_view text, std::string_view base, bool asNTriples, TripleGraph& graph,
                 KnowledgeBase& kb, Budget& budget);

/// The triple that types the ontology itself, or null.
const Triple* findHeader(const TripleGraph& graph);
/// Fills in the IRIs and the imports, and notes what the graph declares.
void mapHeader(const TripleGraph& graph, std::string_view base, KnowledgeBase& kb, EntityKinds& declared);
/// Triples that are part of no axiom become `UnmappedTriple` axioms.
void mapAxioms(const TripleGraph& graph, const EntityKinds& known, KnowledgeBase& kb, Budget& budget);

/// Warns of the `UnmappedTriple` axioms, whichever format they were read from. `known` has the names of the
/// files loaded with this one.
void reportUnmappedTriples(KnowledgeBase& kb, const EntityKinds& known);

} // namespace alcove::formats::rdf
