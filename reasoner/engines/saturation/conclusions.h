#pragma once

#include "reasoner/engines/saturation/index.h"

#include <array>
#include <atomic>

namespace alcove::saturation {

/// The lists that make up what is known of a root.
enum class Part : std::uint8_t {
    Atoms,
    Propagations, ///< Pairs of a role and an atom: what a link of that role, or of one below it, carries
                  ///< back.
    Outgoing,     ///< Pairs of a role and a root: the links that can be the second half of a chain.
    Tracked,      ///< Pairs of a role and a root: the links for which `Index::isTracked` holds.
    Uses,         ///< The roots whose conclusions went into these.
};
inline constexpr std::size_t kPartCount = 5;

/// The role of a propagation that every link takes.
inline constexpr Role kAnyRole = kNone;

/// All that follows of one root. It does not change until it is retracted, so threads read it without a lock.
class Conclusion {
public:
    struct Traits {
        bool unsatisfiable = false;
        /// It has `kUnsettledAtom`, or fails a check.
        bool unsettled = false;
        /// It has a nominal, a loop or a data value, whose rules must see each context for themselves.
        bool special = false;
        /// It was derived among what is known to be non-empty.
        bool nonEmpty = false;
        /// It has an operand that was picked for a union.
        bool picked = false;
    };

    [[nodiscard]] std::span<const std::uint32_t> operator[](Part part) const {
        const auto at = static_cast<std::size_t>(part);
        return {words_.get() + (at == 0 ? 0 : ends_[at - 1]), words_.get() + ends_[at]};
    }

    Traits traits;

private:
    friend class Conclusions;
    enum class State : std::uint8_t { Missing, Claimed, Ready };

    mutable State state_ = State::Missing;
    std::array<std::uint32_t, kPartCount> ends_{};
    std::unique_ptr<std::uint32_t[]> words_;
};

/// The conclusions of the roots that are done. Threads may look up and publish at once.
class Conclusions {
public:
    using Lists = std::array<std::vector<std::uint32_t>, kPartCount>;

    void makeRoomFor(std::size_t roots) { byRoot_.resize(roots); }
    [[nodiscard]] const Conclusion* find(Root root) const {
        return root < byRoot_.size() &&
                       std::atomic_ref(byRoot_[root].state_).load(std::memory_order_acquire) ==
                           Conclusion::State::Ready
                   ? &byRoot_[root]
                   : nullptr;
    }
    /// Where two threads have derived the same root, the first one counts.
    void publish(Root root, const Lists& lists, Conclusion::Traits traits);
    /// Retracts what a change concerns, and all that used it. True if that includes what is non-empty.
    bool retract(const Touched& touched, std::size_t atomCount);

    /// For each nominal, the non-empty roots that have it, and so are that individual.
    absl::flat_hash_map<Atom, std::vector<Root>> equalRoots;

private:
    /// Extends a set of roots by those that use them, directly or not.
    void addUsers(std::vector<Root>& roots) const;

    std::vector<Conclusion> byRoot_;
};

} // namespace alcove::saturation
