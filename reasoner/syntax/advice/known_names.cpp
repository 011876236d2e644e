#include "reasoner/syntax/advice/known_names.h"

#include "reasoner/kb/traversal.h"

#include <utility>

namespace alcove::dl {

std::span<const Mention> mentionsWithin(const KnowledgeBase& kb, const Span& span) {
    return {std::ranges::lower_bound(kb.mentions, span.begin, {}, &Mention::begin),
            std::ranges::lower_bound(kb.mentions, span.end, {}, &Mention::begin)};
}

KnownNames::KnownNames(const KnowledgeBase& knowledgeBase, Budget& budget)
    : kb(knowledgeBase), budget_(budget), uses_(kb.terms->size()) {
    auto query = kb.queries.begin();
    for (const Mention& mention : kb.mentions) {
        while (query != kb.queries.end() && query->span.end <= mention.begin)
            ++query;
        Use& use = uses_[indexOf(mention.entity)];
        use = std::max(use, query != kb.queries.end() && query->span.begin <= mention.begin ? Use::Asked
                                                                                            : Use::Stated);
    }
}

KindSet KnownNames::kindsOf(std::string_view iri) {
    budget_.poll();
    KindSet kinds = 0;
    for (const Kind kind : kInferredKinds)
        kinds |= has(kind, iri, Use::Asked) ? setOf(kind) : 0;
    return kinds;
}

bool KnownNames::isStated(std::string_view iri) {
    return std::ranges::any_of(kInferredKinds, [&](Kind kind) { return has(kind, iri, Use::Stated); });
}

std::vector<Term> KnownNames::statedEntities() {
    markAxioms();
    std::vector<Term> entities;
    for (std::uint32_t id = 0; id < uses_.size(); ++id)
        if (uses_[id] == Use::Stated && isEntity(kb.terms->kind(Term{id})))
            entities.push_back(Term{id});
    return entities;
}

// A question is read again after each edit, and its names are mostly among the mentions.
bool KnownNames::has(Kind kind, std::string_view iri, Use least) {
    const std::optional<Term> name = kb.terms->findLeaf(kind, iri);
    if (!name || indexOf(*name) >= uses_.size())
        return false;
    if (uses_[indexOf(*name)] < least)
        markAxioms();
    return uses_[indexOf(*name)] >= least;
}

void KnownNames::markAxioms() {
    if (std::exchange(hasSeenAxioms_, true))
        return;
    for (const Axiom& axiom : kb.axioms) {
        budget_.poll();
        if (!kb.mentions.empty() && isInOwnText(axiom))
            continue;
        if (const Kind kind = kb.terms->kind(axiom.body); isLogicalAxiom(kind) || kind == Kind::Declaration)
            visitBottomUp(
                *kb.terms, axiom.body, [&](Term term) { return uses_[indexOf(term)] == Use::Stated; },
                [&](Term term) { uses_[indexOf(term)] = Use::Stated; });
    }
}

} // namespace alcove::dl
