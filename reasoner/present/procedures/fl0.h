#pragma once

#include "reasoner/analysis/decision_engine.h"
#include "reasoner/present/run.h"

namespace alcove::procedures::fl0 {

/// Subsumption in FL0 as inclusion between languages of words, for acyclic, cyclic and general TBoxes.
Procedure procedure();
/// Throws `Interrupted` if an axiom is outside FL0.
std::unique_ptr<DecisionEngine> makeEngine(const std::shared_ptr<Terms>& terms, std::span<const Term> axioms,
                                           Budget& budget);

} // namespace alcove::procedures::fl0
