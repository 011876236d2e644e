#pragma once

#include <QDeadlineTimer>
#include <QPointF>
#include <QTimer>

#include <optional>

class QMouseEvent;
class QPainter;

namespace alcove {

class BidiRow;
class TextEditor;

/// Takes over from Scintilla the rows that hold right-to-left text: their painting, and the way between
/// points and positions. Positions are those of Scintilla's buffer, and points those of the viewport.
class BidiView {
public:
    explicit BidiView(TextEditor& editor);

    /// Gives right-to-left characters a width in Scintilla's own layout. Call once the encoding is set.
    void reserveRoom();
    /// Answers a message about a point. None if Scintilla's own answer holds.
    [[nodiscard]] std::optional<long> answer(unsigned message, long first, long second) const;
    /// Where Scintilla has the position that is shown at this point.
    [[nodiscard]] QPointF inScintilla(QPointF point) const;
    /// False if the event is left to Scintilla.
    bool handle(const QMouseEvent& event);

    /// Call before Scintilla paints, and `paint` after.
    void followCaret();
    void paint(QPainter& painter);

private:
    [[nodiscard]] bool takesOver(long row) const;
    /// Of the text area, and of the rows, which may be scrolled.
    [[nodiscard]] int textLeft() const;
    [[nodiscard]] int rowLeft() const;
    [[nodiscard]] long positionAt(QPoint point) const;
    void press(const QMouseEvent& event);
    void widenScrollRange(double width);
    void paintRow(QPainter& painter, long row, const QRect& area);
    void paintSelection(QPainter& painter, const BidiRow& row, int height) const;
    void paintIndicator(QPainter& painter, const BidiRow& row, int indicator, int height) const;

    TextEditor& editor_;
    QTimer blink_;
    bool caretLit_ = true;
    long paintedCaret_ = 0;
    long paintedOffset_ = 0;
    bool dragging_ = false;
    QDeadlineTimer tripleClick_;
};

} // namespace alcove
