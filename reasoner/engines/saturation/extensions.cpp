// Contexts for conjunctions, as consequence-based reasoning in Horn logics with inverse roles needs them.
//
// What a predecessor tells its successor holds of that successor only, while the filler's context is shared
// by all links into it. So the link moves to a root for the filler together with those atoms. There can be
// exponentially many such roots, so their number is bounded.

#include "reasoner/engines/saturation/extensions.h"

#include "reasoner/base/statistics.h"

namespace alcove::saturation {

Extensions::Extensions(const Index& index) : first_(index.firstSpareRoot), room_(index.spareRootCount) {
    all_.reserve(room_);
    start_ = all_.data();
}

Root Extensions::extend(Root root, std::vector<Atom> atoms) {
    const Extension* earlier = find(root);
    if (earlier != nullptr)
        atoms.insert(atoms.end(), earlier->atoms.begin(), earlier->atoms.end());
    std::ranges::sort(atoms);
    atoms.erase(std::unique(atoms.begin(), atoms.end()), atoms.end());
    const Root plain = earlier != nullptr ? earlier->plain : root;

    const std::lock_guard lock(mutex_);
    if (const auto found = known_.find(std::pair(plain, absl::MakeConstSpan(atoms))); found != known_.end())
        return found->second;
    if (all_.size() == room_)
        return kNone;
    const auto made = static_cast<Root>(first_ + all_.size());
    statistics::count(statistics::Counter::ExtendedRoots);
    all_.push_back({plain, root, std::move(atoms)});
    known_.emplace(std::pair(plain, absl::MakeConstSpan(all_.back().atoms)), made);
    return made;
}

} // namespace alcove::saturation
