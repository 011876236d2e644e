#pragma once

#include "reasoner/base/budget.h"

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>

namespace alcove {

/// An incremental SAT solver that a budget can stop. A literal is a variable from 1 on, or its negative.
class SatSolver {
public:
    /// It decides which model is found, and how soon.
    enum class Tuning : std::uint8_t {
        Default,
        FalseFirst,      ///< A variable is first tried as false, and later with the value that it last had.
        AlwaysFalse,     ///< Every decision makes a variable false, and no variable is eliminated.
        AlwaysFalsePlain ///< The same without any preprocessing, for calls that are many and easy.
    };

    explicit SatSolver(Tuning tuning = Tuning::Default);
    ~SatSolver();

    /// Makes the variables up to this one known, even those that are in no clause.
    void reserve(int lastVariable);
    void add(std::span<const int> clause);
    void add(std::initializer_list<int> clause) { add(std::span(clause.begin(), clause.size())); }

    /// Whether the clauses have a model in which the assumptions hold. Throws `Interrupted` if the budget
    /// ends during the search, and is fit for use after that.
    bool solve(std::span<const int> assumptions, Budget& budget);
    /// The same, but nothing if it gives up at the limit.
    std::optional<bool> solveWithin(std::optional<int> conflictLimit, std::span<const int> assumptions,
                                    Budget& budget);

    /// Right after a model was found.
    [[nodiscard]] bool holds(int literal) const;
    /// Right after none was found: whether the assumption is in the unsatisfiable core, which need not be
    /// minimal.
    [[nodiscard]] bool isInCore(int assumption) const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace alcove
