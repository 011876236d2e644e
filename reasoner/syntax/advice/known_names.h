#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/kb/knowledge_base.h"
#include "reasoner/syntax/lex/names.h"

namespace alcove::dl {

/// Whether .dl text states the axiom, so that its names are among the mentions.
inline bool isInOwnText(const Axiom& axiom) {
    return axiom.span.source == 0 && axiom.span.end > 0;
}

/// The mentions from `begin` to `end`.
std::span<const Mention> mentionsWithin(const KnowledgeBase& kb, const Span& span);

/// Tells which names a knowledge base has. The store alone does not, as anyone may add to it.
class KnownNames {
public:
    KnownNames(const KnowledgeBase& knowledgeBase, Budget& budget);

    /// The kinds that the name has anywhere, also in questions.
    KindSet kindsOf(std::string_view iri);
    /// Whether the name occurs outside of questions and expectations.
    bool isStated(std::string_view iri);
    /// All the entities that do.
    std::vector<Term> statedEntities();

    const KnowledgeBase& kb;

private:
    enum class Use : std::uint8_t { None, Asked, Stated };

    bool has(Kind kind, std::string_view iri, Use least);
    void markAxioms();

    Budget& budget_;
    std::vector<Use> uses_;
    bool hasSeenAxioms_ = false;
};

} // namespace alcove::dl
