#pragma once

#include "reasoner/syntax/advice/known_names.h"

namespace alcove::dl {

/// The first argument is the name as it was typed. The wordings for a label and for a near name share the
/// code.
inline constexpr MessageType kUnknownName =
    messageType("unknown-name", "the name %1 occurs in no axiom or declaration");

/// Adds a warning for each name that a question or an expectation has and `known` does not. `asking` is what
/// `text` reads as.
void warnOfUnknownNames(std::string_view text, const KnowledgeBase& asking, KnownNames& known,
                        std::vector<Diagnostic>& warnings, Budget& budget);

} // namespace alcove::dl
