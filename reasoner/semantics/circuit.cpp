#include "reasoner/semantics/circuit.h"

#include <cadical.hpp>

#include <algorithm>
#include <array>

namespace alcove {
namespace {

constexpr std::size_t kMaxClauses = 3'000'000;
constexpr int kSolverFoundModel = 10;

} // namespace

struct Circuit::Solver : CaDiCaL::Terminator {
    explicit Solver(Budget& limits) : budget(limits) {}

    bool terminate() override {
        try {
            budget.check();
            return false;
        } catch (const Interrupted&) {
            return true;
        }
    }

    Budget& budget;
    CaDiCaL::Solver sat;
};

Circuit::Circuit(Budget& budget) : solver_(std::make_unique<Solver>(budget)), budget_(budget) {
    solver_->sat.set("quiet", 1);
    solver_->sat.set("phase", 0);
    solver_->sat.set("lucky", 0);
    solver_->sat.connect_terminator(solver_.get());
    require(kTrue);
}

Circuit::~Circuit() = default;

Circuit::Wire Circuit::input() {
    budget_.poll();
    if (static_cast<std::size_t>(lastWire_) > kMaxClauses)
        throw TooLarge();
    return ++lastWire_;
}

Circuit::Wire Circuit::all(Wires wires) {
    std::erase(wires, kTrue);
    if (std::ranges::count(wires, kFalse) != 0)
        return kFalse;
    if (wires.size() <= 1)
        return wires.empty() ? kTrue : wires[0];
    const Wire output = input();
    for (Wire& wire : wires) {
        addClause(std::array{-output, wire});
        wire = -wire;
    }
    wires.push_back(output);
    addClause(wires);
    return output;
}

Circuit::Wire Circuit::any(Wires wires) {
    for (Wire& wire : wires)
        wire = -wire;
    return -all(std::move(wires));
}

Circuit::Wire Circuit::atLeast(std::size_t count, std::span<const Wire> wires) {
    if (count > wires.size())
        return kFalse;
    if (count == 1)
        return any({wires.begin(), wires.end()});
    // reached[k]: at least k of the wires so far are true.
    Wires reached{kTrue};
    reached.resize(count + 1, kFalse);
    for (const Wire wire : wires)
        for (std::size_t k = count; k > 0; --k)
            reached[k] = any({reached[k], all({reached[k - 1], wire})});
    return reached[count];
}

void Circuit::require(Wire wire) {
    addClause(std::array{wire});
}

void Circuit::addClause(std::span<const Wire> wires) {
    budget_.poll();
    if (++clauses_ > kMaxClauses)
        throw TooLarge();
    for (const Wire wire : wires)
        solver_->sat.add(wire);
    solver_->sat.add(0);
}

std::optional<bool> Circuit::solve(std::optional<int> conflictLimit) {
    solver_->sat.reserve(lastWire_);
    if (conflictLimit)
        solver_->sat.limit("conflicts", *conflictLimit);
    const int status = solver_->sat.solve();
    budget_.check();
    return status == 0 ? std::nullopt : std::optional(status == kSolverFoundModel);
}

bool Circuit::value(Wire wire) const {
    return (solver_->sat.val(std::abs(wire)) > 0) == (wire > 0);
}

} // namespace alcove
