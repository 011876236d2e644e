#include "reasoner/formats/entity_kinds.h"

#include "reasoner/kb/traversal.h"

namespace alcove {

void EntityKinds::add(const EntityKinds& other) {
    for (const auto& [iri, kinds] : other.kinds_)
        kinds_[iri].add(kinds);
}

void EntityKinds::addUsedIn(const KnowledgeBase& kb) {
    std::vector<Term> roots = kb.ontologyAnnotations;
    for (const Axiom& axiom : kb.axioms) {
        roots.push_back(axiom.body);
        if (axiom.annotations != kEmptyList)
            roots.push_back(axiom.annotations);
    }
    for (const Term term : subterms(*kb.terms, roots))
        if (const Kind kind = kb.terms->kind(term); isEntity(kind))
            add(kb.terms->text(term), kind);
}

KindSet EntityKinds::of(std::string_view iri) const {
    const auto found = kinds_.find(absl::string_view(iri.data(), iri.size()));
    return found == kinds_.end() ? KindSet() : found->second;
}

} // namespace alcove
