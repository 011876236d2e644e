#include "reasoner/formats/rdf/annotations.h"

#include "reasoner/formats/reading.h"

namespace alcove::formats::rdf {

std::optional<Reification> reificationOf(const TripleGraph& graph, const Triple& type) {
    const Triple* const source = graph.find(type.subject, "owl:annotatedSource"_rdf);
    const Triple* const property = graph.find(type.subject, "owl:annotatedProperty"_rdf);
    const Triple* const target = graph.find(type.subject, "owl:annotatedTarget"_rdf);
    if (!source || !property || !target || graph.isLiteral(source->object) || !graph.isIri(property->object))
        return std::nullopt;
    return Reification{{source->object, property->object, target->object, type.begin, type.end},
                       {&type, source, property, target}};
}

Annotations::Annotations(const TripleGraph& graph, const NodeKinds& kinds, Expressions& expressions,
                         Terms& terms)
    : graph_(graph), kinds_(kinds), expressions_(expressions), terms_(terms) {
    for (const Triple& triple : graph.triples()) {
        if (triple.predicate != "rdf:type"_rdf || triple.object != "owl:Annotation"_rdf || triple.used)
            continue;
        if (std::optional<Reification> found = reificationOf(graph, triple)) {
            const Triple& target = found->target;
            if (const Triple* const annotated = graph.find(target.subject, target.predicate, target.object))
                reifications_[annotated].push_back(std::move(*found));
        }
    }
}

std::vector<Term> Annotations::take(Node node) {
    entries_ = {{nullptr, 0, 0}};
    addEntries(node, 0);
    return finishEntries();
}

std::vector<Term> Annotations::takeOn(const Triple& triple) {
    if (!reifications_.contains(&triple))
        return {};
    entries_ = {{&triple, 0, 0}};
    return finishEntries();
}

void Annotations::addEntries(Node node, std::size_t parent) {
    const std::size_t first = entries_.size();
    const std::size_t depth = entries_[parent].depth + 1;
    for (const Triple* triple : graph_.about(node)) {
        if (triple->used || isMappingPredicate(triple->predicate) || kinds_.isMisspelt(*triple))
            continue;
        if (depth > kMaxNesting)
            throw ReadError(triple->span(), {kNestedTooDeeply, {kMaxNesting}});
        triple->used = true;
        entries_.push_back({triple, parent, depth});
    }
    std::ranges::sort(std::span(entries_).subspan(first), {}, &Entry::triple);
}

/// Finds the annotations on the entries level by level, then makes the terms from the innermost outwards.
std::vector<Term> Annotations::finishEntries() {
    for (std::size_t at = 0; at < entries_.size(); ++at) {
        const auto found = reifications_.find(entries_[at].triple);
        if (found == reifications_.end())
            continue;
        for (const Reification& reification : found->second) {
            for (const Triple* triple : reification.triples)
                triple->used = true;
            addEntries(reification.triples.front()->subject, at);
        }
    }
    for (std::size_t at = entries_.size() - 1; at > 0; --at) {
        Entry& entry = entries_[at];
        entry.nested.push_back(expressions_.value(entry.triple->object));
        entry.nested.push_back(expressions_.entity(Kind::AnnotationProperty, entry.triple->predicate));
        std::ranges::reverse(entry.nested);
        entries_[entry.parent].nested.push_back(terms_.make(Kind::Annotation, entry.nested));
    }
    std::ranges::reverse(entries_.front().nested);
    return std::move(entries_.front().nested);
}

} // namespace alcove::formats::rdf
