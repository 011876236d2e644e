#pragma once

#include "reasoner/explain/justification.h"

namespace alcove {

/// A minimal set of axioms without which something is no longer entailed, in source order.
using Repair = std::vector<AxiomIndex>;

enum class Enumeration : std::uint8_t {
    HittingSetTree,
    Sat, ///< Needs no more steps than there are results, where the tree can need exponentially many.
};

struct FullExplanation {
    Answer answer; ///< To the question as it was asked.
    /// Both are sorted by size. They are empty for an answer that rests on a model.
    std::vector<Justification> justifications;
    std::vector<Repair> repairs;
    /// Why there may be more, if there may.
    std::optional<Message> incomplete;
};

/// When the budget ends, the result holds what was found until then.
FullExplanation explainFully(const KnowledgeBase& kb, const Question& question, Enumeration method,
                             Budget& budget);

} // namespace alcove
