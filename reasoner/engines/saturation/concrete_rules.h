#pragma once

#include "reasoner/datatypes/data_solver.h"
#include "reasoner/engines/saturation/index.h"

namespace alcove::saturation {

/// What follows within the concrete domains from the feature predicates and data restrictions of one concept.
/// The domains are convex, so it is enough to ask for each sought atom alone.
class ConcreteRules {
public:
    ConcreteRules(const std::shared_ptr<Terms>& terms, const Index& index)
        : terms_(*terms), index_(index), solver_(terms, {}) {}

    std::vector<Atom> consequences(std::span<const Atom> held, Budget& budget);
    /// The ids of the values that a data property is known to have.
    std::vector<std::uint32_t> fixedValues(std::span<const Atom> held, Role role);
    /// How many values of the data property the restrictions need at most.
    [[nodiscard]] std::size_t countValues(std::span<const Atom> held, Role role) const;

private:
    /// One data value: the properties that lead to it, and the ranges that hold it.
    struct Value {
        std::vector<Role> roles;
        std::vector<DataProblem::Constraint> constraints;
    };

    [[nodiscard]] std::vector<Value> valuesOf(std::span<const Term> restrictions) const;
    [[nodiscard]] bool isValueOf(const Value& value, Role role) const;

    const Terms& terms_;
    const Index& index_;
    DataSolver solver_;
};

} // namespace alcove::saturation
