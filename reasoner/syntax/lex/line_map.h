#pragma once

#include "reasoner/kb/diagnostic.h"

#include <string_view>
#include <vector>

namespace alcove {

/// Finds the lines and columns of offsets into UTF-8 text with any line ends.
class LineMap {
public:
    explicit LineMap(std::string_view text);

    /// Quickest when asked in text order.
    Span spanOf(std::size_t begin, std::size_t end);

private:
    std::uint32_t codePointsBefore(std::uint32_t offset);

    std::string_view text_;
    std::vector<std::uint32_t> lineStarts_;
    /// The number of code points before each block of the text, as far as it was needed.
    std::vector<std::uint32_t> codePointCounts_{0};
    Span last_;
};

} // namespace alcove
