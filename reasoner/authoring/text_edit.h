#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace alcove {

/// Puts `text` in place of the bytes from `begin` to `end`.
struct TextEdit {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    std::string text;
};

/// Their places all refer to the text before the first of them, and do not overlap.
using TextEdits = std::vector<TextEdit>;

} // namespace alcove
