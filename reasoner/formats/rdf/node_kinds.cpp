#include "reasoner/formats/rdf/node_kinds.h"

#include "reasoner/formats/rdf/misspelling.h"
#include "reasoner/formats/rdf/plain_properties.h"
#include "reasoner/kb/vocabulary.h"

namespace alcove::formats::rdf {
namespace {

constexpr std::array kPropertyKinds{Kind::ObjectProperty, Kind::DataProperty, Kind::AnnotationProperty};
/// The one predicate of RDFS that the mapping has no word for.
constexpr std::string_view kRdfsMember = "http://www.w3.org/2000/01/rdf-schema#member";

Kind propertyKindOf(Sort sort) {
    return kPropertyKinds[static_cast<std::size_t>(sort)];
}

} // namespace

std::optional<Kind> declaredKind(const Triple& triple) {
    if (triple.predicate != "rdf:type"_rdf || !isWord(triple.object))
        return std::nullopt;
    return kindOfWord(kDeclarationTypes, triple.object);
}

NodeKinds::NodeKinds(const TripleGraph& graph, const EntityKinds& known, Budget& budget)
    : graph_(graph), budget_(budget), kinds_(graph.nodeCount()), invented_(graph.nodeCount()) {
    noteBuiltIns();
    noteDeclarations(known);
    for (const Triple& triple : graph.triples())
        if (isExpressionPredicate(triple.predicate))
            noteExpression(triple);
    for (const Triple& triple : graph.triples())
        if (isMappingPredicate(triple.predicate) && !describesAnyProperty(triple.predicate))
            noteUse(triple);
    for (const Node property : plainAnnotationProperties(graph, *this, open_, budget))
        use(property, Sort::Annotation);
    for (const Triple& triple : graph.triples())
        if (describesAnyProperty(triple.predicate))
            noteUse(triple);
    settleTheRest();
}

bool NodeKinds::isMisspelt(const Triple& triple) const {
    return isInvented(triple.predicate) &&
           resemblesLogicalPredicate(graph_.text(triple.predicate), graph_.isLiteral(triple.object));
}

bool NodeKinds::isProperty(Node node) const {
    return std::ranges::any_of(kPropertyKinds, [&](Kind kind) { return of(node).has(kind); });
}

Sort NodeKinds::sortOfProperty(Node property) const {
    const KindSet kinds = of(property);
    if (kinds.has(Kind::ObjectProperty) || !graph_.isIri(property))
        return Sort::Object;
    return kinds.has(Kind::DataProperty) ? Sort::Data : Sort::Annotation;
}

std::optional<Sort> NodeKinds::sortOfFiller(Node node) const {
    if (graph_.isLiteral(node) || of(node).has(Kind::Datatype))
        return Sort::Data;
    return of(node).has(Kind::Class) ? std::optional(Sort::Object) : std::nullopt;
}

void NodeKinds::noteBuiltIns() {
    const auto note = [&](Node first, Node last, Kind kind) {
        for (std::uint32_t word = indexOf(first); word <= indexOf(last); ++word)
            kinds_[word].add(kind);
    };
    note("rdfs:label"_rdf, "owl:incompatibleWith"_rdf, Kind::AnnotationProperty);
    note("owl:Thing"_rdf, "owl:Nothing"_rdf, Kind::Class);
    note("owl:topObjectProperty"_rdf, "owl:bottomObjectProperty"_rdf, Kind::ObjectProperty);
    note("owl:topDataProperty"_rdf, "owl:bottomDataProperty"_rdf, Kind::DataProperty);
    note("rdfs:Literal"_rdf, "owl:rational"_rdf, Kind::Datatype);
}

void NodeKinds::noteDeclarations(const EntityKinds& known) {
    for (const Triple& triple : graph_.triples())
        if (const std::optional<Kind> kind = declaredKind(triple))
            kinds_[indexOf(triple.subject)].add(*kind);
    for (auto index = static_cast<std::uint32_t>(kWords.size()); index < kinds_.size(); ++index) {
        budget_.poll();
        const Node node{index};
        if (!graph_.isIri(node))
            continue;
        if (graph_.text(node).starts_with(iri::kXsd))
            kinds_[index].add(Kind::Datatype);
        if (!isProperty(node) && !sortOfFiller(node))
            kinds_[index].add(known.of(graph_.text(node)));
        invented_[index] = kinds_[index].empty() && !localNameInW3cNamespace(graph_.text(node)).empty() &&
                           graph_.text(node) != kRdfsMember;
    }
}

void NodeKinds::noteExpression(const Triple& triple) {
    std::optional<Sort> sort = Sort::Object;
    switch (triple.predicate) {
    case "owl:inverseOf"_rdf:
        return;
    case "owl:datatypeComplementOf"_rdf:
    case "owl:withRestrictions"_rdf:
        sort = Sort::Data;
        break;
    case "owl:complementOf"_rdf:
        sort = sortOfFiller(triple.object);
        break;
    case "owl:oneOf"_rdf:
    case "owl:intersectionOf"_rdf:
    case "owl:unionOf"_rdf:
        if (const Triple* const first = graph_.find(triple.object, "rdf:first"_rdf); !first)
            sort = std::nullopt;
        else if (triple.predicate != "owl:oneOf"_rdf || graph_.isLiteral(first->object))
            sort = sortOfFiller(first->object);
        break;
    default:
        break;
    }
    // OWL 1 tools type an enumeration of literals as a class.
    if (sort == Sort::Data || (sort && !sortOfFiller(triple.subject)))
        kinds_[indexOf(triple.subject)].add(sort == Sort::Data ? Kind::Datatype : Kind::Class);
}

void NodeKinds::noteUse(const Triple& triple) {
    budget_.poll();
    const Node subject = triple.subject;
    const Node object = triple.object;
    switch (triple.predicate) {
    case "rdf:type"_rdf:
        if (isBetween(object, "owl:FunctionalProperty"_rdf, "owl:TransitiveProperty"_rdf))
            use(subject, object == "owl:FunctionalProperty"_rdf ? std::nullopt : std::optional(Sort::Object));
        return;
    case "owl:inverseOf"_rdf:
        use(subject, Sort::Object);
        return use(object, Sort::Object);
    case "owl:propertyChainAxiom"_rdf:
        use(subject, Sort::Object);
        return noteUseInList(object, Sort::Object, false);
    case "rdfs:subPropertyOf"_rdf:
    case "owl:equivalentProperty"_rdf:
    case "owl:propertyDisjointWith"_rdf:
        return link(subject, object);
    case "rdfs:domain"_rdf:
        return use(subject, std::nullopt);
    case "rdfs:range"_rdf:
        return use(subject, sortOfFiller(object));
    case "owl:onProperty"_rdf:
        return noteRestriction(subject, object);
    case "owl:onProperties"_rdf:
        return noteUseInList(object, Sort::Data, false);
    case "owl:hasKey"_rdf:
        return noteUseInList(object, std::nullopt, false);
    case "owl:members"_rdf:
        if (graph_.hasType(subject, "owl:AllDisjointProperties"_rdf))
            noteUseInList(object, std::nullopt, true);
        return;
    case "owl:assertionProperty"_rdf:
        return use(object, graph_.find(subject, "owl:targetValue"_rdf) ? Sort::Data : Sort::Object);
    case "swrl:propertyPredicate"_rdf:
        return use(object,
                   graph_.hasType(subject, "swrl:DatavaluedPropertyAtom"_rdf) ? Sort::Data : Sort::Object);
    default:
        return;
    }
}

void NodeKinds::noteUseInList(Node head, std::optional<Sort> sort, bool alike) {
    std::vector<Node> members;
    std::vector<const Triple*> cells;
    graph_.readList(head, members, cells);
    for (const Node member : members) {
        budget_.poll();
        use(member, sort);
        if (alike)
            link(members.front(), member);
    }
}

void NodeKinds::noteRestriction(Node restriction, Node property) {
    if (isProperty(property))
        return;
    const auto has = [&](Node predicate) { return graph_.find(restriction, predicate); };
    if (const Triple* value = has("owl:hasValue"_rdf))
        use(property, graph_.isLiteral(value->object) ? Sort::Data : Sort::Object);
    if (has("owl:hasSelf"_rdf) || has("owl:onClass"_rdf))
        use(property, Sort::Object);
    if (has("owl:onDataRange"_rdf))
        use(property, Sort::Data);
    for (const Node predicate : {"owl:someValuesFrom"_rdf, "owl:allValuesFrom"_rdf})
        if (const Triple* filler = has(predicate))
            use(property, sortOfFiller(filler->object));
    use(property, std::nullopt);
}

void NodeKinds::use(Node property, std::optional<Sort> sort) {
    if (isProperty(property))
        return;
    if (sort)
        kinds_[indexOf(property)].add(propertyKindOf(*sort));
    else
        open_.push_back(property);
}

void NodeKinds::link(Node first, Node second) {
    use(first, std::nullopt);
    use(second, std::nullopt);
    if (!isProperty(first) || !isProperty(second))
        links_.insert(links_.end(), {{first, second}, {second, first}});
}

void NodeKinds::spread(std::vector<Node> from) {
    while (!from.empty()) {
        const Node known = from.back();
        from.pop_back();
        for (auto link = std::ranges::lower_bound(links_, std::pair(known, Node{}));
             link != links_.end() && link->first == known; ++link) {
            if (isProperty(link->second))
                continue;
            use(link->second, sortOfProperty(known));
            from.push_back(link->second);
        }
    }
}

void NodeKinds::settleTheRest() {
    if (open_.empty())
        return;
    std::ranges::sort(links_);
    std::vector<Node> settled;
    for (const auto& link : links_)
        if (isProperty(link.first) && (settled.empty() || settled.back() != link.first))
            settled.push_back(link.first);
    spread(std::move(settled));

    std::vector<bool> hasLiteralValue(kinds_.size());
    for (const Triple& triple : graph_.triples())
        if (graph_.isLiteral(triple.object))
            hasLiteralValue[indexOf(triple.predicate)] = true;
    for (const Sort sort : {Sort::Data, Sort::Object}) {
        for (const Node property : open_) {
            if (isProperty(property) || (sort == Sort::Data && !hasLiteralValue[indexOf(property)]))
                continue;
            use(property, sort);
            spread({property});
        }
    }
}

} // namespace alcove::formats::rdf
