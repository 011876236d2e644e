#pragma once

namespace alcove::formats {

/// While one lives, a signal that would end the process waits, whichever thread it reaches. Signals that the
/// program handles or ignores itself are left alone.
class SignalDelay {
public:
    SignalDelay();
    ~SignalDelay();
    SignalDelay(const SignalDelay&) = delete;
    SignalDelay& operator=(const SignalDelay&) = delete;
};

/// While one lives, this thread's write to a pipe without a reader fails, and does not end the process.
class BrokenPipeGuard {
public:
    BrokenPipeGuard();
    ~BrokenPipeGuard();
    BrokenPipeGuard(const BrokenPipeGuard&) = delete;
    BrokenPipeGuard& operator=(const BrokenPipeGuard&) = delete;

private:
    bool wasBlocked_;
};

} // namespace alcove::formats
