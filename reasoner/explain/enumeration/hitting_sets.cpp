// Minimal hitting sets of sets that are all known, by depth-first search with iterative deepening. The
// hitting-set tree, which finds its sets as it goes, is in hitting_set_tree.cpp.
//
// The search picks a set that is not hit yet and tries each of its members, with the later ones barred so
// that no result comes twice. A hitting set is minimal if each member has a critical set, one that it alone
// hits. So the search turns back as soon as a member has none, or the sets that are left cannot be hit within
// the size. Unlike the tree, it keeps only one path and compares with no earlier result.

#include "reasoner/explain/enumeration/hitting_sets.h"

#include "reasoner/base/assertion.h"

#include <algorithm>
#include <utility>

namespace alcove {

HittingSets::HittingSets(std::vector<Subset> sets, Budget& budget, std::size_t smallest)
    : sets_(std::move(sets)), budget_(budget), size_(smallest), nextSize_(smallest), hits_(sets_.size()),
      hitters_(sets_.size()) {
    std::ranges::stable_sort(sets_, {}, &Subset::size);
    for (std::uint32_t set = 0; set < sets_.size(); ++set) {
        for (const std::uint32_t member : sets_[set]) {
            setsWith_.resize(std::max<std::size_t>(setsWith_.size(), member + 1));
            setsWith_[member].push_back(set);
        }
    }
    criticalSets_.resize(setsWith_.size());
    isBarred_.resize(setsWith_.size());
}

std::optional<Subset> HittingSets::next() {
    while (true) {
        budget_.check();
        if (choices_.empty()) {
            if (!nextSize_)
                return std::nullopt;
            size_ = *nextSize_;
            nextSize_.reset();
        } else {
            Choice& choice = choices_.back();
            if (choice.tried > 0)
                putBack(choice.options[choice.tried - 1]);
            if (choice.tried == choice.options.size()) {
                choices_.pop_back();
                continue;
            }
            take(choice.options[choice.tried++]);
        }
        if (examine()) {
            ALCOVE_ASSERT(redundant_ == 0 && std::ranges::count(hits_, 0U) == 0);
            Subset result = taken_;
            std::ranges::sort(result);
            return result;
        }
    }
}

void HittingSets::take(std::uint32_t member) {
    taken_.push_back(member);
    for (const std::uint32_t set : setsWith_[member]) {
        if (hits_[set] == 0)
            ++criticalSets_[member];
        else if (hits_[set] == 1 && --criticalSets_[hitters_[set]] == 0)
            ++redundant_;
        ++hits_[set];
        hitters_[set] ^= member;
    }
}

void HittingSets::putBack(std::uint32_t member) {
    taken_.pop_back();
    isBarred_[member] = false;
    for (const std::uint32_t set : setsWith_[member]) {
        --hits_[set];
        hitters_[set] ^= member;
        if (hits_[set] == 0)
            --criticalSets_[member];
        else if (hits_[set] == 1 && criticalSets_[hitters_[set]]++ == 0)
            --redundant_;
    }
}

// Sets without a common member need one each.
std::size_t HittingSets::fewestNeeded() const {
    std::size_t needed = 0;
    std::vector<bool> isCounted(setsWith_.size());
    for (std::size_t set = 0; set < sets_.size(); ++set) {
        if (hits_[set] > 0 ||
            std::ranges::any_of(sets_[set], [&](std::uint32_t member) { return isCounted[member]; }))
            continue;
        ++needed;
        for (const std::uint32_t member : sets_[set])
            isCounted[member] = !isBarred_[member];
    }
    return needed;
}

bool HittingSets::examine() {
    if (redundant_ > 0)
        return false;
    const auto isBarred = [&](std::uint32_t member) { return static_cast<bool>(isBarred_[member]); };
    const Subset* narrowest = nullptr;
    std::size_t fewestOptions = SIZE_MAX;
    for (std::size_t set = 0; set < sets_.size(); ++set) {
        if (hits_[set] > 0)
            continue;
        const std::size_t options = sets_[set].size() - std::ranges::count_if(sets_[set], isBarred);
        if (options == 0)
            return false;
        if (options < fewestOptions) {
            fewestOptions = options;
            narrowest = &sets_[set];
        }
    }
    if (size_ != kAnySize) {
        if (const std::size_t needed = taken_.size() + fewestNeeded(); needed > size_) {
            nextSize_ = std::min(nextSize_.value_or(needed), needed);
            return false;
        }
    }
    if (narrowest == nullptr)
        return size_ == kAnySize || taken_.size() == size_;
    Subset options = *narrowest;
    std::erase_if(options, isBarred);
    for (const std::uint32_t member : options)
        isBarred_[member] = true;
    choices_.push_back({std::move(options)});
    return false;
}

} // namespace alcove
