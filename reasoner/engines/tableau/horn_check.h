#pragma once

#include "reasoner/datatypes/data_solver.h"
#include "reasoner/engines/tableau/horn_saturation.h"
#include "reasoner/kb/answer.h"

namespace alcove::tableau {

/// Tests satisfiability by saturation alone, where that is enough: where the contexts, unravelled into a tree
/// in which just the derived atoms hold, are a model. That tree has no nominal, so it can stand beside any
/// other model.
class HornCheck {
public:
    struct Result {
        /// "Yes" holds only if the ABox is consistent.
        Verdict satisfiable;
        /// All of it is entailed. With "yes", no other atom is.
        const saturation::IdSet& label;
        HornSaturation::ContextId context;
    };

    HornCheck(Rules& rules, DataSolver& data) : rules_(rules), data_(data), contexts_(rules) {}

    Result test(std::vector<Lit> lits, Budget& budget);
    /// After a "yes": whether the ≤ restriction would still be met with one more neighbour.
    [[nodiscard]] bool hasRoomIn(const Result& result, Lit atMost) const;

private:
    using Context = HornSaturation::Context;
    using Successor = HornSaturation::Successor;

    void judgeNewContexts(Budget& budget);
    bool isModelAt(const Context& context, Budget& budget);
    [[nodiscard]] bool mayHold(const Context& context, Lit lit) const;
    /// How many successors and loops the restriction may count.
    [[nodiscard]] std::uint64_t countBelow(const Context& context, const Concept& atMost) const;
    /// `predecessor` is one that the restriction's role leads back to, if any.
    [[nodiscard]] bool meetsAtMost(const Context& context, Lit lit, const Context* predecessor) const;
    [[nodiscard]] bool hasDisjointRoles(std::span<const Role> roles) const;
    bool hasValueFor(const Context& context, const Concept& atLeast, Budget& budget);

    Rules& rules_;
    DataSolver& data_;
    HornSaturation contexts_;
    /// For each context judged so far, whether it unravels into a model.
    std::vector<bool> isModel_;
};

} // namespace alcove::tableau
