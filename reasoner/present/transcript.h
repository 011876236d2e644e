#pragma once

#include "reasoner/present/run.h"

namespace alcove::procedures {

struct TranscriptOptions {
    std::size_t firstStep = 0;
    std::size_t steps = SIZE_MAX;  ///< At most.
    Message::Translator translate; ///< English if there is none.
};

/// The sentences of each step under the heading of its phase, and the graph and tables that each phase ends
/// with, as plain text.
std::string writeText(const Run& run, const TranscriptOptions& options, Budget& budget);

} // namespace alcove::procedures
