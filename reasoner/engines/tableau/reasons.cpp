// Dependency-directed backtracking (Glimm and Kazakov, "Classical Algorithms for Reasoning and Explanation in
// Description Logics", Section 5), on an implication graph as in a SAT solver.
//
// Each fact records its premises, and a clash is traced back through them to the latest decision that it
// rests on. Chronological backtracking would try the alternatives of all later decisions, and meet the same
// clash in each.

#include "reasoner/engines/tableau/reasons.h"

namespace alcove::tableau {

Reason Reasons::joinAll(std::span<const Reason> reasons) {
    Reason all = kNoReason;
    for (const Reason reason : reasons)
        all = join(all, reason);
    return all;
}

Reason Reasons::decision(std::uint32_t position, bool assumption) {
    const Reason reason = add(Sort::Decision, kNoReason, kNoReason, kNoNode, position);
    steps_[reason].certain = assumption;
    return reason;
}

std::vector<NodeId> Reasons::nodesGiven(Lit lit, Reason after) const {
    std::vector<NodeId> nodes;
    for (const Step& step : std::span(steps_).subspan(after))
        if (step.sort == Sort::Label && step.detail == lit)
            nodes.push_back(step.node);
    return nodes;
}

Reasons::Trace Reasons::trace(std::span<const Reason> clash) {
    if (++traces_ == 0) {
        seenIn_.clear();
        traces_ = 1;
    }
    seenIn_.resize(std::max(seenIn_.size(), steps_.size()));
    frontier_.clear();
    for (const Reason reason : clash)
        enqueue(reason);

    Trace result;
    while (!frontier_.empty() && frontier_.front() >= inputSize_) {
        std::ranges::pop_heap(frontier_);
        const Step step = steps_[frontier_.back()];
        frontier_.pop_back();
        if (step.sort == Sort::Decision) {
            result.decision = step.detail;
            break;
        }
        enqueue(step.first);
        enqueue(step.second);
        if (step.sort == Sort::Token)
            result.tokens.push_back(step.detail);
        if (step.sort == Sort::Successor && frontierIsLabelOf(step.node)) {
            Nogood& nogood = result.nogoods.emplace_back(Nogood{step.detail, {}});
            for (const Reason fact : frontier_)
                nogood.lits.push_back(steps_[fact].detail);
        }
    }
    result.earlier = frontier_;
    return result;
}

void Reasons::enqueue(Reason reason) {
    for (joins_.push_back(reason); !joins_.empty();) {
        const Reason next = joins_.back();
        joins_.pop_back();
        if (next == kNoReason || std::exchange(seenIn_[next], traces_) == traces_)
            continue;
        if (const Step& step = steps_[next]; step.sort == Sort::Join) {
            joins_.insert(joins_.end(), {step.first, step.second});
        } else {
            frontier_.push_back(next);
            std::ranges::push_heap(frontier_);
        }
    }
}

bool Reasons::frontierIsLabelOf(NodeId node) const {
    return std::ranges::all_of(frontier_, [&](Reason reason) {
        return steps_[reason].sort == Sort::Label && steps_[reason].node == node;
    });
}

} // namespace alcove::tableau
