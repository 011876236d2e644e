#include "reasoner/base/budget.h"

#include "reasoner/base/machine_memory.h"

#include <fstream>

#include <unistd.h>

namespace alcove {
namespace {

/// One step between polls may pass over all of a large input, which takes a few milliseconds.
constexpr unsigned kPollsPerCheck = 32;
constexpr std::chrono::milliseconds kMemoryCheckInterval{20};
constexpr std::chrono::milliseconds kReportInterval{50};

std::size_t bytesOfPages(std::size_t pages) {
    return pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t residentMemory() {
    std::size_t total = 0;
    std::size_t resident = 0;
    std::ifstream("/proc/self/statm") >> total >> resident;
    return bytesOfPages(resident);
}

} // namespace

void Budget::check() {
    pollsUntilCheck_ = 1; // An ended budget throws at every poll.
    if (stop.stop_requested())
        throw Interrupted({kStopped});
    if (isMemoryShort())
        throw Interrupted({kOutOfMemory});
    if (deadline || memoryLimit != 0) {
        const Clock::time_point now = Clock::now();
        if (deadline && now >= *deadline)
            throw Interrupted({kTimeLimit});
        if (memoryLimit != 0 && now >= nextMemoryCheck_) {
            if (residentMemory() > memoryLimit)
                throw Interrupted({kMemoryLimit, {memoryLimit >> 20U}});
            nextMemoryCheck_ = now + kMemoryCheckInterval;
        }
    }
    pollsUntilCheck_ = kPollsPerCheck;
}

void Budget::report(const Progress& progress) {
    if (!onProgress)
        return;
    if (const Clock::time_point now = Clock::now(); now >= nextReport_) {
        nextReport_ = now + kReportInterval;
        onProgress(progress);
    }
}

std::size_t defaultMemoryLimit() {
    const std::size_t machine = bytesOfPages(static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)));
    return std::min(machine, controlGroupMemoryLimit().value_or(machine)) / 2;
}

} // namespace alcove
