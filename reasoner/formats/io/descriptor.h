#pragma once

#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

#include <poll.h>
#include <unistd.h>

namespace alcove::formats {

/// An open file, or a negative number. Closing it leaves errno alone.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor() {
        const int reason = errno;
        if (isOpen())
            close(number_);
        errno = reason;
    }

    [[nodiscard]] int get() const { return number_; }
    [[nodiscard]] bool isOpen() const { return number_ >= 0; }

    /// Waits for one of poll's events, but only so long that the caller still looks at its budget in time.
    /// Without an open file it only waits.
    bool awaitBriefly(short events) const {
        constexpr int kMilliseconds = 20;
        pollfd request{number_, events, 0};
        return poll(&request, 1, kMilliseconds) > 0;
    }

private:
    int number_;
};

inline std::string lastSystemError() {
    return std::generic_category().message(errno);
}

} // namespace alcove::formats
