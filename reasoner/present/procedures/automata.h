#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/present/run.h"

namespace alcove::procedures::automata {

/// ALC by the emptiness test for looping tree automata, with pre-completion for assertions.
Procedure procedure();
/// Throws `Interrupted` if an axiom is outside ALC.
std::unique_ptr<DecisionEngine> makeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                           Budget& budget);

} // namespace alcove::procedures::automata
