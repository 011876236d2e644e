#pragma once

#include "reasoner/kb/kind.h"

#include <QFont>
#include <QPointF>
#include <QSizeF>

#include <string>
#include <vector>

class QPainter;

namespace alcove {

struct Colors;

// Marked text carries the kind of each name in it, between private-use characters.
// So names keep their colours through printing, translation and line breaking.

std::string markedName(Kind kind, const std::string& name);
QString withoutMarks(const QString& marked);
/// Escaped, with the names in the current theme's colours.
QString markedToHtml(const QString& marked);

/// Marked text, broken into lines and measured. Any thread may make one.
class TextBlock {
public:
    TextBlock() = default;
    /// What does not fit into `lines` lines ends in an ellipsis.
    TextBlock(const QString& marked, const QFont& font, double width, int lines);

    [[nodiscard]] QSizeF size() const { return size_; }
    /// All of it, without marks.
    [[nodiscard]] const QString& text() const { return text_; }
    /// `ink` is for all but the names.
    void paint(QPainter& painter, QPointF corner, const Colors& palette, const QColor& ink) const;

private:
    struct Piece {
        QString text;
        Kind kind;
        QPointF baseline;
    };

    QFont font_;
    QString text_;
    std::vector<Piece> pieces_;
    QSizeF size_{0, 0};
};

} // namespace alcove
