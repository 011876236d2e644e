#pragma once

#include "widgets/theme/theme.h"

#include <QRect>

#include <array>
#include <functional>
#include <vector>

class QPainter;

namespace alcove {

class TextEditor;

/// A remark beside a line: an icon in the margin, and words after the line's end. It is no part of the text.
struct LineNote {
    long position = 0; ///< Where what it is about starts in its line.
    QColor Colors::*color = &Colors::muted;
    QString icon;
    QString text;
    QString shortText; ///< For where `text` has no room.
    QString toolTip;   ///< Plain.
    QString link;
    std::function<void()> follow;
    bool faded = false;     ///< It belongs to an earlier text.
    bool offersFix = false; ///< Its link leads to a change, not to an explanation.
};

/// Keeps the notes of an editor at their lines, and paints them.
class LineNotes {
public:
    /// In order of precedence for a line's one icon, among notes that are equally urgent.
    enum Layer : std::uint8_t { Problems, Unsatisfiable, Answers, Highlights, Hints, LayerCount };

    explicit LineNotes(TextEditor& editor) : editor_(editor) {}

    void set(Layer layer, std::vector<LineNote> notes);
    void fade(Layer layer);
    void followEdit(long position, long removed, long added);

    [[nodiscard]] std::vector<const LineNote*> onLine(long line) const;
    /// Where the note's words stand in the viewport, if they are in sight.
    [[nodiscard]] QRect rectOf(const LineNote& note) const;
    /// The note whose words or icon are at a point of the viewport.
    [[nodiscard]] const LineNote* at(QPoint point) const;
    void paint(QPainter& painter) const;

private:
    struct Placed {
        const LineNote* note;
        QRect iconRect;
        QRect rect;
        QString text;
    };

    [[nodiscard]] QFont font() const;
    [[nodiscard]] std::vector<Placed> place(long line) const;
    void paintWords(QPainter& painter, const Placed& placed) const;

    TextEditor& editor_;
    std::array<std::vector<LineNote>, LayerCount> layers_;
};

/// Where a position lies after an edit. Text typed right at it goes before it.
constexpr long shiftedByEdit(long offset, long position, long removed, long added) {
    return offset < position ? offset : std::max(position, offset - removed) + added;
}

} // namespace alcove
