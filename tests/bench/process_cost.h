#pragma once

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace alcove::bench {

struct Cost {
    double seconds;
    double megabytes;
};

/// Runs a command in silence. Nothing if it fails.
inline std::optional<Cost> costOf(std::vector<std::string> command) {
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

inline std::optional<Cost> costOfClassifying(const std::string& file, const std::string& output) {
    return costOf({std::string(ALCOVE_BIN_DIR) + "/alcove-cli", "classify", file, "-o", output});
}

inline std::string scratchFile(const std::string& name) {
    return std::filesystem::temp_directory_path() /
           ("alcove-bench-" + std::to_string(getpid()) + "-" + name + ".ofn");
}

template <typename Values>
double median(Values values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

} // namespace alcove::bench
