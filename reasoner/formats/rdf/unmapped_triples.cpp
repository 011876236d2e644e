#include "reasoner/formats/characters.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/rdf/stray_triples.h"
#include "reasoner/formats/reading.h"

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kMalformedTriple =
    messageType("rdf-malformed-axiom",
                "the triple %1 is part of no well-formed axiom; it is kept, but left out of the reasoning");
constexpr MessageType kMoreMalformedTriples =
    messageType("rdf-malformed-axioms",
                "the triple %1 is part of no well-formed axiom either (such triples from here on: %2)");
constexpr MessageType kHarmlessTriples =
    messageType("rdf-unmapped-triples",
                "the triple %1 states no axiom, and is kept as it is (such triples in this file: %2)");

constexpr std::size_t kMostMalformedTriplesNamed = 20;

std::string describeNode(const KnowledgeBase& kb, Term node) {
    const Terms& terms = *kb.terms;
    if (terms.kind(node) == Kind::Literal)
        return '"' + excerpt(terms.text(terms.argument(node, 0))) + '"';
    const std::string_view text = terms.text(node);
    if (terms.kind(node) == Kind::AnonymousIndividual)
        return "_:" + excerpt(text);
    for (const auto& [name, start] : kb.prefixes.all())
        if (text.starts_with(start) && isLocalName(text.substr(start.size())))
            return name + ":" + excerpt(text.substr(start.size()));
    return "<" + excerpt(text) + ">";
}

std::string describeTriple(const KnowledgeBase& kb, Term triple) {
    const std::span<const Term> parts = kb.terms->arguments(triple);
    return describeNode(kb, parts[0]) + " " + describeNode(kb, parts[1]) + " " + describeNode(kb, parts[2]);
}

void summarise(KnowledgeBase& kb, MessageType type, std::span<const Axiom* const> triples, bool leavesOut) {
    if (triples.empty())
        return;
    Diagnostic summary{Severity::Warning,
                       triples.front()->span,
                       {type, {describeTriple(kb, triples.front()->body), triples.size()}},
                       leavesOut};
    for (const Axiom* triple : triples.subspan(1))
        addRelated(summary, triple->span);
    kb.diagnostics.push_back(std::move(summary));
}

} // namespace

void reportUnmappedTriples(KnowledgeBase& kb, const EntityKinds& known) {
    std::vector<const Axiom*> triples;
    for (const Axiom& axiom : kb.axioms)
        if (kb.terms->kind(axiom.body) == Kind::UnmappedTriple)
            triples.push_back(&axiom);
    if (triples.empty())
        return;
    const StrayTriples strays(kb, triples, known);
    std::vector<const Axiom*> harmless;
    std::vector<const Axiom*> malformed;
    for (const Axiom* triple : triples)
        (strays.mayMatter(triple->body) ? malformed : harmless).push_back(triple);
    const std::size_t named = std::min(malformed.size(), kMostMalformedTriplesNamed);
    for (const Axiom* triple : std::span(malformed).first(named))
        kb.diagnostics.push_back(
            {Severity::Warning, triple->span, {kMalformedTriple, {describeTriple(kb, triple->body)}}, true});
    summarise(kb, kMoreMalformedTriples, std::span(malformed).subspan(named), true);
    summarise(kb, kHarmlessTriples, harmless, false);
}

} // namespace alcove::formats::rdf
