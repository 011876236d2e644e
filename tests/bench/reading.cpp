// reading [CLASSES]: each reader's time and memory at ten times the size, as ratios.
// reading FILE -- PEER...: the time of `alcove-cli check FILE` as a share of the peer command's.
#include "reasoner/formats/load.h"
#include "reasoner/formats/save.h"

#include <QTemporaryDir>

#include <cstdio>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace alcove;

namespace {

struct Cost {
    double wallSeconds = 0;
    double cpuSeconds = 0;
    double megabytes = 0;
};

double secondsOf(timeval time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

/// Runs the work in a process of its own, so that its peak memory is its own too.
Cost costOf(const std::function<bool()>& work) {
    const auto start = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0)
        _exit(work() ? 0 : 1);
    int status = 1;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || status != 0) {
        std::fputs("a measured run failed\n", stderr);
        std::exit(1);
    }
    return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
            secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime),
            static_cast<double>(usage.ru_maxrss) / 1024};
}

Cost bestOfThree(const std::function<bool()>& work) {
    return std::min({costOf(work), costOf(work), costOf(work)},
                    [](const Cost& a, const Cost& b) { return a.cpuSeconds < b.cpuSeconds; });
}

/// Each class has a label, a parent and a part.
std::string terminology(Format format, int classes) {
    const QString pattern = format == Format::Krss
                                ? "(define-primitive-concept C%1 (and C%2 (some part C%3)))\n"
                                : "[Term]\nid: C:%1\nname: class %1\nis_a: C:%2\nrelationship: part C:%3\n\n";
    std::string text;
    for (int number = 1; number <= classes; ++number)
        text += pattern.arg(number).arg(number / 4).arg(number / 3).toStdString();
    if (!infoOf(format).writable)
        return text;
    Budget budget;
    return writeDocument(loadText({text, Format::Obo}, {}, budget), format, budget);
}

Cost costOfReading(Format format, int classes, const QTemporaryDir& folder) {
    const std::string path = folder.filePath("input").toStdString().append(infoOf(format).extension);
    costOf([&] { return !writeFileAtomically(path, terminology(format, classes)); });
    return bestOfThree([&] {
        Budget budget;
        const KnowledgeBase kb = loadFile(path, budget);
        return !hasErrors(kb.diagnostics) && !kb.axioms.empty();
    });
}

int compareSizes(int classes) {
    constexpr double kMostTime = 15;
    constexpr double kMostMemory = 12;
    const QTemporaryDir folder;
    bool linear = true;
    std::printf("%-22s %9s %9s %7s %7s\n", "", "CPU s", "MB", "time x", "memory x");
    for (const FormatInfo& info : kFormats) {
        const Cost small = costOfReading(info.format, classes, folder);
        const Cost large = costOfReading(info.format, 10 * classes, folder);
        const double time = large.cpuSeconds / small.cpuSeconds;
        const double memory = large.megabytes / small.megabytes;
        std::printf("%-22s %9.2f %9.0f %7.1f %7.1f\n", info.name.wording, large.cpuSeconds, large.megabytes,
                    time, memory);
        std::fflush(stdout);
        linear = linear && time <= kMostTime && memory <= kMostMemory;
    }
    return linear ? 0 : 1;
}

Cost costOfCommand(const char* const* command) {
    return costOf([&] {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        return execvp(command[0], const_cast<char* const*>(command)) == 0;
    });
}

int compareWithPeer(const char* file, const char* const* peerCommand) {
    constexpr double kMostShare = 0.2;
    const std::array<const char*, 4> check{ALCOVE_BIN_DIR "/alcove-cli", "check", file, nullptr};
    const Cost ours = costOfCommand(check.data());
    const Cost peer = costOfCommand(peerCommand);
    std::printf("Alcove %.2f s, %.0f MB; peer %.2f s, %.0f MB; share of its time %.3f\n", ours.wallSeconds,
                ours.megabytes, peer.wallSeconds, peer.megabytes, ours.wallSeconds / peer.wallSeconds);
    return ours.wallSeconds < kMostShare * peer.wallSeconds ? 0 : 1;
}

} // namespace

int main(int count, char** arguments) {
    if (count > 3 && std::string_view(arguments[2]) == "--")
        return compareWithPeer(arguments[1], arguments + 3);
    return compareSizes(count > 1 ? QString(arguments[1]).toInt() : 30'000);
}
