// Right-to-left text in Scintilla.
//
// Scintilla takes the x after each character of a stretch to grow, and the last one for its width. QScintilla
// gets them from QTextLine::cursorToX (SurfaceImpl::MeasureWidths in PlatQt.cpp), which in right-to-left text
// falls to 0. Such a stretch so has no width, and is not drawn. That layer cannot be replaced from outside.
// Instead each such character is represented by a blank, which keeps Scintilla's own geometry in order and
// about right, and its row is painted over from a layout of our own. The text itself is not touched.

#include "widgets/editor/bidi_view.h"

#include "widgets/editor/bidi_row.h"
#include "widgets/editor/text_editor.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/right_to_left.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace alcove {
namespace {

using Base = QsciScintillaBase;

void drawSquiggle(QPainter& painter, double left, double right, double y) {
    QPolygonF points;
    for (int step = 0; left + 2 * step <= right; ++step)
        points << QPointF(left + 2 * step, y + (step % 2 == 0 ? 1 : -1));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.drawPolyline(points);
    painter.setRenderHint(QPainter::Antialiasing, false);
}

} // namespace

BidiView::BidiView(TextEditor& editor) : editor_(editor) {
    blink_.setSingleShot(true);
    QObject::connect(&blink_, &QTimer::timeout, &editor, [this] {
        caretLit_ = !caretLit_;
        editor_.viewport()->update();
    });
}

void BidiView::reserveRoom() {
    for (const auto& [first, last] : kRightToLeftBlocks)
        for (char32_t code = first; code <= last; ++code)
            if (QChar::category(code) != QChar::Other_NotAssigned)
                editor_.SendScintilla(Base::SCI_SETREPRESENTATION,
                                      QString::fromUcs4(&code, 1).toUtf8().constData(), " ");
}

bool BidiView::takesOver(long row) const {
    return row >= 0 && hasRightToLeft(QString::fromStdString(editor_.bytesOfRow(row)));
}

int BidiView::textLeft() const {
    return editor_.marginWidth(0) + editor_.marginWidth(1) + editor_.marginWidth(2) +
           static_cast<int>(editor_.sendToBuffer(Base::SCI_GETMARGINLEFT));
}

int BidiView::rowLeft() const {
    return textLeft() - static_cast<int>(editor_.sendToBuffer(Base::SCI_GETXOFFSET));
}

std::optional<long> BidiView::answer(unsigned message, long first, long second) const {
    if (message == Base::SCI_POINTXFROMPOSITION) {
        const long number = editor_.sendToBuffer(Base::SCI_LINEFROMPOSITION, second);
        if (!takesOver(number))
            return std::nullopt;
        const BidiRow row(editor_, number);
        const auto character = row.extentsOf(second, editor_.sendToBuffer(Base::SCI_POSITIONAFTER, second));
        return rowLeft() + qRound(character.empty() ? row.width() : character.front().first);
    }
    if (message != Base::SCI_POSITIONFROMPOINT && message != Base::SCI_CHARPOSITIONFROMPOINTCLOSE)
        return std::nullopt;
    const long number = editor_.rowAt(static_cast<int>(second));
    if (!takesOver(number))
        return std::nullopt;
    const auto x = static_cast<double>(first - rowLeft());
    const BidiRow row(editor_, number, x);
    if (message == Base::SCI_POSITIONFROMPOINT)
        return row.positionAt(x, QTextLine::CursorBetweenCharacters);
    return first < textLeft() || x >= row.width() ? -1 : row.positionAt(x, QTextLine::CursorOnCharacter);
}

long BidiView::positionAt(QPoint point) const {
    const std::optional<long> own = answer(Base::SCI_POSITIONFROMPOINT, point.x(), point.y());
    return own ? *own : editor_.sendToBuffer(Base::SCI_POSITIONFROMPOINT, point.x(), point.y());
}

QPointF BidiView::inScintilla(QPointF point) const {
    if (point.x() >= textLeft() && takesOver(editor_.rowAt(point.toPoint().y())))
        point.setX(static_cast<double>(
            editor_.sendToBuffer(Base::SCI_POINTXFROMPOSITION, 0, positionAt(point.toPoint()))));
    return point;
}

bool BidiView::handle(const QMouseEvent& event) {
    if (event.type() == QEvent::MouseMove) {
        dragging_ = dragging_ && event.buttons().testFlag(Qt::LeftButton);
        if (dragging_) {
            editor_.sendToBuffer(Base::SCI_SETCURRENTPOS, positionAt(event.pos()));
            editor_.sendToBuffer(Base::SCI_SCROLLCARET);
        }
        return dragging_;
    }
    if (event.button() != Qt::LeftButton)
        return false;
    if (event.type() == QEvent::MouseButtonRelease)
        return std::exchange(dragging_, false);
    if (event.pos().x() < textLeft() - 1 || !takesOver(editor_.rowAt(event.pos().y())))
        return false;
    press(event);
    return true;
}

void BidiView::press(const QMouseEvent& event) {
    editor_.setFocus();
    const long position = positionAt(event.pos());
    if (event.type() == QEvent::MouseButtonDblClick) {
        editor_.sendToBuffer(Base::SCI_SETSEL, editor_.sendToBuffer(Base::SCI_WORDSTARTPOSITION, position, 1),
                             editor_.sendToBuffer(Base::SCI_WORDENDPOSITION, position, 1));
        tripleClick_.setRemainingTime(QApplication::doubleClickInterval());
    } else if (!std::exchange(tripleClick_, {}).hasExpired()) {
        const long row = editor_.rowAt(event.pos().y());
        editor_.sendToBuffer(Base::SCI_SETSEL, editor_.sendToBuffer(Base::SCI_POSITIONFROMLINE, row),
                             editor_.sendToBuffer(Base::SCI_POSITIONFROMLINE, row + 1));
    } else {
        const bool extends = event.modifiers().testFlag(Qt::ShiftModifier);
        editor_.sendToBuffer(Base::SCI_SETSEL, extends ? editor_.sendToBuffer(Base::SCI_GETANCHOR) : position,
                             position);
        dragging_ = true;
    }
    editor_.sendToBuffer(Base::SCI_CHOOSECARETX);
}

void BidiView::widenScrollRange(double width) {
    if (width > editor_.scrollWidth())
        editor_.setScrollWidth(qCeil(width));
}

void BidiView::followCaret() {
    const long caret = editor_.sendToBuffer(Base::SCI_GETCURRENTPOS);
    const long number = editor_.sendToBuffer(Base::SCI_LINEFROMPOSITION, caret);
    if (std::exchange(paintedCaret_, caret) != caret && takesOver(number)) {
        caretLit_ = true;
        blink_.stop();
        // Scintilla has scrolled to where it believes the caret to be.
        const long x = qRound(BidiRow(editor_, number).caretX(caret));
        const long room = editor_.viewport()->width() - textLeft() - editor_.textHeight(0) / 2;
        const long offset =
            x >= paintedOffset_ && x < paintedOffset_ + room ? paintedOffset_ : std::max(0L, x - room / 2);
        if (offset != editor_.sendToBuffer(Base::SCI_GETXOFFSET)) {
            if (offset > 0)
                widenScrollRange(static_cast<double>(offset + editor_.viewport()->width()));
            editor_.sendToBuffer(Base::SCI_SETXOFFSET, offset);
        }
    }
    paintedOffset_ = editor_.sendToBuffer(Base::SCI_GETXOFFSET);
}

void BidiView::paint(QPainter& painter) {
    const int height = editor_.textHeight(0);
    const QSize size = editor_.viewport()->size();
    for (int y = 0; y < size.height(); y += height)
        if (const long row = editor_.rowAt(y); takesOver(row))
            paintRow(painter, row, QRect(QPoint(textLeft() - 1, y), QPoint(size.width(), y + height - 1)));
}

void BidiView::paintRow(QPainter& painter, long row, const QRect& area) {
    constexpr int kLastIndicator = 31;
    const BidiRow layout(editor_, row, area.right() - rowLeft());
    widenScrollRange(layout.width());
    const long caret = editor_.sendToBuffer(Base::SCI_GETCURRENTPOS);
    const bool hasCaret = editor_.hasFocus() && caret >= layout.begin() && caret <= layout.end();
    painter.save();
    painter.setClipRect(area);
    painter.fillRect(area, hasCaret ? colors().window : colors().surface);
    painter.translate(rowLeft(), area.top());
    paintSelection(painter, layout, area.height());
    for (int indicator = Base::INDIC_CONTAINER; indicator <= kLastIndicator; ++indicator)
        paintIndicator(painter, layout, indicator, area.height());
    layout.draw(painter, QPointF(0, editor_.baseline()));
    if (hasCaret && caretLit_)
        painter.fillRect(qRound(layout.caretX(caret)) - 1, 0, 2, area.height(), colors().text);
    if (const int period = QApplication::cursorFlashTime() / 2; hasCaret && period > 0 && !blink_.isActive())
        blink_.start(period);
    painter.restore();
}

void BidiView::paintSelection(QPainter& painter, const BidiRow& row, int height) const {
    for (long range = 0; range < editor_.sendToBuffer(Base::SCI_GETSELECTIONS); ++range) {
        const long begin = editor_.sendToBuffer(Base::SCI_GETSELECTIONNSTART, range);
        const long end = editor_.sendToBuffer(Base::SCI_GETSELECTIONNEND, range);
        std::vector<std::pair<double, double>> extents = row.extentsOf(begin, end);
        if (begin <= row.end() && end > row.end())
            extents.emplace_back(row.width(), row.width() + height * 0.4);
        for (const auto& [left, right] : extents)
            painter.fillRect(QRectF(left, 0, right - left, height), colors().selection);
    }
}

void BidiView::paintIndicator(QPainter& painter, const BidiRow& row, int indicator, int height) const {
    const auto colorWith = [&](unsigned alphaMessage) {
        QColor color = editor_.colorFrom(Base::SCI_INDICGETFORE, indicator);
        color.setAlpha(static_cast<int>(editor_.sendToBuffer(alphaMessage, indicator)));
        return color;
    };
    for (long begin = row.begin(), end = 0; begin < row.end(); begin = end) {
        end = editor_.sendToBuffer(Base::SCI_INDICATOREND, indicator, begin);
        if (end <= begin)
            return;
        if (editor_.sendToBuffer(Base::SCI_INDICATORVALUEAT, indicator, begin) == 0)
            continue;
        const long shape = editor_.sendToBuffer(Base::SCI_INDICGETSTYLE, indicator);
        const double below = editor_.baseline() + 2;
        painter.setPen(QPen(colorWith(Base::SCI_INDICGETOUTLINEALPHA), 1,
                            shape == Base::INDIC_DOTS ? Qt::DotLine : Qt::SolidLine));
        painter.setBrush(colorWith(Base::SCI_INDICGETALPHA));
        for (const auto& [left, right] : row.extentsOf(begin, end)) {
            if (shape == Base::INDIC_SQUIGGLEPIXMAP)
                drawSquiggle(painter, left, right, below);
            else if (shape == Base::INDIC_DOTS)
                painter.drawLine(QLineF(left, below, right, below));
            else
                painter.drawRect(
                    QRectF(QPointF(left, shape == Base::INDIC_FULLBOX ? 0 : 1), QPointF(right, height - 1)));
        }
    }
}

} // namespace alcove
