#pragma once

#include "reasoner/base/budget.h"
#include "reasoner/explain/subset.h"

namespace alcove {

/// Lists the minimal sets that meet each of some sets, the smallest first. The minimal hitting sets of all
/// justifications are the repairs, and the other way round.
class HittingSets {
public:
    /// Those with fewer than `smallest` members are passed over.
    HittingSets(std::vector<Subset> sets, Budget& budget, std::size_t smallest = 0);

    /// Lists them in one pass, which is much quicker where all are wanted.
    static HittingSets inAnyOrder(std::vector<Subset> sets, Budget& budget) {
        return {std::move(sets), budget, kAnySize};
    }

    std::optional<Subset> next();

private:
    static constexpr std::size_t kAnySize = SIZE_MAX;

    /// The members of one set, which are tried in turn.
    struct Choice {
        Subset options;
        std::size_t tried = 0;
    };

    void take(std::uint32_t member);
    void putBack(std::uint32_t member);
    /// Whether the members taken are a result. If they may grow into one, a choice is opened.
    bool examine();
    /// How many more members are needed at least.
    [[nodiscard]] std::size_t fewestNeeded() const;

    std::vector<Subset> sets_;
    Budget& budget_;
    std::size_t size_;
    std::optional<std::size_t> nextSize_;

    Subset taken_; ///< In the order of the choices.
    std::vector<Choice> choices_;
    std::size_t redundant_ = 0; ///< How many taken members have no critical set.
    // By member.
    std::vector<std::vector<std::uint32_t>> setsWith_;
    std::vector<std::uint32_t> criticalSets_; ///< How many sets it alone hits.
    std::vector<bool> isBarred_;
    // By set.
    std::vector<std::uint32_t> hits_;
    std::vector<std::uint32_t> hitters_; ///< Their exclusive or, which for a single one is itself.
};

} // namespace alcove
