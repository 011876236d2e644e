#include "reasoner/services/inferred_axioms.h"

namespace alcove {
namespace {

std::vector<Axiom> contradiction(Terms& terms) {
    return {{terms.make(Kind::SubClassOf, {kTop, kBottom})}};
}

} // namespace

std::vector<Axiom> hierarchyAxioms(Terms& terms, const Hierarchy& hierarchy) {
    if (!hierarchy.consistent)
        return contradiction(terms);
    const Term top = hierarchy.nodes[Hierarchy::kTopNode].members.front();
    const auto [inclusion, equivalence] =
        top == kTop       ? std::pair(Kind::SubClassOf, Kind::EquivalentClasses)
        : top == kTopRole ? std::pair(Kind::SubObjectPropertyOf, Kind::EquivalentObjectProperties)
                          : std::pair(Kind::SubDataPropertyOf, Kind::EquivalentDataProperties);
    std::vector<Term> leaders;
    leaders.reserve(hierarchy.nodes.size());
    for (const Hierarchy::Node& node : hierarchy.nodes)
        leaders.push_back(node.members.front());
    std::vector<Term> edges;
    for (std::size_t node = 0; node < leaders.size(); ++node)
        for (const NodeIndex parent : hierarchy.nodes[node].parents)
            edges.insert(edges.end(), {leaders[node], leaders[parent]});
    const std::vector<Term> inclusions = terms.makeEach(inclusion, 2, edges);

    std::vector<Axiom> axioms;
    axioms.reserve(inclusions.size() + leaders.size());
    for (auto next = inclusions.begin(); const Hierarchy::Node& node : hierarchy.nodes) {
        if (node.members.size() > 1)
            axioms.push_back({terms.make(equivalence, node.members)});
        for (std::size_t parent = 0; parent < node.parents.size(); ++parent)
            axioms.push_back({*next++});
    }
    return axioms;
}

std::vector<Axiom> typeAxioms(Terms& terms, const Hierarchy& hierarchy, const Realisation& realisation) {
    if (!hierarchy.consistent)
        return contradiction(terms);
    std::vector<Axiom> axioms;
    for (const Realisation::Individual& individual : realisation.individuals)
        for (const NodeIndex type : individual.directTypes)
            for (const Term name : hierarchy.nodes[type].members)
                axioms.push_back({terms.make(Kind::ClassAssertion, {name, individual.name})});
    return axioms;
}

std::vector<Axiom> linkAxioms(Terms& terms, const InferredLinks& links) {
    std::vector<Axiom> axioms;
    for (const std::vector<Term>& names : links.equals)
        axioms.push_back({terms.make(Kind::SameIndividual, names)});
    for (const InferredLinks::Link& link : links.links)
        axioms.push_back({terms.make(Kind::ObjectPropertyAssertion, {link.role, link.from, link.to})});
    return axioms;
}

} // namespace alcove
