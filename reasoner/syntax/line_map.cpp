#include "reasoner/syntax/line_map.h"

namespace alcove {

LineMap::LineMap(std::string_view text) : text_(text), lineStarts_{0} {
    if (text.find('\r') == std::string_view::npos) {
        for (std::size_t start = 0; (start = text.find('\n', start) + 1) != 0;)
            lineStarts_.push_back(static_cast<std::uint32_t>(start));
        return;
    }
    for (std::size_t at = 0; at < text.size(); ++at)
        if (text[at] == '\n' || (text[at] == '\r' && text.substr(at + 1, 1) != "\n"))
            lineStarts_.push_back(static_cast<std::uint32_t>(at + 1));
}

Span LineMap::spanOf(std::size_t begin, std::size_t end) {
    const auto offset = static_cast<std::uint32_t>(std::min(begin, text_.size()));
    constexpr std::size_t kNearLines = 4;
    std::span<const std::uint32_t> searched = lineStarts_;
    if (const std::size_t far = last_.line + kNearLines;
        offset >= last_.begin && far < searched.size() && offset < searched[far])
        searched = searched.subspan(last_.line, kNearLines);
    const auto line = static_cast<std::uint32_t>(std::to_address(std::ranges::upper_bound(searched, offset)) -
                                                 lineStarts_.data());
    // Counting on from the last place keeps a file of one long line linear.
    if (line != last_.line || offset < last_.begin)
        last_ = {.begin = lineStarts_[line - 1], .line = line};
    for (; last_.begin < offset; ++last_.begin)
        last_.column += (static_cast<unsigned char>(text_[last_.begin]) & 0xC0U) != 0x80U ? 1 : 0;
    last_.end = static_cast<std::uint32_t>(std::clamp<std::size_t>(end, offset, text_.size()));
    return last_;
}

} // namespace alcove
