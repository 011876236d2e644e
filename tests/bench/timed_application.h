#pragma once

#include <QApplication>

#include <ctime>

namespace alcove {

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

    bool notify(QObject* receiver, QEvent* event) override {
        const double start = threadMilliseconds();
        const bool handled = QApplication::notify(receiver, event);
        longestEvent = std::max(longestEvent, threadMilliseconds() - start);
        return handled;
    }
};

} // namespace alcove
