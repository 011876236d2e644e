#pragma once

#include "reasoner/textbook/tableau/run.h"

namespace alcove::calculus {

inline constexpr std::string_view kRunFileSuffix = "tableau";
/// Larger files are refused.
inline constexpr std::size_t kLargestRunFile = std::size_t{256} << 20U;

struct SavedRun {
    Run run;
    Presentation presentation = Presentation::Graph;
};

/// JSON with the axioms, the question, the settings and the moves. It needs no other file.
std::string writeRun(const SavedRun& saved, Budget& budget);

/// Makes each move again, and so refuses a file with a step that the rules do not allow.
/// Throws `Interrupted` when the budget ends.
Outcome<SavedRun> readRun(std::string_view text, Budget& budget);

} // namespace alcove::calculus
