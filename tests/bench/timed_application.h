#pragma once

#include <QApplication>

#include <chrono>

namespace alcove {

inline double milliseconds() {
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

/// Times each event that the application delivers.
class TimedApplication : public QApplication {
public:
    using QApplication::QApplication;

    double longestEvent = 0;

    bool notify(QObject* receiver, QEvent* event) override {
        const double start = milliseconds();
        const bool handled = QApplication::notify(receiver, event);
        longestEvent = std::max(longestEvent, milliseconds() - start);
        return handled;
    }
};

} // namespace alcove
