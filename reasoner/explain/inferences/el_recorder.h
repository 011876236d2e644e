#pragma once

#include "reasoner/explain/inferences/inference_graph.h"

namespace alcove {

enum class Recording : std::uint8_t {
    FirstDerivation, ///< Stops as soon as the conclusion is reached.
    AllDerivations,
};

struct RecordedInferences {
    InferenceGraph graph;
    /// The conclusion is within EL, and the rules were applied until nothing new came.
    bool isExhaustive = false;
    /// By position. If a set of such axioms entails the conclusion, an exhaustive run derives it from them.
    std::vector<bool> isCovered;

    [[nodiscard]] bool coversAll() const {
        return isExhaustive && std::find(isCovered.begin(), isCovered.end(), false) == isCovered.end();
    }
};

/// Derives an axiom by the rules of EL, from axioms of any logic.
RecordedInferences recordInferences(Terms& terms, std::span<const Term> axioms, Term conclusion,
                                    Recording recording, Budget& budget);

} // namespace alcove
