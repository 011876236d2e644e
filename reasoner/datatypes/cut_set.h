#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace alcove::data {

enum class Operation : std::uint8_t { Intersect, Unite, Subtract };

constexpr bool apply(Operation operation, bool first, bool second) {
    if (operation == Operation::Unite)
        return first || second;
    return first && second == (operation == Operation::Intersect);
}

/// A union of half-open intervals, as the points where membership changes. A cut belongs to what follows it.
template <typename Cut>
struct CutSet {
    bool startsInside = false;
    std::vector<Cut> cuts;

    static CutSet all() { return {true, {}}; }
    static CutSet from(Cut first) { return {false, {std::move(first)}}; }
    static CutSet before(Cut end) { return {true, {std::move(end)}}; }
    static CutSet between(Cut first, Cut end) {
        return first < end ? CutSet{false, {std::move(first), std::move(end)}} : CutSet{};
    }

    [[nodiscard]] bool empty() const { return !startsInside && cuts.empty(); }
    [[nodiscard]] bool endsInside() const { return startsInside != (cuts.size() % 2 == 1); }
    [[nodiscard]] bool contains(const Cut& point) const {
        return startsInside != ((std::upper_bound(cuts.begin(), cuts.end(), point) - cuts.begin()) % 2 == 1);
    }
};

template <typename Cut>
CutSet<Cut> combine(Operation operation, const CutSet<Cut>& first, const CutSet<Cut>& second) {
    bool inFirst = first.startsInside;
    bool inSecond = second.startsInside;
    CutSet<Cut> result{apply(operation, inFirst, inSecond), {}};
    auto one = first.cuts.begin();
    auto other = second.cuts.begin();
    while (one != first.cuts.end() || other != second.cuts.end()) {
        const bool takesOne = other == second.cuts.end() || (one != first.cuts.end() && !(*other < *one));
        const bool takesOther = one == first.cuts.end() || (other != second.cuts.end() && !(*one < *other));
        inFirst = inFirst != takesOne;
        inSecond = inSecond != takesOther;
        if (apply(operation, inFirst, inSecond) != result.endsInside())
            result.cuts.push_back(takesOne ? *one : *other);
        one += takesOne ? 1 : 0;
        other += takesOther ? 1 : 0;
    }
    return result;
}

} // namespace alcove::data
