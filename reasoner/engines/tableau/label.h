#pragma once

#include "reasoner/engines/tableau/reasons.h"

#include <span>
#include <vector>

namespace alcove::tableau {

struct Fact {
    Lit lit = kNoLit;
    Reason why = kNoReason;
};

constexpr std::uint64_t scatter(std::uint64_t value) {
    value = (value + 1) * 0x9E3779B97F4A7C15ULL;
    value = (value ^ value >> 32U) * 0xD6E8FEB86659FD93ULL;
    return value ^ value >> 32U;
}

/// A set of facts from which only the latest is removed. Linear probing then needs no tombstones.
class Label {
public:
    /// `kNoReason` if the concept is absent.
    [[nodiscard]] Reason find(Lit lit) const { return slots_[slotOf(lit)].why; }
    [[nodiscard]] bool contains(Lit lit) const { return find(lit) != kNoReason; }
    [[nodiscard]] std::size_t size() const { return facts_.size(); }
    [[nodiscard]] std::span<const Fact> facts() const { return facts_; }
    /// Of the set of concepts, whatever their order.
    [[nodiscard]] std::uint64_t hash() const { return hash_; }

    void push(Fact fact) {
        if (facts_.size() * 2 >= slots_.size()) {
            slots_.assign(slots_.size() * 2, Fact());
            --shift_;
            for (const Fact& earlier : facts_)
                slots_[slotOf(earlier.lit)] = earlier;
        }
        slots_[slotOf(fact.lit)] = fact;
        facts_.push_back(fact);
        hash_ += scatter(fact.lit);
    }

    Lit pop() {
        const Lit lit = facts_.back().lit;
        slots_[slotOf(lit)] = Fact();
        facts_.pop_back();
        hash_ -= scatter(lit);
        return lit;
    }

private:
    [[nodiscard]] std::size_t slotOf(Lit lit) const {
        std::size_t slot = (lit * 0x9E3779B1U) >> shift_;
        while (slots_[slot].lit != lit && slots_[slot].lit != kNoLit)
            slot = (slot + 1) & (slots_.size() - 1);
        return slot;
    }

    std::vector<Fact> facts_;
    std::vector<Fact> slots_ = std::vector<Fact>(8);
    unsigned shift_ = 29;
    std::uint64_t hash_ = 0;
};

} // namespace alcove::tableau
