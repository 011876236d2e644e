#include "reasoner/base/statistics.h"

#include <atomic>
#include <cstddef>

namespace alcove::statistics {
namespace {

std::array<std::atomic<std::uint64_t>, kCounters.size()> totals;

} // namespace

void addToTotal(Counter counter, std::uint64_t amount) noexcept {
    totals[static_cast<std::size_t>(counter)].fetch_add(amount, std::memory_order_relaxed);
}

std::uint64_t totalOf(Counter counter) {
    return totals[static_cast<std::size_t>(counter)].load(std::memory_order_relaxed);
}

} // namespace alcove::statistics
