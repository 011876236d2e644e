// Finished contexts, and incremental reasoning by deleting and deriving again.
//
// After an edit, each context that holds an atom whose rules have changed is retracted whole, with all
// contexts that used it. That retracts more than it must, but a record of the premises of each conclusion
// would be paid for in every run, edited or not.

#include "reasoner/engines/saturation/conclusions.h"

#include "reasoner/base/statistics.h"

#include <numeric>

namespace alcove::saturation {

void Conclusions::publish(Root root, const Lists& lists, Conclusion::Traits traits) {
    std::array<std::uint32_t, kPartCount> ends{};
    for (std::uint32_t end = 0, at = 0; at < kPartCount; ++at)
        ends[at] = end += static_cast<std::uint32_t>(lists[at].size());
    auto words = std::make_unique_for_overwrite<std::uint32_t[]>(ends.back());
    for (std::size_t at = 0; at < kPartCount; ++at)
        std::ranges::copy(lists[at], words.get() + ends[at] - lists[at].size());

    Conclusion& conclusion = byRoot_[root];
    const std::atomic_ref state(conclusion.state_);
    if (auto missing = Conclusion::State::Missing;
        !state.compare_exchange_strong(missing, Conclusion::State::Claimed, std::memory_order_relaxed))
        return;
    conclusion.traits = traits;
    conclusion.ends_ = ends;
    conclusion.words_ = std::move(words);
    state.store(Conclusion::State::Ready, std::memory_order_release);
}

bool Conclusions::retract(const Touched& touched, std::size_t atomCount) {
    constexpr std::uint8_t kAlone = 1;
    constexpr std::uint8_t kInPair = 2;
    std::vector<std::uint8_t> marks(atomCount);
    absl::flat_hash_map<Atom, std::vector<Atom>> partners;
    for (const Atom atom : touched.atoms)
        marks[atom] |= kAlone;
    for (const auto& [first, second] : touched.pairs) {
        marks[first] |= kInPair;
        partners[first].push_back(second);
    }
    const auto isConcerned = [&](std::span<const Atom> atoms) {
        const auto has = [&](Atom atom) { return std::ranges::find(atoms, atom) != atoms.end(); };
        return std::ranges::any_of(atoms, [&](Atom atom) {
            return marks[atom] != 0 &&
                   ((marks[atom] & kAlone) != 0 || std::ranges::any_of(partners[atom], has));
        });
    };
    std::vector<Root> retracted;
    for (Root root = 0; root < byRoot_.size(); ++root)
        if (const Conclusion& conclusion = byRoot_[root];
            touched.picks ? conclusion.traits.unsettled || conclusion.traits.picked
                          : isConcerned(conclusion[Part::Atoms]))
            retracted.push_back(root);
    addUsers(retracted);

    // Individuals share consequences without a link, so they stand and fall together.
    const bool endsNonEmpty = touched.individuals || std::ranges::any_of(retracted, [&](Root root) {
                                  return byRoot_[root].traits.nonEmpty;
                              });
    if (endsNonEmpty) {
        for (Root root = 0; root < byRoot_.size(); ++root)
            if (byRoot_[root].traits.nonEmpty || byRoot_[root].traits.special)
                retracted.push_back(root);
        addUsers(retracted);
        equalRoots.clear();
    }
    for (const Root root : retracted) {
        // The list may hold a root twice.
        statistics::count(statistics::Counter::Retractions,
                          byRoot_[root].state_ == Conclusion::State::Ready ? 1 : 0);
        byRoot_[root] = {};
    }
    return endsNonEmpty;
}

void Conclusions::addUsers(std::vector<Root>& roots) const {
    if (roots.empty())
        return;
    std::vector<std::uint32_t> ends(byRoot_.size() + 1);
    for (const Conclusion& conclusion : byRoot_)
        for (const Root used : conclusion[Part::Uses])
            ++ends[used];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<Root> users(ends.back());
    for (Root root = 0; root < byRoot_.size(); ++root)
        for (const Root used : byRoot_[root][Part::Uses])
            users[--ends[used]] = root;

    std::vector<bool> seen(byRoot_.size());
    for (const Root root : roots)
        seen[root] = true;
    for (std::size_t next = 0; next < roots.size(); ++next) {
        for (std::uint32_t at = ends[roots[next]]; at < ends[roots[next] + 1]; ++at) {
            if (!seen[users[at]])
                roots.push_back(users[at]);
            seen[users[at]] = true;
        }
    }
}

} // namespace alcove::saturation
