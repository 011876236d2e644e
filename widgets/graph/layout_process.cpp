#include "widgets/graph/layout_process.h"

#include <QCoreApplication>
#include <QFile>

#include <array>
#include <csignal>
#include <memory>
#include <mutex>

#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

namespace alcove {
namespace {

constexpr MessageType kLayoutFailed = messageType("layout-failed", "Graphviz could not lay out the diagram");
constexpr MessageType kNoLayoutProgram =
    messageType("no-layout-program", "the diagram needs the program %1, which could not be started");

constexpr int kMillisecondsBetweenChecks = 10;
/// Graphviz leaks a little with each node and edge, so a process is retired after this many.
constexpr std::size_t kMostPartsForOneProcess = 50'000;

class LayoutProcess {
public:
    LayoutProcess() {
        QByteArray program =
            QFile::encodeName(QCoreApplication::applicationDirPath() + "/../libexec/alcove/alcove-layout");
        std::array<int, 2> ends{};
        if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
            throw Interrupted({kNoLayoutProgram, {program.toStdString()}});
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
        const std::array<char*, 2> arguments{program.data(), nullptr};
        const int failure = posix_spawn(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        close(ends[1]);
        socket_ = ends[0];
        if (failure != 0) {
            close(socket_);
            throw Interrupted({kNoLayoutProgram, {program.toStdString()}});
        }
    }
    LayoutProcess(const LayoutProcess&) = delete;
    LayoutProcess& operator=(const LayoutProcess&) = delete;
    ~LayoutProcess() {
        close(socket_);
        kill(id_, SIGKILL);
        while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }

    /// Of one that is idle: the socket can then be read only if the process has ended.
    [[nodiscard]] bool isFit() const { return partsLaidOut_ < kMostPartsForOneProcess && !waitForReply(0); }

    graphviz::Reply ask(graphviz::Request& request, Budget& budget) {
        partsLaidOut_ += request.nodes.size() + request.edges.size();
        graphviz::Reply reply;
        if (transfer(socket_, graphviz::Transfer::Send, request)) {
            while (!waitForReply(kMillisecondsBetweenChecks))
                budget.check();
            if (transfer(socket_, graphviz::Transfer::Receive, reply) &&
                reply.nodes.size() == request.nodes.size() && reply.edges.size() == request.edges.size())
                return reply;
        }
        throw Interrupted({kLayoutFailed});
    }

private:
    [[nodiscard]] bool waitForReply(int milliseconds) const {
        pollfd waited{socket_, POLLIN, 0};
        return poll(&waited, 1, milliseconds) > 0;
    }

    pid_t id_ = 0;
    int socket_ = -1;
    std::size_t partsLaidOut_ = 0;
};

/// Starting a process takes longer than most layouts, so one waits for the next request.
std::unique_ptr<LayoutProcess> exchangeIdleProcess(std::unique_ptr<LayoutProcess> process) {
    struct Idle {
        std::mutex mutex;
        std::unique_ptr<LayoutProcess> process;
    };
    static auto* const idle = new Idle; // Outlives the threads that outlive main().
    const std::lock_guard lock(idle->mutex);
    return std::exchange(idle->process, std::move(process));
}

} // namespace

graphviz::Reply askLayoutProcess(graphviz::Request request, Budget& budget) {
    budget.check();
    std::unique_ptr<LayoutProcess> process = exchangeIdleProcess(nullptr);
    if (!process || !process->isFit())
        process = std::make_unique<LayoutProcess>();
    graphviz::Reply reply = process->ask(request, budget);
    exchangeIdleProcess(std::move(process));
    return reply;
}

} // namespace alcove
