#pragma once

#include "reasoner/engines/tableau/options.h"
#include "reasoner/engines/tableau/preprocessing/translator.h"

namespace alcove::tableau {

/// Fills `rules` with the axioms, which are SROIQ(D) with a regular hierarchy and counting on simple roles.
/// A declaration makes its name known, and a data assertion may have a variable for its value.
void compile(Terms& terms, std::span<const Term> axioms, const Options& options, Translator& translator,
             Rules& rules, Budget& budget);

} // namespace alcove::tableau
