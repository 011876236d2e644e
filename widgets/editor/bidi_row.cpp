#include "widgets/editor/bidi_row.h"

#include "reasoner/formats/characters.h"
#include "widgets/editor/text_editor.h"
#include "widgets/workspace/right_to_left.h"

#include <QPainter>

namespace alcove {
namespace {

/// With a sign for each control character, so that none hides or reorders anything.
QString withControlsShown(QString text) {
    constexpr char16_t kControlPictures = 0x2400;
    for (QChar& character : text) {
        const char16_t code = character.unicode();
        if (code < ' ' && code != '\t')
            character = QChar(kControlPictures + code);
        else if ((code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069))
            character = QChar::ReplacementCharacter;
    }
    return text;
}

} // namespace

BidiRow::BidiRow(const TextEditor& editor, long row, double reach)
    : begin_(editor.sendToBuffer(TextEditor::SCI_POSITIONFROMLINE, row)),
      end_(editor.sendToBuffer(TextEditor::SCI_GETLINEENDPOSITION, row)) {
    const std::string bytes = editor.bytesOfRow(row);
    const auto styleAt = [&](std::size_t offset) {
        return static_cast<int>(
            editor.sendToBuffer(TextEditor::SCI_GETSTYLEAT, begin_ + static_cast<long>(offset)));
    };
    for (std::size_t from = 0, to = 0; from < bytes.size() && width_ <= reach; from = to) {
        const int style = styleAt(from);
        const auto goesOn = [&] {
            return continuesCharacter(bytes[to]) ||
                   (styleAt(to) == style && bytes[to] != '\t' && bytes[from] != '\t');
        };
        for (++to; to < bytes.size() && goesOn();)
            ++to;
        addStyled(editor, QString::fromUtf8(&bytes[from], static_cast<qsizetype>(to - from)), style, reach);
    }
}

void BidiRow::addStyled(const TextEditor& editor, const QString& text, int style, double reach) {
    qsizetype done = 0;
    // What has a style of its own is one token. Plain text may be many.
    for (const auto& [from, to] : rightToLeftRuns(text, style == 0 ? RunExtent::Word : RunExtent::Sentence)) {
        if (width_ > reach)
            return;
        add(editor, text.mid(done, from - done), style, false);
        add(editor, text.mid(from, to - from), style, true);
        done = to;
    }
    add(editor, text.mid(done), style, false);
}

void BidiRow::add(const TextEditor& editor, const QString& text, int style, bool rightToLeft) {
    if (text.isEmpty())
        return;
    QFont font = editor.fontOf(style);
    if (rightToLeft) // Slanted faces often lack these scripts.
        font.setItalic(false);
    Piece piece{.begin = pieces_.empty() ? begin_ : pieces_.back().end,
                .left = width_,
                .rightToLeft = rightToLeft,
                .color = editor.colorFrom(TextEditor::SCI_STYLEGETFORE, style),
                .bytes = text.toUtf8(),
                .layout = std::make_unique<QTextLayout>(withControlsShown(text), font, editor.viewport())};
    QTextOption option;
    option.setTextDirection(Qt::LeftToRight);
    option.setWrapMode(QTextOption::NoWrap);
    if (text == u"\t") {
        const double stop = QFontMetricsF(font).horizontalAdvance(' ') * editor.tabWidth();
        option.setTabStopDistance(stop - std::fmod(width_ + 1, stop) + 1);
    }
    piece.layout->setTextOption(option);
    piece.layout->setCacheEnabled(true);
    piece.layout->beginLayout();
    const QTextLine line = piece.layout->createLine();
    piece.layout->endLayout();
    piece.end = std::min<long>(end_, piece.begin + piece.bytes.size());
    piece.right = width_ += line.cursorToX(rightToLeft ? 0 : static_cast<int>(text.size()));
    pieces_.push_back(std::move(piece));
}

double BidiRow::Piece::xOf(long position) const {
    if (position == end)
        return rightToLeft ? left : right;
    return left + layout->lineAt(0).cursorToX(
                      static_cast<int>(QString::fromUtf8(bytes.first(position - begin)).size()));
}

double BidiRow::caretX(long position) const {
    for (const Piece& piece : pieces_)
        if (position < piece.end || (position == piece.end && piece.rightToLeft))
            return piece.xOf(position);
    return width_;
}

std::vector<std::pair<double, double>> BidiRow::extentsOf(long begin, long end) const {
    std::vector<std::pair<double, double>> extents;
    for (const Piece& piece : pieces_) {
        if (piece.end <= begin || piece.begin >= end)
            continue;
        const auto [left, right] =
            std::minmax({piece.xOf(std::max(begin, piece.begin)), piece.xOf(std::min(end, piece.end))});
        if (!extents.empty() && left - extents.back().second < 0.5)
            extents.back().second = right;
        else
            extents.emplace_back(left, right);
    }
    return extents;
}

long BidiRow::positionAt(double x, QTextLine::CursorPosition which) const {
    if (x < 0)
        return begin_;
    for (const Piece& piece : pieces_)
        if (x < piece.right)
            return piece.begin + QString::fromUtf8(piece.bytes)
                                     .left(piece.layout->lineAt(0).xToCursor(x - piece.left, which))
                                     .toUtf8()
                                     .size();
    return end_;
}

void BidiRow::draw(QPainter& painter, QPointF startOfBaseline) const {
    for (const Piece& piece : pieces_) {
        painter.setPen(piece.color);
        piece.layout->draw(&painter,
                           startOfBaseline + QPointF(piece.left, -piece.layout->lineAt(0).ascent()));
    }
}

} // namespace alcove
