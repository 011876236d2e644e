#pragma once

#include "reasoner/base/budget.h"

#include <atomic>

namespace alcove {

/// How many threads one piece of reasoning uses, in the whole process. With 0, the default, it takes all
/// cores for large work and one for the rest. No result depends on it.
void setThreadCount(unsigned count);
unsigned threadsFor(bool largeWork);

/// Calls `work` on this thread as worker 0 and on further threads, each with a budget of its own.
/// The first exception stops the others, and is thrown here once they have all ended.
/// Where the system has no thread to give, only worker 0 runs.
void runTogether(unsigned threads, Budget& budget, const std::function<void(unsigned worker, Budget&)>& work);

/// Runs `prepare` for the numbers below a count, on several threads at once, and what it returns one at a
/// time and in rising order. Exceptions are as for `runTogether`.
void runInOrder(std::size_t count, Budget& budget,
                const std::function<std::function<void(Budget&)>(std::size_t item, Budget&)>& prepare);

/// Hands out the numbers below a count in rising order, a few at a time, to the threads that ask.
class WorkQueue {
public:
    WorkQueue(std::size_t count, std::size_t batchSize) : count_(count), batchSize_(batchSize) {}

    template <typename Visit>
    void takeAll(Visit visit) {
        while (takeBatch(visit)) {
        }
    }
    /// False if nothing was left.
    template <typename Visit>
    bool takeBatch(Visit&& visit) {
        const std::size_t first = next_.fetch_add(batchSize_, std::memory_order_relaxed);
        for (std::size_t item = first; item < std::min(first + batchSize_, count_); ++item)
            visit(item);
        return first < count_;
    }
    [[nodiscard]] std::size_t taken() const {
        return std::min(next_.load(std::memory_order_relaxed), count_);
    }

private:
    std::size_t count_;
    std::size_t batchSize_;
    std::atomic<std::size_t> next_ = 0;
};

} // namespace alcove
