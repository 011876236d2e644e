#pragma once

#include "reasoner/present/run.h"

namespace alcove::procedures::fl0 {

/// Subsumption in FL0 as inclusion between languages of words, for acyclic, cyclic and general TBoxes.
Procedure procedure();

} // namespace alcove::procedures::fl0
