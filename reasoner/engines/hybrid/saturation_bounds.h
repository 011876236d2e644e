#pragma once

#include "reasoner/analysis/decision_engine.h"

namespace alcove {

struct Settled {
    /// Empty for each class that stays open. The others hold if the axioms are consistent.
    std::vector<Subsumers> subsumers;
    /// No class is open, and the axioms are consistent.
    bool isComplete = false;
};

/// Lets the saturation settle the classes that it can, if at most one axiom in `axiomsForEachOther` is
/// outside EL. Gives nothing if more are, or if most classes would stay open. Throws `Interrupted`.
///
/// What needs no choice gives a class some of its subsumers. Those are all if its canonical model meets the
/// other axioms too. If a union is in the way, one operand after another is taken for it: what fails in one
/// of those models does not follow.
std::optional<Settled> settleBySaturation(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                          ClassList classes, Budget& budget,
                                          std::size_t axiomsForEachOther = 20);

} // namespace alcove
