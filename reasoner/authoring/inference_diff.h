#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/services/hierarchy.h"

#include <limits>

namespace alcove {

/// What one knowledge base entails about its names.
struct Entailments {
    const Terms& terms;
    const Hierarchy& concepts;
    std::span<const Realisation::Individual> individuals;
};

/// The subsumptions between concept names, and the instances of concept names, that only one of two knowledge
/// bases entails. Of a concept that is unsatisfiable in one of them, only that is said.
struct InferenceDiff {
    struct Fact {
        Term lower{}; ///< A concept or an individual.
        Term upper{};
        bool direct = false; ///< No other name lies between the two, where the fact holds.

        [[nodiscard]] Term axiom(Terms& terms) const;
    };
    struct Facts {
        std::vector<Fact> listed; ///< The direct ones first, and otherwise by their IRIs.
        std::size_t count = 0;
    };

    // Where one of them is inconsistent, there are no facts.
    bool wasConsistent = true;
    bool isConsistent = true;
    Facts gained;
    Facts lost;

    [[nodiscard]] bool empty() const {
        return wasConsistent == isConsistent && gained.count + lost.count == 0;
    }
};

/// The facts are made of terms in `store`, and at most `most` of each sort are listed. Names are matched by
/// their IRIs. Beyond one pass, only the names below a change cost time.
InferenceDiff compareInferences(const Entailments& before, const Entailments& after, Terms& store,
                                Budget& budget, std::size_t most = std::numeric_limits<std::size_t>::max());

} // namespace alcove
