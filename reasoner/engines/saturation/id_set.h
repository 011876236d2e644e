#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <memory>
#include <span>

namespace alcove::saturation {

/// A set of ids that only grows. There is one or more for each concept, so it is smaller than a general hash
/// set.
class IdSet {
public:
    [[nodiscard]] std::uint32_t size() const { return size_; }
    [[nodiscard]] bool contains(std::uint32_t id) const { return size_ != 0 && slotOf(id) != 0; }

    bool insert(std::uint32_t id) {
        if (size_ * 3 >= capacity() * 2)
            grow();
        std::uint32_t& slot = slotOf(id);
        if (slot != 0)
            return false;
        slot = id + 1;
        ++size_;
        return true;
    }

    /// Empties the set, and makes room for this many ids.
    void reset(std::uint32_t expected) {
        const auto bits = static_cast<std::uint32_t>(std::bit_width(expected * 2 + 7));
        size_ = 0;
        if (bits_ >= bits && bits_ <= bits + 4) {
            std::fill_n(slots_.get(), capacity(), 0);
        } else {
            bits_ = bits;
            slots_ = std::make_unique<std::uint32_t[]>(capacity());
        }
    }

    [[nodiscard]] IdSet copy() const {
        IdSet same;
        same.slots_ = std::make_unique_for_overwrite<std::uint32_t[]>(capacity());
        std::copy_n(slots_.get(), capacity(), same.slots_.get());
        same.size_ = size_;
        same.bits_ = bits_;
        return same;
    }

    /// The set must not grow meanwhile.
    template <typename Visit>
    void forEach(Visit visit) const {
        for (const std::uint32_t slot : std::span(slots_.get(), capacity()))
            if (slot != 0)
                visit(slot - 1);
    }

private:
    [[nodiscard]] std::uint32_t capacity() const { return bits_ == 0 ? 0 : 1U << bits_; }

    [[nodiscard]] std::uint32_t& slotOf(std::uint32_t id) const {
        std::uint32_t at = (id * 0x9E3779B1U) >> (32 - bits_);
        while (slots_[at] != 0 && slots_[at] != id + 1)
            at = (at + 1) & ((1U << bits_) - 1);
        return slots_[at];
    }

    void grow() {
        IdSet larger;
        larger.bits_ = bits_ == 0 ? 2 : bits_ + (bits_ < 4 ? 2 : 1);
        larger.size_ = size_;
        larger.slots_ = std::make_unique<std::uint32_t[]>(larger.capacity());
        forEach([&](std::uint32_t id) { larger.slotOf(id) = id + 1; });
        *this = std::move(larger);
    }

    std::unique_ptr<std::uint32_t[]> slots_;
    std::uint32_t size_ = 0;
    std::uint32_t bits_ = 0;
};

} // namespace alcove::saturation
