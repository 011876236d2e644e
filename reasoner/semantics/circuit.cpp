// Tseitin's encoding of Boolean gates, with a sequential counter for "at least k".
//
// Each gate gets a variable, and clauses that make it equal to the gate's value. That is linear in the
// circuit, where multiplying a formula out into clauses can be exponential.

#include "reasoner/semantics/circuit.h"

#include <algorithm>
#include <array>

namespace alcove {
namespace {

constexpr std::size_t kMaxClauses = 3'000'000;

} // namespace

Circuit::Circuit(Budget& budget) : budget_(budget) {
    require(kTrue);
}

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
    solver_.add(wires);
}

std::optional<bool> Circuit::solve(std::optional<int> conflictLimit) {
    solver_.reserve(lastWire_);
    const std::optional<bool> isSatisfiable = solver_.solveWithin(conflictLimit, {}, budget_);
    budget_.check();
    return isSatisfiable;
}

bool Circuit::value(Wire wire) const {
    return solver_.holds(wire);
}

} // namespace alcove
