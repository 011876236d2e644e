#include "reasoner/semantics/interpretation.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {

Interpretation interpretationOf(const InterpretationBlock& block, const Terms& terms) {
    Interpretation interpretation{block.domain};
    for (const InterpretationBlock::Extension& extension : block.extensions) {
        const Kind kind = terms.kind(extension.name);
        if (kind == Kind::Class) {
            auto& members = interpretation.concepts[extension.name];
            members.insert(members.end(), extension.elements.begin(), extension.elements.end());
        } else if (kind == Kind::ObjectProperty) {
            auto& pairs = interpretation.roles[extension.name];
            pairs.insert(pairs.end(), extension.pairs.begin(), extension.pairs.end());
        } else if (isIndividual(kind) && !extension.elements.empty()) {
            interpretation.individuals[extension.name] = extension.elements.front();
        }
    }
    return interpretation;
}

InterpretationBlock blockOf(const Interpretation& interpretation, std::string name, const Terms& terms) {
    InterpretationBlock block{std::move(name), interpretation.domain};
    for (const auto& [conceptName, members] : interpretation.concepts)
        block.extensions.push_back({conceptName, members});
    for (const auto& [role, pairs] : interpretation.roles)
        block.extensions.push_back({role, {}, pairs});
    for (const auto& [individual, element] : interpretation.individuals)
        if (terms.kind(individual) == Kind::NamedIndividual)
            block.extensions.push_back({individual, {element}});
    return block;
}

std::string_view localName(std::string_view iri) {
    const std::size_t cut = iri.find_last_of("#/");
    return cut == std::string_view::npos || cut + 1 == iri.size() ? iri : iri.substr(cut + 1);
}

void nameElements(Interpretation& interpretation, const Terms& terms) {
    std::vector<std::string>& domain = interpretation.domain;
    std::vector<bool> named(domain.size());
    absl::flat_hash_set<std::string> taken;
    for (const auto& [individual, element] : interpretation.individuals) {
        if (terms.kind(individual) != Kind::NamedIndividual)
            continue;
        // Even a second name of an element is taken, so that no other element seems to bear it.
        const std::string name(localName(terms.text(individual)));
        if (taken.insert(name).second && !named[element]) {
            domain[element] = name;
            named[element] = true;
        }
    }
    std::size_t next = 0;
    for (Element element = 0; element < domain.size(); ++element)
        while (!named[element] && (domain[element].empty() || !taken.insert(domain[element]).second))
            domain[element] = "d" + std::to_string(++next);
}

std::vector<AxiomIndex> logicalAxiomIndices(const KnowledgeBase& kb) {
    std::vector<AxiomIndex> indices;
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index)
        if (isLogicalAxiom(kb.terms->kind(kb.axioms[index].body)))
            indices.push_back(index);
    return indices;
}

std::vector<Term> logicalAxioms(const KnowledgeBase& kb) {
    std::vector<Term> bodies;
    for (const AxiomIndex index : logicalAxiomIndices(kb))
        bodies.push_back(kb.axioms[index].body);
    return bodies;
}

} // namespace alcove
