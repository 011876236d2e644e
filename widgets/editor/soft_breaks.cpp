// Soft breaks: wrapping that Scintilla takes for line ends.
//
// Scintilla measures all of a line whenever it paints a part of it or moves the caret there, and its own
// wrapping does the same. So an overlong line goes into its buffer with line feeds added, and this table says
// which they are. TextEditor leaves them out of all that it hands on: text, positions and line numbers.
//
// They come and go within the edits themselves, so the undo history stays in step with the buffer. Scintilla
// takes back changes strictly in reverse order, so a stack remembers the breaks that each deletion took
// along.

#include "widgets/editor/soft_breaks.h"

#include "reasoner/formats/characters.h"

#include <algorithm>

namespace alcove {
namespace {

constexpr long kWrappedRow = 100;

/// How many bytes of a longer text go into `room`: up to a space if one is near, and no part of a character.
std::size_t fittingLength(std::string_view text, std::size_t room) {
    if (const std::size_t space = text.substr(0, room).rfind(' ');
        space != std::string_view::npos && space > room / 2)
        return space + 1;
    return leadingPiece(text, room).size();
}

void appendWrapped(std::string_view line, long before, long after, WrappedText& result) {
    const auto endRow = [&] {
        result.breaks.push_back(std::ssize(result.bytes));
        result.bytes += '\n';
        before = 0;
    };
    while (!line.empty() && before + std::ssize(line) > kWrappedRow) {
        const std::size_t length =
            fittingLength(line, static_cast<std::size_t>(std::max(0L, kWrappedRow - before)));
        result.bytes += line.substr(0, length);
        line.remove_prefix(length);
        endRow();
    }
    result.bytes += line;
    if (const long filled = before + std::ssize(line);
        filled > 0 && after > 0 && filled + after > kLongestRow)
        endRow();
}

} // namespace

WrappedText wrapped(std::string_view text, long before, long after) {
    WrappedText result;
    result.bytes.reserve(text.size() + text.size() / 32);
    for (std::size_t start = 0; start <= text.size(); before = 0) {
        const std::string_view line = text.substr(start, text.find('\n', start) - start);
        start += line.size() + 1;
        const bool isLast = start > text.size();
        if (before + std::ssize(line) + (isLast ? after : 0) > kLongestRow)
            appendWrapped(line, before, isLast ? after : 0, result);
        else
            result.bytes += line;
        if (!isLast)
            result.bytes += '\n';
    }
    return result;
}

std::string_view leadingPiece(std::string_view text, std::size_t most) {
    const auto splitsCharacter = [&] {
        return most > 0 && most < text.size() && continuesCharacter(text[most]);
    };
    for (int step = 0; step < 3 && splitsCharacter(); ++step)
        --most;
    return text.substr(0, most);
}

bool hasOverlongLine(std::string_view text) {
    while (std::ssize(text) > kLongestRow) {
        const std::size_t end = text.rfind('\n', kLongestRow);
        if (end == std::string_view::npos)
            return true;
        text.remove_prefix(end + 1);
    }
    return false;
}

long SoftBreaks::at(long index) const {
    return index < std::ssize(head_) ? head_[static_cast<std::size_t>(index)]
                                     : tail_[static_cast<std::size_t>(count() - 1 - index)] + tailShift_;
}

long SoftBreaks::countBefore(long bufferPosition) const {
    return countWhile([&](long index) { return at(index) < bufferPosition; });
}

long SoftBreaks::toBuffer(long textPosition) const {
    return textPosition + countWhile([&](long index) { return at(index) - index <= textPosition; });
}

void SoftBreaks::moveGapTo(long position) {
    for (; !head_.empty() && head_.back() >= position; head_.pop_back())
        tail_.push_back(head_.back() - tailShift_);
    for (; !tail_.empty() && tail_.back() + tailShift_ < position; tail_.pop_back())
        head_.push_back(tail_.back() + tailShift_);
}

std::vector<long> SoftBreaks::takeRestored(Cause cause) {
    std::vector<std::vector<long>>& deletions = cause == Cause::Undo ? undoable_ : redoable_;
    if (deletions.empty())
        return {};
    std::vector<long> breaks = std::move(deletions.back());
    deletions.pop_back();
    return breaks;
}

void SoftBreaks::noteInsertion(long position, long length, const std::vector<long>& breaks, Cause cause) {
    moveGapTo(position);
    tailShift_ += length;
    for (const long offset : breaks)
        head_.push_back(position + offset);
    if (cause == Cause::Edit)
        redoable_.clear();
}

void SoftBreaks::noteDeletion(long position, long length, Cause cause) {
    moveGapTo(position);
    std::vector<long> breaks;
    for (; !tail_.empty() && tail_.back() + tailShift_ < position + length; tail_.pop_back())
        breaks.push_back(tail_.back() + tailShift_ - position);
    tailShift_ -= length;
    if (cause == Cause::Edit)
        redoable_.clear();
    if (cause != Cause::Unrecorded)
        (cause == Cause::Undo ? redoable_ : undoable_).push_back(std::move(breaks));
}

} // namespace alcove
