#pragma once

#include "reasoner/kb/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string>

namespace alcove::formats::rdf {

// Both take the knowledge base of an `OwlDocument`.
std::string writeRdfXml(const KnowledgeBase& kb, Budget& budget);
std::string writeTurtle(const KnowledgeBase& kb, Budget& budget);

/// False for a term whose property would be mistaken for a word of the mapping, or, in XML, has no IRI that
/// ends in an element's name.
bool canWritePredicateOf(const Terms& terms, Kind kind, std::span<const Term> arguments, bool asXml);

/// Where the longest final part of the IRI starts that is an XML name; its size if there is none.
std::size_t startOfXmlName(std::string_view iri);

} // namespace alcove::formats::rdf
