// classification FILE…: classifies each file with alcove-cli and with Konclude, turn about, as whole
// processes. Prints Alcove's time and peak memory, and the medians of their ratios to Konclude's.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

constexpr std::size_t kRounds = 3;

struct Cost {
    double seconds;
    double megabytes;
};

std::optional<Cost> costOf(std::vector<std::string> command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    posix_spawn_file_actions_t silence;
    posix_spawn_file_actions_init(&silence);
    posix_spawn_file_actions_addopen(&silence, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&silence, STDOUT_FILENO, STDERR_FILENO);
    const auto start = std::chrono::steady_clock::now();
    pid_t child = 0;
    int status = posix_spawnp(&child, arguments[0], &silence, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&silence);
    rusage usage{};
    if (status != 0 || wait4(child, &status, 0, &usage) != child || status != 0)
        return std::nullopt;
    return Cost{std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
                static_cast<double>(usage.ru_maxrss) / 1024};
}

double median(std::array<double, kRounds> values) {
    std::ranges::sort(values);
    return values[kRounds / 2];
}

} // namespace

int main(int argc, char** argv) {
    const std::string output =
        std::filesystem::temp_directory_path() / ("alcove-bench-" + std::to_string(getpid()) + ".ofn");
    std::puts("| Input | Seconds | Of Konclude's | MB | Of Konclude's |\n|---|---|---|---|---|");
    for (const std::string& file : std::vector<std::string>(argv + 1, argv + argc)) {
        std::array<std::array<double, kRounds>, 4> columns{};
        for (std::size_t round = 0; round < kRounds; ++round) {
            const std::optional<Cost> ours =
                costOf({std::string(ALCOVE_BIN_DIR) + "/alcove-cli", "classify", file, "-o", output});
            const std::optional<Cost> peer =
                costOf({"timeout", "200", "Konclude", "classification", "-w", "2", "-i", file, "-o", output});
            std::remove(output.c_str());
            if (!ours || !peer) {
                std::fprintf(stderr, "%s failed on %s\n", ours ? "Konclude" : "alcove-cli", file.c_str());
                return 1;
            }
            columns[0][round] = ours->seconds;
            columns[1][round] = ours->seconds / peer->seconds;
            columns[2][round] = ours->megabytes;
            columns[3][round] = ours->megabytes / peer->megabytes;
        }
        std::printf("| %s | %.2f | %.2f | %.0f | %.2f |\n", std::filesystem::path(file).stem().c_str(),
                    median(columns[0]), median(columns[1]), median(columns[2]), median(columns[3]));
    }
}
