#include "tests/support/loopback_server.h"

#include "reasoner/formats/io/descriptor.h"

#include <array>
#include <cstdlib>
#include <stdexcept>

#include <netinet/in.h>
#include <sys/socket.h>

namespace alcove::testing {

LoopbackServer::LoopbackServer() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
    sockaddr_in place{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof place;
    auto* const general = reinterpret_cast<sockaddr*>(&place);
    if (bind(socket_, general, size) != 0 || listen(socket_, 16) != 0 ||
        getsockname(socket_, general, &size) != 0)
        throw std::runtime_error("no server can be started on loopback");
    port_ = ntohs(place.sin_port);
    for (const char* name : {"http_proxy", "https_proxy", "HTTPS_PROXY", "all_proxy", "ALL_PROXY"}) {
        if (const char* value = std::getenv(name))
            proxies_[name] = value;
        unsetenv(name);
    }
    thread_ = std::jthread([this](const std::stop_token& stop) { listenUntil(stop); });
}

LoopbackServer::~LoopbackServer() {
    thread_ = {};
    for (const auto& [name, value] : proxies_)
        setenv(name.c_str(), value.c_str(), 1);
}

std::string LoopbackServer::address(const std::string& path) const {
    return "http://127.0.0.1:" + std::to_string(port_) + path;
}

void LoopbackServer::reply(const std::string& path, const std::string& bytes) {
    const std::lock_guard lock(mutex_);
    replies_[path] = bytes;
}

void LoopbackServer::serve(const std::string& path, const std::string& body, const std::string& headers) {
    reply(path, "HTTP/1.1 200 OK\r\nConnection: close\r\n" + headers + "\r\n" + body);
}

void LoopbackServer::redirect(const std::string& path, const std::string& target) {
    reply(path, "HTTP/1.1 303 See Other\r\nConnection: close\r\nLocation: " + target + "\r\n\r\n");
}

void LoopbackServer::stall(const std::string& path) {
    reply(path, {});
}

std::vector<std::string> LoopbackServer::requests() const {
    const std::lock_guard lock(mutex_);
    return requests_;
}

void LoopbackServer::listenUntil(const std::stop_token& stop) {
    const formats::Descriptor listener(socket_);
    std::vector<formats::Descriptor> stalled;
    while (!stop.stop_requested()) {
        if (!listener.awaitBriefly(POLLIN))
            continue;
        formats::Descriptor client(accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC));
        std::string request;
        std::array<char, 4096> buffer{};
        for (ssize_t count = 1; count > 0 && request.find("\r\n\r\n") == std::string::npos;) {
            count = recv(client.get(), buffer.data(), buffer.size(), 0);
            request.append(buffer.data(), std::max<ssize_t>(count, 0));
        }
        const std::size_t start = request.find(' ') + 1;
        std::unique_lock lock(mutex_);
        requests_.push_back(request);
        const auto found = replies_.find(request.substr(start, request.find(' ', start) - start));
        const std::string bytes =
            found == replies_.end() ? "HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n" : found->second;
        lock.unlock();
        if (bytes.empty())
            stalled.push_back(std::move(client));
        else
            send(client.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
    }
}

} // namespace alcove::testing
