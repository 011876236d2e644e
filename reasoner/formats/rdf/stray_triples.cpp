#include "reasoner/formats/rdf/stray_triples.h"

#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/misspelling.h"
#include "reasoner/kb/traversal.h"

namespace alcove::formats::rdf {
namespace {

bool statesUpperBound(std::optional<Node> predicate) {
    return predicate == "rdfs:subClassOf"_rdf || predicate == "rdfs:subPropertyOf"_rdf ||
           predicate == "rdf:type"_rdf || predicate == "rdfs:domain"_rdf || predicate == "rdfs:range"_rdf;
}

bool isReflexive(std::optional<Node> predicate) {
    return predicate == "rdfs:subClassOf"_rdf || predicate == "rdfs:subPropertyOf"_rdf ||
           predicate == "owl:equivalentClass"_rdf || predicate == "owl:equivalentProperty"_rdf ||
           predicate == "owl:sameAs"_rdf;
}

} // namespace

StrayTriples::StrayTriples(const KnowledgeBase& kb, std::span<const Axiom* const> triples,
                           const EntityKinds& known)
    : kb_(kb), terms_(*kb.terms), known_(known) {
    for (const Axiom* triple : triples) {
        const std::optional<Node> type =
            wordAt(triple->body, 1) == "rdf:type"_rdf ? wordAt(triple->body, 2) : std::nullopt;
        if (!type || (!isExpressionType(*type) && !isAxiomType(*type)))
            described_.insert(terms_.argument(triple->body, 0));
    }
    for (const Axiom* triple : triples) {
        const Term object = terms_.argument(triple->body, 2);
        if (terms_.kind(object) == Kind::Iri ||
            (terms_.kind(object) == Kind::Literal && !isMainTriple(triple->body)))
            continue;
        Uses& uses = uses_[object];
        ++uses.count;
        uses.onlyAsUpperBound = uses.onlyAsUpperBound && statesUpperBound(wordAt(triple->body, 1));
    }
    if (uses_.empty())
        return;
    std::vector<Term> mapped;
    for (const Axiom& axiom : kb.axioms)
        if (terms_.kind(axiom.body) != Kind::UnmappedTriple)
            mapped.push_back(axiom.body);
    for (const Term term : subterms(terms_, mapped)) {
        const Kind kind = terms_.kind(term);
        if (kind == Kind::AnonymousIndividual)
            described_.insert(term);
        if (!isEntity(kind) || kind == Kind::AnnotationProperty || isReserved(terms_.text(term)))
            continue;
        const std::string_view iri = terms_.text(term);
        iris_.insert(iri);
        if (std::string_view& owner =
                localNames_.try_emplace(iri.substr(iri.find_last_of("#/:") + 1), iri).first->second;
            owner != iri)
            owner = {};
    }
}

bool StrayTriples::mayMatter(Term triple) const {
    return isMainTriple(triple) && !hasNewObject(triple);
}

std::optional<Node> StrayTriples::wordAt(Term triple, std::size_t position) const {
    const Term node = terms_.argument(triple, position);
    return terms_.kind(node) == Kind::Iri ? findWord(terms_.text(node)) : std::nullopt;
}

bool StrayTriples::isMainTriple(Term triple) const {
    const Term subject = terms_.argument(triple, 0);
    const std::optional<Node> predicate = wordAt(triple, 1);
    if (!predicate)
        return resemblesLogicalPredicate(terms_.text(terms_.argument(triple, 1)),
                                         terms_.kind(terms_.argument(triple, 2)) == Kind::Literal);
    if (predicate == "rdf:type"_rdf) {
        const std::optional<Node> type = wordAt(triple, 2);
        // The node of an axiom says nothing without its operands.
        return !type ||
               (isAxiomType(*type) && (*type < "owl:AllDisjointClasses"_rdf || described_.contains(subject)));
    }
    // On a name, OWL 1 reads these as a definition.
    if (isExpressionPredicate(*predicate))
        return terms_.kind(subject) == Kind::Iri;
    return predicate == "owl:imports"_rdf || (isAxiomPredicate(*predicate) && !isAnnotationProperty(subject));
}

bool StrayTriples::hasNewObject(Term triple) const {
    const std::optional<Node> predicate = wordAt(triple, 1);
    // Only these relate two names. In a restriction or a list, even a new one says something.
    if (!predicate || (predicate != "rdf:type"_rdf && !kindOfWord(kAxiomPredicates, *predicate)))
        return false;
    const Term object = terms_.argument(triple, 2);
    const auto uses = uses_.find(object);
    if (uses == uses_.end() || (uses->second.count > 1 && !uses->second.onlyAsUpperBound))
        return false;
    if (terms_.kind(object) != Kind::Literal)
        return !described_.contains(object);
    const std::string_view subject = terms_.text(terms_.argument(triple, 0));
    return terms_.text(terms_.argument(object, 1)) != iriOfWord("rdf:XMLLiteral"_rdf) &&
           !mentionsName(terms_.text(terms_.argument(object, 0)),
                         isReflexive(predicate) ? std::optional(subject) : std::nullopt);
}

bool StrayTriples::mentionsName(std::string_view text, std::optional<std::string_view> harmless) const {
    while (!text.empty()) {
        const std::string_view word = text.substr(0, text.find_first_of(" \t\r\n,;()[]{}<>'\""));
        if (!word.empty() && isName(word, harmless))
            return true;
        text.remove_prefix(std::min(word.size() + 1, text.size()));
    }
    return false;
}

bool StrayTriples::isName(std::string_view word, std::optional<std::string_view> harmless) const {
    const std::size_t colon = word.find(':');
    const bool isBare = colon == std::string_view::npos;
    const std::string_view local = isBare ? word.substr(word.find_last_of("#/") + 1) : word.substr(colon + 1);
    if (word == "Thing" || word == "Nothing")
        return true;
    if (const auto owner = localNames_.find(local); owner != localNames_.end() && owner->second != harmless)
        return true;
    const std::optional<std::string_view> space = kb_.prefixes.find(isBare ? "" : word.substr(0, colon));
    const std::string iri = space ? std::string(*space).append(local) : std::string(word);
    return iri != harmless && (iris_.contains(iri) || !known_.of(iri).empty() || isReserved(iri));
}

bool StrayTriples::isAnnotationProperty(Term node) const {
    const auto isKnownAs = [&](Kind kind) { return terms_.findLeaf(kind, terms_.text(node)).has_value(); };
    return isKnownAs(Kind::AnnotationProperty) && !isKnownAs(Kind::ObjectProperty) &&
           !isKnownAs(Kind::DataProperty);
}

} // namespace alcove::formats::rdf
