#include "reasoner/formats/io/signal_delay.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <mutex>

#include <unistd.h>

namespace alcove::formats {
namespace {

constexpr std::array kEndingSignals{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};

std::mutex delayMutex;
int delayCount = 0;
std::atomic<int> delayedSignal = 0;

void noteSignal(int number) {
    delayedSignal = number;
}

void exchangeHandlers(void (*from)(int), void (*to)(int)) {
    for (const int number : kEndingSignals) {
        struct sigaction action {};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != from)
            continue;
        action.sa_handler = to;
        action.sa_flags = SA_RESTART;
        sigaction(number, &action, nullptr);
    }
}

sigset_t brokenPipeSignal() {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, SIGPIPE);
    return set;
}

} // namespace

SignalDelay::SignalDelay() {
    const std::lock_guard lock(delayMutex);
    if (delayCount++ == 0)
        exchangeHandlers(SIG_DFL, noteSignal);
}

SignalDelay::~SignalDelay() {
    const std::lock_guard lock(delayMutex);
    if (--delayCount > 0)
        return;
    const int reason = errno;
    exchangeHandlers(noteSignal, SIG_DFL);
    if (const int number = delayedSignal.exchange(0))
        kill(getpid(), number);
    errno = reason;
}

BrokenPipeGuard::BrokenPipeGuard() {
    const sigset_t set = brokenPipeSignal();
    sigset_t before;
    pthread_sigmask(SIG_BLOCK, &set, &before);
    wasBlocked_ = sigismember(&before, SIGPIPE) == 1;
}

BrokenPipeGuard::~BrokenPipeGuard() {
    if (wasBlocked_)
        return;
    const int reason = errno;
    const sigset_t set = brokenPipeSignal();
    const timespec atOnce{};
    sigtimedwait(&set, nullptr, &atOnce);
    pthread_sigmask(SIG_UNBLOCK, &set, nullptr);
    errno = reason;
}

} // namespace alcove::formats
