#include "reasoner/datatypes/value_set.h"

namespace alcove::data {

ValueId ValueTable::idOf(Value value) {
    const auto [found, isNew] = ids_.try_emplace(value.key(), static_cast<ValueId>(values_.size()));
    if (isNew)
        values_.push_back(std::move(value));
    return found->second;
}

ValueSet::ValueSet(std::vector<ValueId> values) : exceptions_(std::move(values)) {
    std::ranges::sort(exceptions_);
    exceptions_.erase(std::unique(exceptions_.begin(), exceptions_.end()), exceptions_.end());
}

bool ValueSet::contains(ValueId id, const ValueTable& table) const {
    return regionContains(table[id]) != std::ranges::binary_search(exceptions_, id);
}

bool ValueSet::touches(Space space, const ValueTable& table) const {
    return (region_ && region_->touches(space)) ||
           std::ranges::any_of(exceptions_, [&](ValueId id) { return table[id].space == space; });
}

std::uint32_t ValueSet::count(std::uint32_t limit, const ValueTable& table, Budget& budget) const {
    const auto removed = static_cast<std::uint64_t>(
        std::ranges::count_if(exceptions_, [&](ValueId id) { return regionContains(table[id]); }));
    const std::uint64_t added = exceptions_.size() - removed;
    const std::uint64_t inRegion =
        region_ && added < limit ? region_->count(limit + removed, budget) - removed : 0;
    return static_cast<std::uint32_t>(std::min<std::uint64_t>(inRegion + added, limit));
}

std::vector<ValueId> ValueSet::list(ValueTable& table, Budget& budget) const {
    if (!region_)
        return exceptions_;
    std::vector<ValueId> inRegion;
    for (Value& value : region_->list(budget))
        inRegion.push_back(table.idOf(std::move(value)));
    std::ranges::sort(inRegion);
    std::vector<ValueId> members;
    std::ranges::set_symmetric_difference(inRegion, exceptions_, std::back_inserter(members));
    return members;
}

ValueSet ValueSet::combinedWith(Operation operation, const ValueSet& other, const ValueTable& table) const {
    ValueSet result;
    if (region_ && other.region_)
        result = ValueSet(combine(operation, *region_, *other.region_));
    else if (apply(operation, region_ != nullptr, other.region_ != nullptr))
        result.region_ = region_ ? region_ : other.region_;
    std::ranges::set_union(exceptions_, other.exceptions_, std::back_inserter(result.exceptions_));
    std::erase_if(result.exceptions_, [&](ValueId id) {
        return apply(operation, contains(id, table), other.contains(id, table)) ==
               result.regionContains(table[id]);
    });
    return result;
}

} // namespace alcove::data
