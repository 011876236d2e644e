// The one wrapper of CaDiCaL.
//
// CaDiCaL is not written for exceptions that pass through its search. So its terminator catches the end of
// the budget and asks it to stop, and the reason is thrown again once it has returned.

#include "reasoner/solvers/sat_solver.h"

#include "reasoner/base/assertion.h"

#include <cadical.hpp>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace alcove {
namespace {

constexpr int kCadicalUndecided = 0;
constexpr int kCadicalSatisfiable = 10;

void tune(CaDiCaL::Solver& solver, SatSolver::Tuning tuning) {
    const auto switchOff = [&](std::initializer_list<const char*> options) {
        for (const char* option : options)
            solver.set(option, 0);
    };
    switch (tuning) {
    case SatSolver::Tuning::Default:
        break;
    case SatSolver::Tuning::FalseFirst:
        switchOff({"phase", "lucky"});
        break;
    case SatSolver::Tuning::AlwaysFalse:
        switchOff({"phase", "lucky", "elim"});
        solver.set("forcephase", 1);
        break;
    case SatSolver::Tuning::AlwaysFalsePlain:
        solver.configure("plain");
        switchOff({"phase", "lucky", "stabilize", "rephase", "profile"});
        solver.set("forcephase", 1);
        break;
    }
    solver.set("quiet", 1);
}

} // namespace

struct SatSolver::State : CaDiCaL::Terminator {
    bool terminate() override {
        try {
            if (budget != nullptr)
                onlyPolls ? budget->poll() : budget->check();
            return false;
        } catch (Interrupted& interrupted) {
            stopReason = std::move(interrupted.reason);
            return true;
        }
    }

    Budget* budget = nullptr; ///< During a search.
    bool onlyPolls = false;   ///< Where calls are many and short, they do not each read the clock.
    std::optional<Message> stopReason;
    CaDiCaL::Solver solver;
};

SatSolver::SatSolver(Tuning tuning) : state_(std::make_unique<State>()) {
    tune(state_->solver, tuning);
    state_->onlyPolls = tuning == Tuning::AlwaysFalse || tuning == Tuning::AlwaysFalsePlain;
    state_->solver.connect_terminator(state_.get());
}

SatSolver::~SatSolver() = default;

void SatSolver::reserve(int lastVariable) {
    state_->solver.reserve(lastVariable);
}

void SatSolver::add(std::span<const int> clause) {
    ALCOVE_ASSERT(std::ranges::count(clause, 0) == 0); // It would end the clause.
    for (const int literal : clause)
        state_->solver.add(literal);
    state_->solver.add(0);
}

bool SatSolver::solve(std::span<const int> assumptions, Budget& budget) {
    const std::optional<bool> isSatisfiable = solveWithin(std::nullopt, assumptions, budget);
    ALCOVE_ASSERT(isSatisfiable.has_value());
    return isSatisfiable.value_or(false);
}

std::optional<bool> SatSolver::solveWithin(std::optional<int> conflictLimit, std::span<const int> assumptions,
                                           Budget& budget) {
    for (const int literal : assumptions)
        state_->solver.assume(literal);
    if (conflictLimit)
        state_->solver.limit("conflicts", *conflictLimit);
    state_->budget = &budget;
    const int status = state_->solver.solve();
    state_->budget = nullptr;
    std::optional<Message> stopReason = std::exchange(state_->stopReason, std::nullopt);
    if (status != kCadicalUndecided)
        return status == kCadicalSatisfiable;
    if (stopReason)
        throw Interrupted(std::move(*stopReason));
    return std::nullopt;
}

bool SatSolver::holds(int literal) const {
    return (state_->solver.val(std::abs(literal)) > 0) == (literal > 0);
}

bool SatSolver::isInCore(int assumption) const {
    return state_->solver.failed(assumption);
}

} // namespace alcove
