#pragma once

#include "reasoner/analysis/decision_engine.h"

namespace alcove::procedures::automata {

/// Throws `Interrupted` if an axiom is outside ALC.
std::unique_ptr<DecisionEngine> makeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                           Budget& budget);

} // namespace alcove::procedures::automata
