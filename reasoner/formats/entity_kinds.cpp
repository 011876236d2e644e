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

void EntityKinds::declareIn(KnowledgeBase& kb) const {
    std::vector<std::pair<std::string_view, KindSet>> sorted(kinds_.begin(), kinds_.end());
    std::ranges::sort(sorted, {}, [](const auto& entry) { return entry.first; });
    for (const auto& [iri, kinds] : sorted)
        for (auto kind = Kind::Class; isEntity(kind); kind = static_cast<Kind>(static_cast<int>(kind) + 1))
            if (kinds.has(kind))
                kb.axioms.push_back({kb.terms->make(Kind::Declaration, {kb.terms->leaf(kind, iri)})});
}

KindSet EntityKinds::of(std::string_view iri) const {
    const auto found = kinds_.find(absl::string_view(iri.data(), iri.size()));
    return found == kinds_.end() ? KindSet() : found->second;
}

} // namespace alcove
