#include "reasoner/formats/iris.h"
#include "reasoner/formats/rdf/node_kinds.h"
#include "reasoner/formats/rdf/readers.h"

#include <absl/container/flat_hash_set.h>

namespace alcove::formats::rdf {
namespace {

/// OWL 1 took a type such as owl:TransitiveProperty for a declaration, and files that import this one need
/// it.
bool showsObjectProperty(const TripleGraph& graph, const Triple& triple) {
    const bool needsObjectProperty =
        triple.predicate == "owl:inverseOf"_rdf || triple.predicate == "owl:propertyChainAxiom"_rdf ||
        (triple.predicate == "rdf:type"_rdf &&
         isBetween(triple.object, "owl:ReflexiveProperty"_rdf, "owl:TransitiveProperty"_rdf));
    return needsObjectProperty && graph.isIri(triple.subject) &&
           graph.find(triple.subject, "rdf:type"_rdf, "owl:DatatypeProperty"_rdf) == nullptr &&
           graph.find(triple.subject, "rdf:type"_rdf, "owl:AnnotationProperty"_rdf) == nullptr;
}

} // namespace

const Triple* findHeader(const TripleGraph& graph) {
    // OWL 1 files also type the ontologies that they import or succeed.
    std::vector<const Triple*> candidates;
    absl::flat_hash_set<Node> mentioned;
    for (const Triple& triple : graph.triples()) {
        if (triple.predicate != "rdf:type"_rdf || triple.object != "owl:Ontology"_rdf ||
            &triple != graph.find(triple.subject, triple.predicate, triple.object))
            continue;
        candidates.push_back(&triple);
        for (const Triple* statement : graph.about(triple.subject))
            if (statement->object != triple.subject)
                mentioned.insert(statement->object);
    }
    const auto found =
        std::ranges::find_if(candidates, [&](const Triple* t) { return !mentioned.contains(t->subject); });
    return found != candidates.end() ? *found : candidates.empty() ? nullptr : candidates.front();
}

void mapHeader(const TripleGraph& graph, std::string_view base, KnowledgeBase& kb, EntityKinds& declared) {
    if (const Triple* const header = findHeader(graph)) {
        header->used = true;
        for (const Triple* statement : graph.about(header->subject))
            if (const Triple* const type = graph.find(statement->object, "rdf:type"_rdf, "owl:Ontology"_rdf))
                type->used = true;
        const Triple* const version = graph.find(header->subject, "owl:versionIRI"_rdf);
        if (graph.isIri(header->subject))
            kb.ontologyIri = graph.text(header->subject);
        if (!kb.ontologyIri.empty() && version && graph.isIri(version->object)) {
            kb.versionIri = graph.text(version->object);
            version->used = true;
        }
    }
    for (const Triple& triple : graph.triples()) {
        if (const std::optional<Kind> kind = declaredKind(triple); kind && graph.isIri(triple.subject))
            declared.add(graph.text(triple.subject), *kind);
        else if (showsObjectProperty(graph, triple))
            declared.add(graph.text(triple.subject), Kind::ObjectProperty);
        if (triple.predicate != "owl:imports"_rdf || triple.used || graph.isBlank(triple.object))
            continue;
        // A relative import stays relative, so that the files can move together.
        kb.imports.push_back({localReference(graph.text(triple.object), base), triple.span()});
        triple.used = true;
    }
}

} // namespace alcove::formats::rdf
