#pragma once

#include "reasoner/kb/terms.h"

#include <algorithm>
#include <string>
#include <vector>

namespace alcove::formats {

/// Turns an IRI in two pieces into a leaf. Looking it up in the store takes three reads from cold memory,
/// which is most of what a large file costs; a short name that was met before takes one here.
class NameCache {
public:
    NameCache(Terms& terms, std::size_t textSize)
        : terms_(terms), size_(std::bit_floor(textSize / 128 + 1)) {}

    /// Namespaces are told apart by their address, so `start` must stay where it is.
    Term leaf(Kind kind, std::string_view start, std::string_view rest) {
        if (start.empty())
            return terms_.leaf(kind, rest);
        if (rest.size() > kLongestName)
            return terms_.leaf(kind, iri_.assign(start).append(rest));
        const std::size_t home = homeOf(rest);
        Entry* entry = &entries_[home];
        for (Entry& near : std::span(entries_).subspan(home, kPlacesTried)) {
            if (near.start == start.data() && near.kind == kind &&
                std::string_view(near.rest.data(), near.size) == rest)
                return near.leaf;
            if (near.start == nullptr) {
                entry = &near;
                break;
            }
        }
        *entry = {start.data(), terms_.leaf(kind, iri_.assign(start).append(rest)), kind,
                  static_cast<std::uint8_t>(rest.size())};
        std::ranges::copy(rest, entry->rest.begin());
        return entry->leaf;
    }

    /// Has the processor fetch the place of a name that will soon be looked up.
    void expect(std::string_view rest) {
        if (rest.size() <= kLongestName) {
            const std::size_t home = homeOf(rest);
            __builtin_prefetch(&entries_[home]);
            __builtin_prefetch(&entries_[home + 2]);
        }
    }

private:
    static constexpr std::size_t kLongestName = 18;
    static constexpr std::size_t kPlacesTried = 6;
    struct alignas(32) Entry {
        const char* start = nullptr;
        Term leaf{};
        Kind kind{};
        std::uint8_t size = 0;
        std::array<char, kLongestName> rest{};
    };

    std::size_t homeOf(std::string_view rest) {
        entries_.resize(size_ + kPlacesTried);
        return std::hash<std::string_view>()(rest) & (size_ - 1);
    }

    Terms& terms_;
    std::size_t size_;
    std::vector<Entry> entries_;
    std::string iri_;
};

} // namespace alcove::formats
