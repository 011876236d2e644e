#pragma once

#include <string_view>

namespace alcove::dl {

inline constexpr std::size_t kMostSlips = 2;

/// How many bytes are missing, extra, wrong, or swapped with their neighbour. The case of ASCII letters does
/// not count. Beyond `limit`, which is at most `kMostSlips`, it gives some larger number, and does so
/// quickly.
std::size_t spellingDistance(std::string_view first, std::string_view second, std::size_t limit);

} // namespace alcove::dl
