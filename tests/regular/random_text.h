#pragma once

#include "tests/support/random_kb.h"

namespace alcove::testing {

// Few names and many constraints, so that the answers turn on eventualities or on counting.

struct RegularConstructs {
    bool counting = false;
    bool assertions = false;
};

RandomCase randomRegularCase(std::uint32_t seed, RegularConstructs constructs);
/// An ALCQI TBox, and a question about it.
RandomCase randomCountingCase(std::uint32_t seed);
/// A TBox of ALCI* or of ALCFI*, and an inclusion without roles.
RandomCase randomStarCase(std::uint32_t seed, bool functionality);

} // namespace alcove::testing
