// Reading possible subsumers off a complete graph, in a logic of three values.
//
// A label does not list all that holds of its node: a defined class can hold without having been added. So
// such a concept is evaluated in the graph, and is unknown where blocking, a role chain or a proxy node hides
// neighbours.

#include "reasoner/engines/tableau/classification/model_reader.h"

#include "reasoner/engines/tableau/at_most_rules.h"

namespace alcove::tableau {

bool ModelReader::isSurelyResolved(NodeId node) const {
    for (; graph_[node].mergedInto != kNoNode; node = graph_[node].mergedInto)
        if (!graph_.reasons.isCertain(graph_[node].mergeReason))
            return false;
    return true;
}

bool ModelReader::mustHold(NodeId node, Lit lit) const {
    lit = rules_.exactTriggerOf(lit);
    while (true) {
        const Reason why = graph_[node].label.find(lit);
        if (why != kNoReason && graph_.reasons.isCertain(why))
            return true;
        if (graph_[node].mergedInto == kNoNode || !graph_.reasons.isCertain(graph_[node].mergeReason))
            return false;
        node = graph_[node].mergedInto;
    }
}

bool ModelReader::mayHold(NodeId node, Lit lit) {
    node = graph_.resolve(node);
    lookUp(node, lit);
    while (!goals_.empty()) {
        const Goal goal = goals_.back();
        const std::size_t waiting = goals_.size();
        const Truth truth = evaluate(goal.first, goal.second);
        if (truth != Truth::Unknown || goals_.size() == waiting) {
            known_[goal] = truth;
            goals_.resize(waiting - 1);
        }
    }
    return lookUp(node, lit) != Truth::False;
}

ModelReader::Truth ModelReader::lookUp(NodeId node, Lit lit) {
    const Label& label = graph_[node].label;
    for (const auto& [side, holds] : {std::pair(lit, Truth::True), std::pair(negate(lit), Truth::False)}) {
        if (label.contains(side))
            return holds;
        const Concept& what = rules_.concepts[side];
        const bool isAtomic =
            what.form == Form::Atom || what.form == Form::Nominal || what.form == Form::Self;
        const Lit trigger = isAtomic ? side : rules_.stated(side).trigger;
        if (trigger != kNoLit && !label.contains(trigger))
            return opposite(holds);
    }
    const Goal goal{node, lit & ~1U};
    const auto found = known_.find(goal);
    if (found == known_.end()) {
        goals_.push_back(goal);
        return Truth::Unknown;
    }
    return isNegated(lit) ? opposite(found->second) : found->second;
}

ModelReader::Truth ModelReader::evaluate(NodeId id, Lit lit) {
    const Concept& what = rules_.concepts[lit];
    if (what.form == Form::And) {
        Truth all = Truth::True;
        for (auto part = what.parts.begin(); part != what.parts.end() && all != Truth::False; ++part)
            all = std::min(all, lookUp(id, *part));
        return all;
    }
    const Node& node = graph_[id];
    if (what.form == Form::Data || node.blocked)
        return Truth::Unknown;

    // ∀r.C is ≤0 r.¬C.
    const Lit counted = what.form == Form::All ? negate(what.filler) : what.filler;
    std::size_t surely = 0;
    std::size_t possibly = 0;
    bool hidden = !rules_.roles.isSimple(what.role);
    for (const Edge& edge : graph_.neighbours(id, what.role)) {
        if (isBlockablePredecessor(graph_, id, edge.to)) {
            hidden = true;
            continue;
        }
        const Truth truth = lookUp(edge.to, counted);
        surely += truth == Truth::True ? 1 : 0;
        possibly += truth != Truth::False ? 1 : 0;
    }
    // Data nodes may share a value, and a proxy stands for many elements.
    if (surely > what.number && (what.number == 0 || !rules_.roles.isData(what.role)))
        return Truth::False;
    return !hidden && possibly <= (node.decomposition ? 0 : what.number) ? Truth::True : Truth::Unknown;
}

} // namespace alcove::tableau
