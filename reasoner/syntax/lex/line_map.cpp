#include "reasoner/syntax/lex/line_map.h"

#include "reasoner/base/utf8.h"

namespace alcove {
namespace {

constexpr std::uint32_t kCountedBlock = 256;

std::uint32_t countOfCodePoints(std::string_view text) {
    return static_cast<std::uint32_t>(
        std::ranges::count_if(text, [](char c) { return !continuesCharacter(c); }));
}

} // namespace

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
    if (line != last_.line || offset < last_.begin)
        last_ = {.begin = lineStarts_[line - 1], .line = line};
    // A file of one long line stays linear, in whatever order its places are asked for.
    last_.column += offset - last_.begin > 2 * kCountedBlock
                        ? codePointsBefore(offset) - codePointsBefore(last_.begin)
                        : countOfCodePoints(text_.substr(last_.begin, offset - last_.begin));
    last_.begin = offset;
    last_.end = static_cast<std::uint32_t>(std::clamp<std::size_t>(end, offset, text_.size()));
    return last_;
}

std::uint32_t LineMap::codePointsBefore(std::uint32_t offset) {
    const std::size_t block = offset / kCountedBlock;
    for (std::size_t counted = codePointCounts_.size() - 1; counted < block; ++counted)
        codePointCounts_.push_back(codePointCounts_.back() +
                                   countOfCodePoints(text_.substr(counted * kCountedBlock, kCountedBlock)));
    return codePointCounts_[block] +
           countOfCodePoints(text_.substr(block * kCountedBlock, offset % kCountedBlock));
}

} // namespace alcove
