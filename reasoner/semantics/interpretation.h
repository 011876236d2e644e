#pragma once

#include "reasoner/kb/knowledge_base.h"

#include <map>
#include <string>
#include <vector>

namespace alcove {

/// Position in `Interpretation::domain`.
using Element = std::uint32_t;
using ElementPair = std::pair<Element, Element>;

/// A finite interpretation. A concept or role name that it does not list is empty.
struct Interpretation {
    std::vector<std::string> domain;
    std::map<Term, std::vector<Element>> concepts;
    std::map<Term, std::vector<ElementPair>> roles;
    std::map<Term, Element> individuals;
    /// True where every data property is known to be empty. A block says nothing about them.
    bool hasNoData = false;
};

Interpretation interpretationOf(const InterpretationBlock& block, const Terms& terms);

/// The block that reads back as this interpretation. Anonymous individuals are left out.
InterpretationBlock blockOf(const Interpretation& interpretation, std::string name, const Terms& terms);

/// What follows the last `#` or `/` of an IRI.
std::string_view localName(std::string_view iri);

/// Names each element after an individual that denotes it. The others keep their names, or are numbered,
/// and all end up different.
void nameElements(Interpretation& interpretation, const Terms& terms);

std::vector<AxiomIndex> logicalAxiomIndices(const KnowledgeBase& kb);
/// The bodies of the logical axioms.
std::vector<Term> logicalAxioms(const KnowledgeBase& kb);

} // namespace alcove
