// The deterministic rules of the tableau, with lazy unfolding and Boolean constraint propagation (Glimm and
// Kazakov, "Classical Algorithms for Reasoning and Explanation in Description Logics", Section 5).
//
// Each new fact and each new edge is queued once, and fires the rules of which it is a premise. Searching the
// graph for a rule that applies, as the textbook does, would look at the same facts again after every step.

#include "reasoner/engines/tableau/propagation.h"

namespace alcove::tableau {

void Propagation::process(const CompletionGraph::Work& work) {
    const Node& node = graph_[work.node];
    if (!node.alive)
        return;
    if (!work.isEdge)
        processFact(work.node, node.label.facts()[work.position]);
    else if (const Edge edge = node.edges[work.position]; graph_[edge.to].alive)
        processEdge(work.node, edge);
}

std::pair<NodeId, Reason> Propagation::nodeOf(Lit nominal) const {
    const NodeId node = graph_.resolve(rules_.concepts[nominal].number);
    return {node, graph_[node].label.find(nominal)};
}

void Propagation::processFact(NodeId id, Fact fact) {
    const Node& node = graph_[id];
    const Consequences& consequences = rules_.of(fact.lit);
    // ⊓-rule and unfolding:  C ∈ L(x),  D a conjunct of C, or C ⊑ D an absorbed axiom
    //                        ────────────────────────────────────────────────────────
    //                                             add D to L(x)
    for (const Lit implied : consequences.implied)
        graph_.addFact(id, implied, fact.why);
    applyBinaryRules(id, fact, consequences);
    for (const Lit disjunction : consequences.weakened)
        if (const Reason why = node.label.find(disjunction); why != kNoReason)
            propagateUnit(id, {disjunction, why});

    const Concept& what = rules_.concepts[fact.lit];
    switch (what.form) {
    case Form::Or:
        return propagateUnit(id, fact);
    case Form::All:
        return applyAllRuleToFact(node, fact, consequences.passed);
    case Form::Nominal:
        // o-rule:  {a} ∈ L(x),  {a} ∈ L(y)
        //          ───────────────────────
        //               merge x and y
        if (const auto [target, why] = nodeOf(fact.lit); target != id)
            graph_.merge(id, target, graph_.reasons.join(fact.why, why));
        return;
    case Form::AtLeast:
        // Value rule:  ∃r.{a} ∈ L(x),  {a} ∈ L(y)
        //              ──────────────────────────
        //              add an r-edge from x to y
        if (what.number == 1 && rules_.concepts[what.filler].form == Form::Nominal) {
            const auto [target, why] = nodeOf(what.filler);
            graph_.addEdge(id, target, what.role, graph_.reasons.join(fact.why, why));
        }
        return;
    case Form::Self:
        // Self-rule:        ∃r.Self ∈ L(x)
        //             ─────────────────────────
        //             add an r-edge from x to x
        return graph_.addEdge(id, id, what.role, fact.why);
    case Form::Data:
        return graph_.uncheckedData.push_back(id);
    case Form::Atom:
    case Form::NotAtom:
    case Form::And:
    case Form::AtMost:
        return;
    }
}

// Binary absorption:  A ∈ L(x),  B ∈ L(x),  A ⊓ B ⊑ C an absorbed axiom
//                     ─────────────────────────────────────────────────
//                                       add C to L(x)
void Propagation::applyBinaryRules(NodeId id, Fact fact, const Consequences& consequences) {
    const Label& label = graph_[id].label;
    if (consequences.partners.size() <= label.size() * 2) {
        for (const auto& [other, result] : consequences.partners)
            if (const Reason why = label.find(other); why != kNoReason)
                graph_.addFact(id, result, fact.why, why);
        return;
    }
    for (std::size_t i = 0, size = label.size(); i < size; ++i) {
        const Fact other = label.facts()[i];
        if (const Lit result = rules_.findPair(fact.lit, other.lit); result != kNoLit)
            graph_.addFact(id, result, fact.why, other.why);
    }
}

// Unit propagation:  C₁ ⊔ … ⊔ Cₙ ∈ L(x),  ¬Cᵢ ∈ L(x) for each i but k
//                    ────────────────────────────────────────────────
//                                     add Cₖ to L(x)
void Propagation::propagateUnit(NodeId id, Fact disjunction) {
    const Label& label = graph_[id].label;
    const std::vector<Lit>& disjuncts = rules_.concepts[disjunction.lit].parts;
    Lit open = kFalse;
    for (const Lit disjunct : disjuncts) {
        if (label.contains(negate(disjunct)))
            continue;
        if (open != kFalse || label.contains(disjunct))
            return;
        open = disjunct;
    }
    Reason why = disjunction.why;
    for (const Lit disjunct : disjuncts)
        why = graph_.reasons.join(why, label.find(negate(disjunct)));
    graph_.addFact(id, open, why);
}

// ∀-rule:  ∀r.C ∈ L(x),  y an r-neighbour of x
//          ───────────────────────────────────
//                     add C to L(y)
//
// Either premise can come last. For a non-simple role, y gets the next state of the role's automaton instead
// of C: see `Rules::prepareNonSimpleAll`.
void Propagation::applyAllRuleToFact(const Node& node, Fact all, Lit passed) {
    const Role role = rules_.concepts[all.lit].role;
    for (const Edge& edge : node.edges)
        if (rules_.roles.isSub(edge.role, role) && graph_[edge.to].alive)
            graph_.addFact(edge.to, passed, all.why, edge.why);
}

void Propagation::applyAllRuleToEdge(NodeId id, Edge edge) {
    // Along a loop the list may grow; what is added to it is processed in its own turn.
    const std::vector<Fact>& universals = graph_[id].universals;
    // NOLINTNEXTLINE(modernize-loop-convert)
    for (std::size_t i = 0, size = universals.size(); i < size; ++i)
        if (const Fact all = universals[i]; rules_.roles.isSub(edge.role, rules_.concepts[all.lit].role))
            graph_.addFact(edge.to, rules_.of(all.lit).passed, all.why, edge.why);
}

void Propagation::processEdge(NodeId id, Edge edge) {
    for (const Lit domain : rules_.domains(edge.role))
        graph_.addFact(id, domain, edge.why);
    applyAllRuleToEdge(id, edge);
    if (edge.to == id)
        graph_.addFact(id, rules_.concepts.self(edge.role), edge.why);
    applyRoleDisjointness(id, edge);
}

// Role disjointness:  y an r-neighbour and an s-neighbour of x,  r and s disjoint
//                     ───────────────────────────────────────────────────────────
//                                                clash
void Propagation::applyRoleDisjointness(NodeId id, Edge edge) {
    for (const Role disjoint : rules_.disjointFrom(edge.role)) {
        if (const Reason why = graph_.findEdge(id, edge.to, disjoint); why != kNoReason)
            return graph_.clash(graph_.reasons.join(edge.why, why));
        // Two object nodes are two elements, but two data nodes could get one value.
        if (graph_[edge.to].sort == NodeSort::Data)
            for (const Edge& other : graph_.neighbours(id, disjoint))
                if (!graph_.findDifference(edge.to, other.to))
                    graph_.makeDifferent(std::array{edge.to, other.to},
                                         graph_.reasons.join(edge.why, other.why));
    }
}

} // namespace alcove::tableau
