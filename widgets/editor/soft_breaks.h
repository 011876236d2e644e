#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace alcove {

/// Scintilla is never given a row of many more bytes than this.
constexpr long kLongestRow = 2000;

/// A stretch of text as Scintilla's buffer holds it.
struct WrappedText {
    std::string bytes;
    std::vector<long> breaks; ///< The offsets of those line feeds that are no part of the text.
};

/// Cuts overlong lines into rows. The text goes between `before` and `after` bytes of an existing row.
WrappedText wrapped(std::string_view text, long before, long after);
bool hasOverlongLine(std::string_view text);
/// At most so many bytes of the start of a text, and no part of a character.
std::string_view leadingPiece(std::string_view text, std::size_t most);

/// Knows which line feeds of Scintilla's buffer only wrap a line, through every edit, undo and redo.
class SoftBreaks {
public:
    /// `Unrecorded` is a change that the undo history does not keep.
    enum class Cause : unsigned char { Edit, Undo, Redo, Unrecorded };

    [[nodiscard]] long count() const { return static_cast<long>(head_.size() + tail_.size()); }
    [[nodiscard]] bool empty() const { return head_.empty() && tail_.empty(); }
    /// Its position in the buffer.
    [[nodiscard]] long at(long index) const;
    [[nodiscard]] long countBefore(long bufferPosition) const;
    /// How many breaks, from the first on, have an index that passes the test.
    template <typename Test>
    [[nodiscard]] long countWhile(Test test) const {
        long low = 0;
        for (long high = count(); low < high;) {
            if (const long middle = (low + high) / 2; test(middle))
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    [[nodiscard]] long toText(long bufferPosition) const {
        return bufferPosition - countBefore(bufferPosition);
    }
    /// Where a line is wrapped, one position of the text is both the start of a row and the end of another.
    [[nodiscard]] long toBuffer(long textPosition) const;
    [[nodiscard]] long toBufferBeforeBreak(long textPosition) const { return toBuffer(textPosition - 1) + 1; }

    /// The breaks within the insertion that an undo or a redo is about to make.
    [[nodiscard]] std::vector<long> takeRestored(Cause cause);
    void noteInsertion(long position, long length, const std::vector<long>& breaks, Cause cause);
    void noteDeletion(long position, long length, Cause cause);

private:
    void moveGapTo(long position);

    // Those after the last edit are kept backwards, less `tailShift_`, so that an edit need not touch each.
    std::vector<long> head_;
    std::vector<long> tail_;
    long tailShift_ = 0;
    /// The breaks within each deletion that an undo, or a redo, would take back.
    std::vector<std::vector<long>> undoable_;
    std::vector<std::vector<long>> redoable_;
};

} // namespace alcove
