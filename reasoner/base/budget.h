#pragma once

#include "reasoner/base/message.h"

#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <optional>
#include <stop_token>

namespace alcove {

inline constexpr MessageType kStopped = messageType("stopped", "the work was stopped");
inline constexpr MessageType kTimeLimit = messageType("time-limit", "the time limit was reached");
inline constexpr MessageType kMemoryLimit =
    messageType("memory-limit", "the memory limit of %1 MB was reached");
inline constexpr MessageType kOutOfMemory = messageType("out-of-memory", "the machine ran out of memory");

/// Ends work that cannot reach a sure result. The services turn it into "unknown".
struct Interrupted : std::exception {
    explicit Interrupted(Message why) : reason(std::move(why)) {}
    [[nodiscard]] const char* what() const noexcept override { return reason.type.code; }

    Message reason;
};

struct Progress {
    MessageType activity;
    std::size_t done = 0;
    std::size_t total = 0; ///< 0 where it is not known.
};

/// What a piece of work may spend, and where it reports. A thread uses its own copy.
class Budget {
public:
    using Clock = std::chrono::steady_clock;

    std::stop_token stop;
    std::optional<Clock::time_point> deadline;
    /// Of the whole process, in bytes; 0 for none.
    std::size_t memoryLimit = 0;
    std::function<void(const Progress&)> onProgress;

    /// Cheap enough for inner loops. Throws `Interrupted` soon after the budget ends.
    void poll() {
        if (--pollsUntilCheck_ == 0)
            check();
    }
    /// Throws `Interrupted` if the budget has ended.
    void check();
    /// Passes the progress on, at most 20 times a second.
    void report(const Progress& progress);

private:
    unsigned pollsUntilCheck_ = 1;
    Clock::time_point nextMemoryCheck_;
    Clock::time_point nextReport_;
};

/// Half of the machine's memory, or of what the process's control group may use if that is less.
std::size_t defaultMemoryLimit();

} // namespace alcove
