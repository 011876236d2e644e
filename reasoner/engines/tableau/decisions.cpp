// Semantic branching (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in Description
// Logics", Section 5).
//
// A choice is between a statement and its negation, so the two branches have no model in common. Syntactic
// branching tries the disjuncts in turn, and may refute the same one again below each of the others.

#include "reasoner/engines/tableau/decisions.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"

namespace alcove::tableau {

Reason Decisions::make(Decision decision) {
    ALCOVE_ASSERT(graph_.isPropagated()); // Backtracking drops the work that waits.
    statistics::count(statistics::Counter::Decisions, decision.sort == Decision::Sort::Assumption ? 0 : 1);
    decision.before = graph_.checkpoint();
    decision.reason = graph_.reasons.decision(stack_.size(), decision.sort == Decision::Sort::Assumption);
    stack_.push_back(decision);
    apply(decision, true, decision.reason);
    return decision.reason;
}

Decision Decisions::undo(std::size_t position) {
    ALCOVE_ASSERT(position < stack_.size());
    const Decision decision = stack_[position];
    stack_.erase(stack_.begin() + static_cast<std::ptrdiff_t>(position), stack_.end());
    graph_.backtrack(decision.before);
    return decision;
}

void Decisions::refute(const Decision& decision, Reason why) {
    if (decision.sort == Decision::Sort::Fact) {
        failures_.resize(std::max<std::size_t>(failures_.size(), decision.lit + 1));
        ++failures_[decision.lit];
    }
    apply(decision, false, why);
}

void Decisions::apply(const Decision& decision, bool holds, Reason why) {
    if (decision.sort == Decision::Sort::Fact)
        graph_.addFact(decision.node, holds ? decision.lit : negate(decision.lit), why);
    else if (decision.sort == (holds ? Decision::Sort::Same : Decision::Sort::Different))
        graph_.merge(decision.node, decision.other, why);
    else if (decision.sort == (holds ? Decision::Sort::Different : Decision::Sort::Same))
        graph_.makeDifferent(std::array{decision.node, decision.other}, why);
}

} // namespace alcove::tableau
