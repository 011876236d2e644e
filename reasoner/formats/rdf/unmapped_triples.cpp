#include "reasoner/formats/characters.h"
#include "reasoner/formats/rdf/readers.h"
#include "reasoner/formats/reading.h"
#include "reasoner/kb/vocabulary.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

constexpr MessageType kMalformedTriple =
    messageType("rdf-malformed-axiom",
                "the triple %1 is part of no well-formed axiom; it is kept, but left out of the reasoning");
constexpr MessageType kHarmlessTriples =
    messageType("rdf-unmapped-triples",
                "the triple %1 states no axiom, and is kept as it is (such triples in this file: %2)");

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

class TripleJudge {
public:
    TripleJudge(const Terms& terms, std::span<const Axiom* const> triples) : terms_(terms) {
        for (const Axiom* triple : triples) {
            const std::optional<Node> predicate = wordAt(triple->body, 1);
            if (predicate == "rdf:type"_rdf || predicate == "owl:onProperty"_rdf ||
                predicate == "owl:onDatatype"_rdf)
                wholeExpressions_.insert(terms.argument(triple->body, 0));
        }
    }

    /// Whether the triple may have been meant to say something logical.
    [[nodiscard]] bool mayMatter(Term triple) const {
        const Term subject = terms_.argument(triple, 0);
        const std::optional<Node> predicate = wordAt(triple, 1);
        if (!predicate)
            return isOwlOrRdfs(terms_.argument(triple, 1));
        if (predicate == "rdf:type"_rdf) {

            const std::optional<Node> word = wordAt(triple, 2);
            return !word || isAxiomType(*word);
        }
        // An expression that no axiom uses says nothing. A second constructor on a used one was meant to.
        if (isExpressionPredicate(*predicate))
            return terms_.kind(subject) == Kind::Iri ||
                   (predicate != "owl:inverseOf"_rdf && !wholeExpressions_.contains(subject));
        return predicate == "owl:imports"_rdf ||
               (isAxiomPredicate(*predicate) && !isAnnotationProperty(subject));
    }

private:
    [[nodiscard]] std::optional<Node> wordAt(Term triple, std::size_t position) const {
        const Term node = terms_.argument(triple, position);
        return terms_.kind(node) == Kind::Iri ? findWord(terms_.text(node)) : std::nullopt;
    }

    [[nodiscard]] bool isOwlOrRdfs(Term node) const {
        return terms_.text(node).starts_with(iri::kOwl) || terms_.text(node).starts_with(iri::kRdfs);
    }

    [[nodiscard]] bool isAnnotationProperty(Term node) const {
        const auto isKnownAs = [&](Kind kind) {
            return terms_.findLeaf(kind, terms_.text(node)).has_value();
        };
        return isKnownAs(Kind::AnnotationProperty) && !isKnownAs(Kind::ObjectProperty) &&
               !isKnownAs(Kind::DataProperty);
    }

    const Terms& terms_;
    absl::flat_hash_set<Term> wholeExpressions_;
};

} // namespace

void reportUnmappedTriples(KnowledgeBase& kb) {
    std::vector<const Axiom*> triples;
    for (const Axiom& axiom : kb.axioms)
        if (kb.terms->kind(axiom.body) == Kind::UnmappedTriple)
            triples.push_back(&axiom);
    const TripleJudge judge(*kb.terms, triples);
    std::vector<const Axiom*> harmless;
    for (const Axiom* triple : triples) {
        if (judge.mayMatter(triple->body))
            kb.diagnostics.push_back({Severity::Warning,
                                      triple->span,
                                      {kMalformedTriple, {describeTriple(kb, triple->body)}},
                                      true});
        else
            harmless.push_back(triple);
    }
    if (harmless.empty())
        return;
    Diagnostic summary{Severity::Warning,
                       harmless.front()->span,
                       {kHarmlessTriples, {describeTriple(kb, harmless.front()->body), harmless.size()}}};
    for (const Axiom* triple : std::span(harmless).subspan(1))
        addRelated(summary, triple->span);
    kb.diagnostics.push_back(std::move(summary));
}

} // namespace alcove::formats::rdf
