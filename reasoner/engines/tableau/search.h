#pragma once

#include "reasoner/datatypes/data_solver.h"
#include "reasoner/engines/tableau/expansion.h"
#include "reasoner/engines/tableau/propagation.h"

namespace alcove::tableau {

/// What a test supposes: that an individual, or else some element, is in all these concepts.
struct Assumption {
    std::optional<std::uint32_t> individual;
    std::vector<Lit> lits;
};

/// Searches for a complete graph. The ABox is completed once, and each test is tried on top of that graph.
/// Only a test that clashes with one of the ABox's choices has the choices from there on made again.
class Search {
public:
    Search(const Terms& terms, Rules& rules, DataSolver& data, HornCheck* horn, const Options& options);

    bool isConsistent(Budget& budget);
    bool isSatisfiable(const Assumption& assumption, Budget& budget);

    /// After a test that succeeded, and until the next one, the graph describes a model.
    [[nodiscard]] const CompletionGraph& graph() const { return graph_; }
    /// The node that the assumption was about, before any merge.
    [[nodiscard]] NodeId subject() const { return subject_; }
    /// The step from which on the graph's derivation belongs to the test.
    [[nodiscard]] Reason assumptionReason() const { return decisions_.open()[assumedAt_.value_or(0)].reason; }

private:
    void addAbox();
    /// False if every branch clashes.
    bool complete(Budget& budget);
    bool applyRule(Budget& budget);
    bool backjump(Reason clash);
    void assume();
    Decision undo(std::size_t position);
    void dropAssumption();

    const Terms& terms_;
    Rules& rules_;
    DataSolver& data_;
    const Options& options_;
    CompletionGraph graph_{rules_};
    Decisions decisions_{graph_};
    Propagation propagation_{graph_, rules_};
    AtMostRules atMostRules_{graph_, rules_, decisions_};
    AlgebraicMethod algebraic_{graph_, rules_, decisions_, atMostRules_};
    Blocking blocking_;
    Expansion expansion_{graph_, rules_, decisions_, algebraic_, blocking_, options_};

    bool inconsistent_ = false;
    bool completedOnce_ = false;
    std::optional<Assumption> assumption_;
    /// Its place among the decisions, while it is in the graph.
    std::optional<std::size_t> assumedAt_;
    NodeId subject_ = kNoNode;
    NodeId firstOfTest_ = 0;
};

} // namespace alcove::tableau
