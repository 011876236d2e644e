#pragma once

#include "reasoner/logic/negation_normal_form.h"
#include "reasoner/textbook/tableau/problem.h"

namespace alcove::calculus {

/// The individual's node in the first step, which is added if need be.
NodeId registerIndividual(Problem& problem, Term individual);
/// The plain form of a role, whose inverse is then known. Nothing for a role that the calculus lacks.
std::optional<Term> registerRole(Problem& problem, Term role);

/// Finds every concept that can come up in a label, and from them the problem's features.
/// Axioms that can never be unfolded thus have no say in which settings are right.
void computeClosure(Problem& problem, NormalForms& normal, Budget& budget);

} // namespace alcove::calculus
