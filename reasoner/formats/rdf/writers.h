#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"

#include <string>

namespace alcove::formats::rdf {

// Both take the knowledge base of an `OwlDocument`.
std::string writeRdfXml(const KnowledgeBase& kb, Budget& budget);
std::string writeTurtle(const KnowledgeBase& kb, Budget& budget);

/// The IRI that the term's triple has as its predicate, if that is one of its arguments.
std::optional<std::string_view> predicateOf(const Terms& terms, Kind kind, std::span<const Term> arguments);
/// False for one that would be mistaken for a word of the mapping, or, in XML, does not end in an element's
/// name.
bool canWritePredicate(std::string_view iri, Kind kind, bool asXml);

/// Where the longest final part of the IRI starts that is an XML name; its size if there is none.
std::size_t startOfXmlName(std::string_view iri);

} // namespace alcove::formats::rdf
