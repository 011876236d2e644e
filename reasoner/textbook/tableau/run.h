#pragma once

#include "reasoner/kb/answer.h"
#include "reasoner/textbook/tableau/problem.h"

namespace alcove::calculus {

/// A search tree of steps, numbered in the order in which they were taken.
/// It is a value, cheap to copy since the steps are shared; a `Search` makes and extends it.
struct Run {
    struct Place {
        std::shared_ptr<const Step> step;
        StepId parent = kNone;
        Depth depth = 0;
        /// Options of one and the same application, in the order in which they were tried.
        std::vector<StepId> children;
        /// The step whose clash showed that nothing from here on can stay open.
        StepId closedBy = kNone;
        /// For a closed option of a choice: the depths of the choices that are to blame.
        std::vector<Depth> conflict;
    };

    std::shared_ptr<const Problem> problem;
    std::vector<Place> places;
    StepId firstComplete = kNone;

    [[nodiscard]] StepId size() const { return static_cast<StepId>(places.size()); }
    [[nodiscard]] const Step& step(StepId id) const { return *places[id].step; }
    [[nodiscard]] bool isClosed(StepId id) const { return places[id].closedBy != kNone; }
    /// The step that settles the run: the last clash, or the first complete graph. `kNone` until then.
    [[nodiscard]] StepId conclusion() const { return std::min(places[0].closedBy, firstComplete); }
    /// `kNone` for an option that has not been tried after this step.
    [[nodiscard]] StepId childWith(StepId id, std::uint32_t option) const;
    /// To the task's question. It is unknown for an unfinished run, and where a caveat spoils an open
    /// tableau.
    [[nodiscard]] Answer answer() const;
};

} // namespace alcove::calculus
