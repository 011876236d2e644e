#pragma once

// Disjoint sets as a forest of parent links. Finding a root halves the path to it, which keeps the trees flat
// without a second pass.

#include <cstdint>
#include <numeric>
#include <vector>

namespace alcove {

/// A partition of the numbers below `size`.
class UnionFind {
public:
    explicit UnionFind(std::size_t size = 0) : parents_(size) {
        std::iota(parents_.begin(), parents_.end(), 0U);
    }

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(parents_.size()); }
    /// Adds the next number, in a set of its own.
    std::uint32_t add() { return parents_.emplace_back(size()); }

    /// The representative of the element's set.
    std::uint32_t find(std::uint32_t element) {
        while (parents_[element] != element)
            element = parents_[element] = parents_[parents_[element]];
        return element;
    }
    /// The representative of `kept` stands for the joined set. False if the two were in one set already.
    bool unite(std::uint32_t kept, std::uint32_t joined) {
        kept = find(kept);
        joined = find(joined);
        parents_[joined] = kept;
        return kept != joined;
    }

private:
    std::vector<std::uint32_t> parents_;
};

} // namespace alcove
