#pragma once

// What the window and alcove-layout send each other over a socket. Both come from one build, so the records
// travel as they lie in memory. This header needs neither Qt nor the reasoner.

#include <cerrno>
#include <cstdint>
#include <vector>

#include <sys/socket.h>

namespace alcove::graphviz {

/// In points, with y growing downwards.
struct Point {
    double x = 0;
    double y = 0;
};

struct Request {
    struct Settings {
        double nodeGap = 0;
        double layerGap = 0;
        std::uint32_t runsRight = 0;
        std::uint32_t keepsOrder = 0;
        std::uint64_t joinsSides = 0;
    };
    struct Node {
        Point size;
        std::uint64_t isRound = 0;
    };
    struct Edge {
        Point labelSize;
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        std::uint32_t ranks = 0;
        std::int32_t weight = 1;
    };

    Settings settings;
    std::vector<Node> nodes;
    std::vector<Edge> edges;

    bool transferBy(auto each) { return each(settings) && each(nodes) && each(edges); }
};

struct Reply {
    struct Node {
        Point centre;
        std::int64_t layer = 0;
    };
    struct Edge {
        Point labelCentre;
        std::uint32_t hasLabel = 0;
        /// Where its control points end in `curves`: the start, then three for each cubic piece.
        std::uint32_t curveEnd = 0;
    };

    Point size;
    std::vector<Node> nodes;
    std::vector<Edge> edges;
    std::vector<Point> curves;

    bool transferBy(auto each) { return each(size) && each(nodes) && each(edges) && each(curves); }
};

enum class Transfer : std::uint8_t { Send, Receive };

inline bool transferBytes(int socket, Transfer direction, void* bytes, std::size_t size) {
    for (auto* next = static_cast<char*>(bytes); size > 0;) {
        const ssize_t done = direction == Transfer::Send ? send(socket, next, size, MSG_NOSIGNAL)
                                                         : recv(socket, next, size, 0);
        if (done == 0 || (done < 0 && errno != EINTR))
            return false;
        if (done > 0) {
            next += done;
            size -= static_cast<std::size_t>(done);
        }
    }
    return true;
}

/// Sends or receives a `Request` or a `Reply`. False if the other side has gone.
template <typename Message>
bool transfer(int socket, Transfer direction, Message& message) {
    return message.transferBy([&]<typename Part>(Part& part) {
        if constexpr (requires { part.data(); }) {
            auto count = static_cast<std::uint32_t>(part.size());
            if (!transferBytes(socket, direction, &count, sizeof count))
                return false;
            part.resize(count);
            return transferBytes(socket, direction, part.data(), count * sizeof(typename Part::value_type));
        } else {
            return transferBytes(socket, direction, &part, sizeof part);
        }
    });
}

} // namespace alcove::graphviz
