#include "reasoner/base/machine_memory.h"

#include <algorithm>
#include <atomic>
#include <fstream>
#include <string>

#include <malloc.h>

namespace alcove {
namespace {

std::atomic<bool (*)()> shortageTest = nullptr;

} // namespace

std::optional<std::size_t> controlGroupMemoryLimit(const std::filesystem::path& root) {
    std::optional<std::size_t> least;
    const auto read = [&](const std::filesystem::path& file) {
        // "max" stands for no limit.
        if (std::size_t bytes = 0; std::ifstream(file) >> bytes)
            least = std::min(bytes, least.value_or(bytes));
    };
    std::ifstream memberships(root / "proc/self/cgroup");
    // Each line is "number:controllers:path". Version 2 names no controllers.
    for (std::string line; std::getline(memberships, line);) {
        const std::size_t first = line.find(':');
        const std::size_t second = line.find(':', first + 1);
        if (second == std::string::npos)
            continue;
        const std::string controllers = line.substr(first + 1, second - first - 1);
        if (!controllers.empty() && (',' + controllers + ',').find(",memory,") == std::string::npos)
            continue;
        // A container sees its own group at the top, and none of the folders on the path.
        std::filesystem::path group = std::filesystem::path(line.substr(second + 1)).relative_path();
        for (bool isTop = false; !isTop; group = group.parent_path()) {
            isTop = group.empty();
            const std::filesystem::path folder = root / "sys/fs/cgroup" / controllers / group;
            for (const char* name : {"memory.max", "memory.high", "memory.limit_in_bytes"})
                read(folder / name);
        }
    }
    return least;
}

void returnFreedMemory() {
    malloc_trim(0);
}

void setMemoryShortageTest(bool (*test)()) {
    shortageTest = test;
}

bool isMemoryShort() {
    bool (*const test)() = shortageTest.load(std::memory_order_relaxed);
    return test != nullptr && test();
}

} // namespace alcove
