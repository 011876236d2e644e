#include "reasoner/explain/repairs.h"

#include "reasoner/kb/traversal.h"
#include "reasoner/services/reasoner.h"

#include <absl/container/flat_hash_set.h>

namespace alcove {
namespace {

template <typename Value>
Value resultOf(Outcome<Value> outcome) {
    if (!outcome.value)
        throw Interrupted(std::move(outcome.reason));
    return std::move(*outcome.value);
}

/// The names of the removed axioms stay, so that both hierarchies have the same.
std::shared_ptr<const KnowledgeBase> withoutAxioms(const KnowledgeBase& kb, const Repair& removed) {
    auto rest = std::make_shared<KnowledgeBase>(KnowledgeBase{kb.terms, kb.sources, kb.prefixes});
    for (AxiomIndex index = 0; index < kb.axioms.size(); ++index)
        if (const Kind kind = kb.terms->kind(kb.axioms[index].body);
            (isLogicalAxiom(kind) || kind == Kind::Declaration) &&
            !std::ranges::binary_search(removed, index))
            rest->axioms.push_back(kb.axioms[index]);
    for (const Term name : subterms(*kb.terms, bodiesOf(kb, removed)))
        if (const Kind kind = kb.terms->kind(name); kind == Kind::Class || kind == Kind::NamedIndividual)
            rest->axioms.push_back({kb.terms->make(Kind::Declaration, {name})});
    return rest;
}

/// The nodes and all above them.
struct Ancestry {
    Ancestry(const Hierarchy& hierarchy, const std::vector<NodeIndex>& nodes) {
        add(nodes);
        for (std::size_t next = 0; next < nearestFirst.size();)
            add(hierarchy.nodes[nearestFirst[next++]].parents);
        add({Hierarchy::kTopNode});
    }

    void add(const std::vector<NodeIndex>& nodes) {
        for (const NodeIndex node : nodes)
            if (all.insert(node).second)
                nearestFirst.push_back(node);
    }

    absl::flat_hash_set<NodeIndex> all;
    std::vector<NodeIndex> nearestFirst;
};

class LossCollector {
public:
    LossCollector(const Hierarchy& before, const Hierarchy& after, std::size_t mostListed)
        : before_(before), after_(after), mostListed_(mostListed) {}

    /// `nearest` are the nodes that count as direct for the subject.
    void compare(Term subject, const std::vector<NodeIndex>& nearest, const std::vector<NodeIndex>& now) {
        const Ancestry kept(after_, now);
        for (const NodeIndex node : Ancestry(before_, nearest).nearestFirst) {
            for (const Term name : before_.nodes[node].members) {
                if (name == kTop || kept.all.contains(after_.nodeOf.at(name)))
                    continue;
                ++count_;
                auto& list = std::ranges::count(nearest, node) > 0 ? direct_ : indirect_;
                if (list.size() < mostListed_)
                    list.emplace_back(subject, name);
            }
        }
    }

    RepairPreview::Losses take(Terms& terms) {
        direct_.insert(direct_.end(), indirect_.begin(), indirect_.end());
        direct_.resize(std::min(direct_.size(), mostListed_));
        RepairPreview::Losses losses{{}, count_};
        for (const auto& [subject, name] : direct_)
            losses.listed.push_back(terms.kind(subject) == Kind::Class
                                        ? terms.make(Kind::SubClassOf, {subject, name})
                                        : terms.make(Kind::ClassAssertion, {name, subject}));
        return losses;
    }

private:
    const Hierarchy& before_;
    const Hierarchy& after_;
    std::size_t mostListed_;
    std::vector<std::pair<Term, Term>> direct_;
    std::vector<std::pair<Term, Term>> indirect_;
    std::size_t count_ = 0;
};

} // namespace

RepairPreview previewRepair(Reasoner& reasoner, const Repair& repair, std::size_t mostListed,
                            Budget& budget) {
    const KnowledgeBase& kb = reasoner.knowledgeBase();
    Reasoner repaired(withoutAxioms(kb, repair));
    const Hierarchy before = resultOf(reasoner.classify(budget));
    const Hierarchy after = resultOf(repaired.classify(budget));
    RepairPreview preview{before.consistent, after.consistent};
    if (after.consistent)
        preview.stillUnsatisfiable = after.nodes[Hierarchy::kBottomNode].members.size() - 1;
    if (!before.consistent)
        return preview;

    LossCollector subsumptions(before, after, mostListed);
    for (NodeIndex node = 0; node < before.nodes.size(); ++node) {
        std::vector<NodeIndex> nearest = before.nodes[node].parents;
        nearest.push_back(node);
        for (const Term name : before.nodes[node].members) {
            budget.poll();
            const NodeIndex now = name == kTop      ? Hierarchy::kTopNode
                                  : name == kBottom ? Hierarchy::kBottomNode
                                                    : after.nodeOf.at(name);
            if (node != Hierarchy::kBottomNode)
                subsumptions.compare(name, nearest, {now});
            else if (now != Hierarchy::kBottomNode)
                preview.madeSatisfiable.push_back(name);
        }
    }
    preview.subsumptions = subsumptions.take(*kb.terms);

    absl::flat_hash_map<Term, std::vector<NodeIndex>> typesAfter;
    for (Realisation::Individual& individual : resultOf(repaired.realise(budget)).individuals)
        typesAfter[individual.name] = std::move(individual.directTypes);
    LossCollector instances(before, after, mostListed);
    for (const Realisation::Individual& individual : resultOf(reasoner.realise(budget)).individuals) {
        budget.poll();
        instances.compare(individual.name, individual.directTypes, typesAfter[individual.name]);
    }
    preview.instances = instances.take(*kb.terms);
    return preview;
}

} // namespace alcove
