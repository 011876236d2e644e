#pragma once

#include "reasoner/present/run.h"

namespace alcove::pdl {

/// Shows the Fischer-Ladner closure, the search, and where each eventuality is fulfilled.
procedures::Procedure procedure();

} // namespace alcove::pdl
