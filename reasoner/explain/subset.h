#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace alcove {

/// Positions in some list of axioms, sorted.
using Subset = std::vector<std::uint32_t>;

inline bool areDisjoint(const Subset& first, const Subset& second) {
    return std::ranges::none_of(
        first, [&](std::uint32_t axiom) { return std::ranges::binary_search(second, axiom); });
}

/// Divide and conquer: tries to drop blocks of `items`, the last first, halving them down to single items.
/// `accept` says whether what would be left is good enough. If it is monotone, what stays is minimal.
template <typename Item, typename Accept>
void dropBlocks(std::vector<Item>& items, std::size_t largestBlock, Accept accept) {
    for (std::size_t block = std::max<std::size_t>(largestBlock, 1); block > 0; block /= 2) {
        for (std::size_t end = items.size(); end > 0; end -= std::min(block, end)) {
            std::vector<Item> rest = items;
            rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(end - std::min(block, end)),
                       rest.begin() + static_cast<std::ptrdiff_t>(end));
            if (accept(rest))
                items = std::move(rest);
        }
    }
}

} // namespace alcove
