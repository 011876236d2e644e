#pragma once

#include "reasoner/engines/saturation/index.h"

#include <absl/types/span.h>

#include <mutex>

namespace alcove::saturation {

/// The roots for successors that get atoms from their predecessor, through an inverse role. They are made as
/// the threads ask for them, and take the index's spare roots.
class Extensions {
public:
    struct Extension {
        Root plain;
        /// The root that it was first made from, which has some of its atoms.
        Root previous;
        std::vector<Atom> atoms; ///< Sorted.
    };

    explicit Extensions(const Index& index);

    /// Null for a root of the index.
    [[nodiscard]] const Extension* find(Root root) const {
        return root - first_ < room_ ? start_ + (root - first_) : nullptr;
    }
    /// A root with these atoms too, or `kNone` if there is no room for it.
    Root extend(Root root, std::vector<Atom> atoms);

private:
    Root first_;
    std::size_t room_;
    std::mutex mutex_;
    /// It never moves, so threads read it from `start_` without the lock.
    std::vector<Extension> all_;
    const Extension* start_ = nullptr;
    absl::flat_hash_map<std::pair<Root, absl::Span<const Atom>>, Root> known_;
};

} // namespace alcove::saturation
