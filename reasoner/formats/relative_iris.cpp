#include "reasoner/formats/relative_iris.h"

#include "reasoner/formats/format.h"
#include "reasoner/formats/iris.h"
#include "reasoner/kb/traversal.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

namespace alcove::formats {
namespace {

bool isLocalIri(const Terms& terms, Term term) {
    const Kind kind = terms.kind(term);
    return (isEntity(kind) || kind == Kind::Iri || kind == Kind::Variable) &&
           terms.text(term).starts_with(kLocalRoot);
}

std::vector<Term> termsOfSources(const KnowledgeBase& kb, bool imported) {
    std::vector<Term> roots = imported ? std::vector<Term>() : kb.ontologyAnnotations;
    for (const Axiom& axiom : kb.axioms)
        if ((axiom.span.source != 0) == imported)
            roots.insert(roots.end(), {axiom.body, axiom.annotations});
    return subterms(*kb.terms, roots);
}

bool mayHaveLocalIris(const KnowledgeBase& kb) {
    if (kb.sources.empty() || kb.sources.front().empty())
        return false;
    if (const Format format = formatFromExtension(kb.sources.front()).value_or(Format::RdfXml);
        format != Format::RdfXml && format != Format::Turtle)
        return false;
    for (std::uint32_t index = 0; index < kb.terms->size(); ++index)
        if (isLocalIri(*kb.terms, Term{index}))
            return true;
    return kb.ontologyIri.starts_with(kLocalRoot) || kb.versionIri.starts_with(kLocalRoot) ||
           std::ranges::any_of(kb.prefixes.declared(),
                               [](const auto& entry) { return entry.second.starts_with(kLocalRoot); });
}

} // namespace

std::optional<KnowledgeBase> withRelativeIris(const KnowledgeBase& kb, Budget& budget,
                                              const std::filesystem::path& rdfTarget) {
    if (!mayHaveLocalIris(kb))
        return std::nullopt;
    Terms& terms = *kb.terms;
    const std::string own = fileIriOf(kb.sources.front());
    const std::string target = fileIriOf(rdfTarget);
    absl::flat_hash_set<std::string_view> shared;
    for (const Term term : termsOfSources(kb, true))
        if (isLocalIri(terms, term))
            shared.insert(terms.text(term));
    const auto written = [&](std::string_view iri) {
        return !shared.contains(iri) ? localReference(iri, own)
               : target.empty()      ? std::string(iri)
                                     : localReference(iri, target);
    };

    absl::flat_hash_map<Term, Term> changed;
    const auto resultOf = [&](Term term) {
        const auto found = changed.find(term);
        return found == changed.end() ? term : found->second;
    };
    std::vector<Term> arguments;
    for (const Term term : termsOfSources(kb, false)) {
        budget.poll();
        arguments.clear();
        std::ranges::transform(terms.arguments(term), std::back_inserter(arguments), resultOf);
        if (isLocalIri(terms, term))
            changed.emplace(term, terms.leaf(terms.kind(term), written(terms.text(term))));
        else if (!std::ranges::equal(arguments, terms.arguments(term)))
            changed.emplace(term, terms.make(terms.kind(term), arguments, terms.number(term)));
    }

    KnowledgeBase result = kb;
    for (Axiom& axiom : result.axioms)
        if (axiom.span.source == 0)
            axiom = {resultOf(axiom.body), resultOf(axiom.annotations), axiom.span};
    std::ranges::transform(result.ontologyAnnotations, result.ontologyAnnotations.begin(), resultOf);
    result.ontologyIri = written(kb.ontologyIri);
    result.versionIri = written(kb.versionIri);
    for (const auto& [name, iri] : kb.prefixes.declared())
        result.prefixes.declare(name, localReference(iri, own));
    return result;
}

} // namespace alcove::formats
