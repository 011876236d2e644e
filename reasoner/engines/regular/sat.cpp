#include "reasoner/engines/regular/sat.h"

#include <cadical.hpp>

namespace alcove::pdl {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kGaveUp = 0;

} // namespace

struct Sat::Solver : CaDiCaL::Terminator {
    bool terminate() override {
        try {
            budget->poll();
            return false;
        } catch (const Interrupted&) {
            return true;
        }
    }

    Budget* budget = nullptr;
    CaDiCaL::Solver sat;
};

Sat::Sat(int variables)
    : solver_(std::make_unique<Solver>()), firstVariables_(variables), variables_(variables) {
    CaDiCaL::Solver& sat = solver_->sat;
    // The calls are many and easy, so preprocessing does not pay.
    sat.configure("plain");
    for (const char* option : {"phase", "lucky", "stabilize", "rephase", "profile"})
        sat.set(option, 0);
    sat.set("forcephase", 1);
    sat.set("quiet", 1);
    sat.reserve(variables);
    add({kTrue});
}

Sat::~Sat() = default;

void Sat::add(std::span<const Literal> clause) {
    for (const Literal literal : clause)
        solver_->sat.add(literal);
    solver_->sat.add(0);
}

bool Sat::solve(std::span<const Literal> assumptions, Budget& budget) {
    solver_->budget = &budget;
    int status = kGaveUp;
    while (status == kGaveUp) {
        budget.check();
        for (const Literal literal : assumptions)
            solver_->sat.assume(literal);
        solver_->sat.connect_terminator(solver_.get());
        status = solver_->sat.solve();
        solver_->sat.disconnect_terminator();
    }
    return status == kSatisfiable;
}

Assignment Sat::assignment() const {
    Assignment found{std::vector<bool>(firstVariables_ + 1)};
    for (int variable = 1; variable <= firstVariables_; ++variable)
        found.values[variable] = solver_->sat.val(variable) > 0;
    return found;
}

bool Sat::isToBlame(Literal assumption) const {
    return solver_->sat.failed(assumption);
}

} // namespace alcove::pdl
