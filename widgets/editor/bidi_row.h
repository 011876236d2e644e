#pragma once

#include <QColor>
#include <QTextLayout>

#include <limits>
#include <memory>
#include <vector>

namespace alcove {

class TextEditor;

/// The geometry of one row that holds right-to-left text. Positions are those of Scintilla's buffer, and x
/// counts from the row's left end.
class BidiRow {
public:
    /// What starts beyond `reach` is left out.
    BidiRow(const TextEditor& editor, long row, double reach = std::numeric_limits<double>::max());

    [[nodiscard]] long begin() const { return begin_; }
    [[nodiscard]] long end() const { return end_; }
    [[nodiscard]] double width() const { return width_; }
    /// The caret clings to the right-to-left letter that it follows, and otherwise to the character after it.
    [[nodiscard]] double caretX(long position) const;
    /// The left and right edge of each part of a stretch.
    [[nodiscard]] std::vector<std::pair<double, double>> extentsOf(long begin, long end) const;
    [[nodiscard]] long positionAt(double x, QTextLine::CursorPosition which) const;
    void draw(QPainter& painter, QPointF startOfBaseline) const;

private:
    /// Of one style and one direction.
    struct Piece {
        long begin = 0;
        long end = 0;
        double left = 0;
        double right = 0;
        bool rightToLeft = false;
        QColor color;
        QByteArray bytes;
        std::unique_ptr<QTextLayout> layout;

        [[nodiscard]] double xOf(long position) const;
    };

    void addStyled(const TextEditor& editor, const QString& text, int style, double reach);
    void add(const TextEditor& editor, const QString& text, int style, bool rightToLeft);

    long begin_;
    long end_;
    double width_ = 0;
    std::vector<Piece> pieces_;
};

} // namespace alcove
