#pragma once

#include "reasoner/translate/transformation.h"

namespace alcove::procedures::translate {

// From .dl to .dl.
Transformation negationNormalForm();
Transformation elNormalForm();
Transformation unfolding();
Transformation internalisation();

// To other languages.
Transformation firstOrder();
Transformation tptp();
Transformation modal();
Transformation dynamicLogic();
Transformation latex();
Transformation english();

} // namespace alcove::procedures::translate
