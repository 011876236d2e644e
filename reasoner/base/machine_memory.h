#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

namespace alcove {

/// The least limit on memory among this process's control groups and those above them, in bytes.
/// `root` is where `proc` and `sys` are.
std::optional<std::size_t> controlGroupMemoryLimit(const std::filesystem::path& root = "/");

/// The memory limit counts what the process holds, and the allocator keeps what is freed unless it is told.
/// This changes none of its settings, which are the program's to choose.
void returnFreedMemory();

/// Has every budget end for lack of memory while `test` is true. It is asked at each check, on any thread.
void setMemoryShortageTest(bool (*test)());
bool isMemoryShort();

} // namespace alcove
