#pragma once

#include "reasoner/engines/saturation/conclusions.h"

namespace alcove::saturation {

/// The wanted roots that are not done, with those that they are stated to build on. A root comes after those
/// it builds on, as far as cycles allow, and far from them, so that neighbours can go to different threads.
std::vector<Root> scheduleOf(const Index& index, const Conclusions& done, std::span<const Root> wanted,
                             Budget& budget);

} // namespace alcove::saturation
