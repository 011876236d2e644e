#pragma once

#include <map>
#include <mutex>
#include <string>
#include <thread>
#include <vector>

namespace alcove::testing {

/// An HTTP server on 127.0.0.1. While it lives, this process and its children use no proxy.
class LoopbackServer {
public:
    LoopbackServer();
    ~LoopbackServer();

    [[nodiscard]] std::string address(const std::string& path) const;
    // Any path that is not set up gets status 404.
    void serve(const std::string& path, const std::string& body, const std::string& headers = {});
    void redirect(const std::string& path, const std::string& target);
    /// Takes the request, and never answers.
    void stall(const std::string& path);
    /// Sends these bytes as they are, and closes the connection.
    void reply(const std::string& path, const std::string& bytes);

    /// Each with its headers.
    [[nodiscard]] std::vector<std::string> requests() const;

private:
    void listenUntil(const std::stop_token& stop);

    int socket_;
    int port_ = 0;
    std::map<std::string, std::string> proxies_;
    mutable std::mutex mutex_;
    std::map<std::string, std::string> replies_;
    std::vector<std::string> requests_;
    std::jthread thread_;
};

} // namespace alcove::testing
