// Reading off the completed labels: a subsumption, or else the canonical model, which refutes it (Baader,
// Brandt and Lutz, "Pushing the EL Envelope", 2005, Lemma 3). rules.cpp completes them.

#include "reasoner/textbook/el_completion/labels.h"

#include "reasoner/base/assertion.h"

namespace alcove::procedures::completion {

FactId Labels::find(NodeId node, Term subsumer) const {
    const auto found = factIds_.find({node, subsumer, kNone});
    return found == factIds_.end() ? kNone : found->second;
}

FactId Labels::proofOf(Term sub, Term super) const {
    FactId proof = std::min(find(nodeOf(sub), super), find(nodeOf(sub), kBottom));
    for (NodeId node = 0; proof == kNone && node < nodes.size(); ++node)
        if (terms_.kind(nodes[node].basic) == Kind::OneOf)
            proof = find(node, kBottom);
    return proof;
}

bool Labels::hasNominals() const {
    return std::ranges::any_of(nodes,
                               [&](const Node& node) { return terms_.kind(node.basic) == Kind::OneOf; });
}

Interpretation Labels::canonicalModel(Term sub, std::vector<NodeId>& origins, Budget& budget) const {
    ALCOVE_ASSERT(find(nodeOf(sub), kBottom) == kNone);
    Interpretation model{.hasNoData = true};
    absl::flat_hash_map<NodeId, Element> elements;
    const auto elementOf = [&](NodeId node) {
        if (const auto known = elements.find(node); known != elements.end())
            return known->second;
        NodeId nominal = kNone;
        for (const FactId id : nodes[node].subsumers)
            if (terms_.kind(facts[id].term) == Kind::OneOf)
                nominal = std::min(nominal, nodeOf(facts[id].term));
        const auto [entry, isNew] = elements.try_emplace(nominal == kNone ? node : nominal, origins.size());
        if (isNew)
            origins.push_back(entry->first);
        const Element element = entry->second;
        return elements[node] = element;
    };
    elementOf(nodeOf(sub));
    for (NodeId node = 0; node < nodes.size(); ++node)
        if (terms_.kind(nodes[node].basic) == Kind::OneOf)
            model.individuals[terms_.argument(nodes[node].basic, 0)] = elementOf(node);
    for (Element element = 0; element < origins.size(); ++element) {
        budget.poll();
        const Node& node = nodes[origins[element]];
        for (const FactId id : node.subsumers)
            if (const Term term = facts[id].term; term != kTop && terms_.kind(term) != Kind::OneOf)
                model.concepts[term].push_back(element);
        absl::flat_hash_set<std::pair<Term, Element>> linked;
        for (const FactId id : node.out)
            if (const Element target = elementOf(facts[id].target);
                linked.emplace(facts[id].term, target).second)
                model.roles[facts[id].term].emplace_back(element, target);
    }
    model.domain.resize(origins.size());
    return model;
}

} // namespace alcove::procedures::completion
