// The main loop of the tableau, which extends the one for SHOIQ (Horrocks and Sattler 2007) to SROIQ(D).
//
// Rules are applied until the completion graph has a clash or is complete. Those that need no choice go
// first, so that a clash is found before anything is built on it:
//
//     propagation.cpp     the ⊓-, ∀- and o-rules, absorbed axioms, unit propagation
//     data_rules.cpp      the check of data values, and last of all the keys
//     at_most_rules.cpp   the NN-, choose- and ≤-rules
//     expansion.cpp       the ⊔- and ≥-rules
//     blocking.cpp        which nodes need no successors
//
// The ABox is completed once and each test runs on top of it, since starting afresh would repeat that work
// for each of the many tests of a classification.

#include "reasoner/engines/tableau/search.h"

#include "reasoner/base/assertion.h"
#include "reasoner/base/statistics.h"
#include "reasoner/engines/tableau/data_rules.h"

namespace alcove::tableau {

Search::Search(const Terms& terms, Rules& rules, DataSolver& data, HornCheck* horn, const Options& options)
    : terms_(terms), rules_(rules), data_(data), options_(options), blocking_(graph_, rules_, horn) {
    addAbox();
    graph_.reasons.endOfInput();
}

void Search::addAbox() {
    for (const Rules::Individual& individual : rules_.individuals) {
        const NodeId node = graph_.addNode(NodeSort::Nominal, kNoNode, kNoReason);
        graph_.addFact(node, individual.nominal, kNoReason);
        for (const Lit lit : individual.asserted)
            graph_.addFact(node, lit, kNoReason);
    }
    if (rules_.individuals.empty())
        graph_.addNode(NodeSort::Nominal, kNoNode, kNoReason); // No domain is empty.
    for (const Rules::Link& link : rules_.links)
        graph_.addEdge(link.from, link.to, link.role, kNoReason);
    const NodeId firstValue = graph_.size();
    for (const Rules::Link& link : rules_.unknownValues) {
        if (firstValue + link.to == graph_.size())
            graph_.addNode(NodeSort::Data, kNoNode, kNoReason);
        graph_.addEdge(link.from, firstValue + link.to, link.role, kNoReason);
    }
    for (const std::vector<std::uint32_t>& individuals : rules_.different)
        graph_.makeDifferent(individuals, kNoReason);
}

bool Search::isConsistent(Budget& budget) {
    dropAssumption();
    if (inconsistent_ || !complete(budget))
        return false;
    if (!std::exchange(completedOnce_, true) && options_.modelCache)
        blocking_.cacheFrom(0);
    return true;
}

bool Search::isSatisfiable(const Assumption& assumption, Budget& budget) {
    if (!isConsistent(budget))
        return false;
    statistics::count(statistics::Counter::SatisfiabilityTests);
    assumption_ = assumption;
    if (!complete(budget))
        return false;
    if (options_.modelCache)
        blocking_.cacheFrom(firstOfTest_);
    return true;
}

void Search::dropAssumption() {
    if (assumedAt_)
        undo(*assumedAt_);
    assumption_.reset();
}

void Search::assume() {
    assumedAt_ = decisions_.open().size();
    firstOfTest_ = graph_.size();
    const Reason assumed = decisions_.make({Decision::Sort::Assumption});
    subject_ = assumption_->individual ? *assumption_->individual
                                       : graph_.addNode(NodeSort::Nominal, kNoNode, assumed);
    const NodeId node = graph_.resolve(subject_);
    const Reason identity =
        assumption_->individual ? graph_[node].label.find(rules_.individuals[subject_].nominal) : kNoReason;
    for (const Lit lit : assumption_->lits)
        graph_.addFact(node, lit, assumed, identity);
}

bool Search::complete(Budget& budget) {
    while (true) {
        budget.poll();
        if (const std::optional<Reason> clash = graph_.currentClash()) {
            if (!backjump(*clash))
                return false;
        } else if (const std::optional<CompletionGraph::Work> work = graph_.takeWork()) {
            propagation_.process(*work);
        } else if (!applyRule(budget)) {
            return true;
        }
    }
}

bool Search::applyRule(Budget& budget) {
    if (!graph_.uncheckedData.empty()) {
        checkDataNodes(graph_, rules_, data_, budget);
    } else if (assumption_ && !assumedAt_) {
        assume();
    } else if (const NodeId counter = graph_.nextRecount(); counter != kNoNode) {
        const Node& node = graph_[counter];
        if (!node.alive || !((node.decomposition && algebraic_.keepUncounted(counter)) ||
                             atMostRules_.enforce(counter, budget)))
            graph_.finishRecount();
    } else if (const NodeId next = graph_.nextOnAgenda(); next != kNoNode) {
        if (!expansion_.expand(next, budget))
            graph_.finishAgendaItem();
    } else if (graph_.firstChanged != kNoNode) {
        blocking_.update([&](NodeId node) { return expansion_.isUnfinished(node); }, budget);
    } else {
        return enforceKeys(graph_, rules_, decisions_, data_, terms_, budget);
    }
    return true;
}

Decision Search::undo(std::size_t position) {
    if (assumedAt_ && position <= *assumedAt_)
        assumedAt_.reset();
    return decisions_.undo(position);
}

// Backjumping: undoes the latest decision that the clash depends on, with all later ones, and adds its
// opposite. False if no choice is to blame, but only the axioms and the assumption.
bool Search::backjump(Reason clash) {
    statistics::count(statistics::Counter::Clashes);
    std::vector<Reason> causes{clash};
    if (const std::span<const Decision> open = decisions_.open(); !options_.backjumping)
        for (const Decision& decision : open.last(std::min<std::size_t>(open.size(), 2)))
            causes.push_back(decision.reason);
    Reasons::Trace trace = graph_.reasons.trace(causes);
    if (options_.learning)
        for (Reasons::Nogood& nogood : trace.nogoods)
            expansion_.learn(std::move(nogood));
    if (!trace.decision) {
        inconsistent_ = true;
        return false;
    }
    if (trace.decision == assumedAt_) {
        std::erase_if(trace.earlier, [&](Reason reason) { return graph_.reasons.isCertain(reason); });
        const std::optional<std::uint32_t> aboxChoice = graph_.reasons.trace(trace.earlier).decision;
        if (aboxChoice)
            undo(*aboxChoice);
        return aboxChoice.has_value();
    }
    ALCOVE_ASSERT(*trace.decision < decisions_.open().size());
    const std::size_t skipped = decisions_.open().size() - 1 - *trace.decision;
    statistics::count(statistics::Counter::Backjumps, skipped > 0 ? 1 : 0);
    statistics::count(statistics::Counter::SkippedDecisions, skipped);
    const Decision refuted = undo(*trace.decision);
    const Reason why = graph_.reasons.joinAll(trace.earlier);
    if (refuted.sort == Decision::Sort::Partition)
        algebraic_.exclude(refuted.node, std::move(trace.tokens), why);
    else
        decisions_.refute(refuted, why);
    return true;
}

} // namespace alcove::tableau
