#pragma once

#include <QApplication>

#include <chrono>
#include <ctime>

namespace alcove {

inline double milliseconds() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

/// The processor time of this thread, which other programs on the machine hardly change.
inline double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

/// Times each event that the application delivers.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    double longestEvent = 0;
    double mostProcessorTime = 0; ///< Of one event.

    bool notify(QObject* receiver, QEvent* event) override {
        const double start = milliseconds();
        const double processorStart = threadMilliseconds();
        const bool handled = QApplication::notify(receiver, event);
        longestEvent = std::max(longestEvent, milliseconds() - start);
        mostProcessorTime = std::max(mostProcessorTime, threadMilliseconds() - processorStart);
        return handled;
    }
};

} // namespace alcove
