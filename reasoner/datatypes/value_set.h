#pragma once

#include "reasoner/datatypes/region.h"

#include <absl/container/flat_hash_map.h>

#include <deque>
#include <memory>

namespace alcove::data {

using ValueId = std::uint32_t;

/// Numbers the values that have come up.
class ValueTable {
public:
    ValueId idOf(Value value);
    const Value& operator[](ValueId id) const { return values_[id]; }

private:
    std::deque<Value> values_;
    absl::flat_hash_map<std::string, ValueId> ids_;
};

/// A region, but for finitely many values. Literals thus never enter intervals or automata.
class ValueSet {
public:
    ValueSet() = default;
    explicit ValueSet(Region region) : region_(std::make_shared<const Region>(std::move(region))) {}
    explicit ValueSet(std::vector<ValueId> values);

    [[nodiscard]] bool contains(ValueId id, const ValueTable& table) const;
    [[nodiscard]] bool touches(Space space, const ValueTable& table) const;
    /// The number of values, or `limit` if there are more.
    [[nodiscard]] std::uint32_t count(std::uint32_t limit, const ValueTable& table, Budget& budget) const;
    /// The set must be finite.
    [[nodiscard]] std::vector<ValueId> list(ValueTable& table, Budget& budget) const;

    [[nodiscard]] ValueSet combinedWith(Operation operation, const ValueSet& other,
                                        const ValueTable& table) const;

private:
    [[nodiscard]] bool regionContains(const Value& value) const {
        return region_ && region_->contains(value);
    }

    std::shared_ptr<const Region> region_; ///< Null for an empty one.
    /// The members outside the region and the non-members inside it, in ascending order.
    std::vector<ValueId> exceptions_;
};

} // namespace alcove::data
