#include "reasoner/base/parallel.h"

#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include <sched.h>

namespace alcove {
namespace {

std::atomic<unsigned> chosenThreadCount = 0;

unsigned usableCores() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? static_cast<unsigned>(CPU_COUNT(&cores)) : 1;
}

} // namespace

void setThreadCount(unsigned count) {
    chosenThreadCount = count;
}

unsigned threadsFor(bool largeWork) {
    const unsigned chosen = chosenThreadCount;
    return chosen != 0 ? chosen : largeWork ? usableCores() : 1;
}

void runTogether(unsigned threads, Budget& budget, const std::function<void(unsigned, Budget&)>& work) {
    if (threads <= 1)
        return work(0, budget);
    std::stop_source stop;
    const std::stop_callback passOn(budget.stop, [&] { stop.request_stop(); });
    std::mutex mutex;
    std::exception_ptr firstFailure;
    const auto guarded = [&](unsigned worker) {
        try {
            Budget own = budget;
            own.stop = stop.get_token();
            if (worker != 0)
                own.onProgress = nullptr;
            work(worker, own);
        } catch (...) {
            if (const std::lock_guard lock(mutex); !firstFailure)
                firstFailure = std::current_exception();
            stop.request_stop();
        }
    };
    {
        std::vector<std::jthread> helpers;
        try {
            for (unsigned worker = 1; worker < threads; ++worker)
                helpers.emplace_back(guarded, worker);
        } catch (const std::system_error&) {
            // Those that have started share the work.
        }
        guarded(0);
    }
    if (firstFailure)
        std::rethrow_exception(firstFailure);
}

// No thread waits for its turn: it leaves its step to the one that finishes the step before.
void runInOrder(std::size_t count, Budget& budget,
                const std::function<std::function<void(Budget&)>(std::size_t, Budget&)>& prepare) {
    std::vector<std::function<void(Budget&)>> steps(count);
    std::size_t turn = 0;
    std::mutex mutex;
    WorkQueue queue(count, 1);
    const auto threads = static_cast<unsigned>(std::min<std::size_t>(threadsFor(true), count));
    runTogether(threads, budget, [&](unsigned, Budget& own) {
        queue.takeAll([&](std::size_t item) {
            own.check();
            std::function<void(Budget&)> step = prepare(item, own);
            std::unique_lock lock(mutex);
            steps[item] = std::move(step);
            for (; item == turn && turn < count && steps[turn]; item = ++turn) {
                lock.unlock();
                std::exchange(steps[item], nullptr)(own);
                lock.lock();
            }
        });
    });
}

} // namespace alcove
