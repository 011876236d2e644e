// QScintilla tells screen readers of each change and each move of the caret, and to that end counts the
// characters from the start of the text, whether or not one is listening. At the end of a huge text that
// takes longer than all else in a keystroke, so there the bridge is cut.

#include "widgets/editor/text_editor.h"

#include "widgets/theme/theme.h"

#include <QAccessibleWidget>
#include <QPainter>
#include <QResizeEvent>
#include <QTimer>
#include <Qsci/qscicommandset.h>

namespace alcove {
namespace {

constexpr int kNumberMargin = 0;
constexpr int kMarkerMargin = 1;
constexpr int kFoldMargin = 2;

QAccessibleInterface* accessibleWithoutText(const QString&, QObject* object) {
    auto* editor = qobject_cast<TextEditor*>(object);
    return editor != nullptr && editor->isHuge() ? new QAccessibleWidget(editor, QAccessible::EditableText)
                                                 : nullptr;
}

} // namespace

TextEditor::TextEditor(QWidget* parent) : QsciScintilla(parent) {
    QAccessible::installFactory(accessibleWithoutText);
    setFrameShape(NoFrame);
    setUtf8(true);
    bidi_.reserveRoom();
    setEolMode(EolUnix);
    setIndentationsUseTabs(false);
    setTabWidth(4);
    setScrollWidth(1);
    setScrollWidthTracking(true);
    setCaretWidth(2);
    setCaretLineVisible(true);
    setExtraAscent(2);
    setExtraDescent(2);
    setMarginLineNumbers(kNumberMargin, true);
    send(SCI_SETMARGINCURSORN, kNumberMargin, SC_CURSORARROW);
    send(SCI_SETMARGINCURSORN, kMarkerMargin, SC_CURSORARROW);
    send(SCI_SETMARGINCURSORN, kFoldMargin, SC_CURSORARROW);

    // These would shadow the window's shortcuts.
    for (const Qt::Key key : {Qt::Key_L, Qt::Key_T, Qt::Key_U, Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Slash,
                              Qt::Key_BracketLeft, Qt::Key_BracketRight, Qt::Key_PageUp, Qt::Key_PageDown})
        for (const QKeyCombination keys : {Qt::CTRL | key, Qt::CTRL | Qt::SHIFT | key})
            if (QsciCommand* command = standardCommands()->boundTo(keys.toCombined()))
                command->setKey(0);
    standardCommands()->find(QsciCommand::MoveSelectedLinesUp)->setKey((Qt::ALT | Qt::Key_Up).toCombined());
    standardCommands()
        ->find(QsciCommand::MoveSelectedLinesDown)
        ->setKey((Qt::ALT | Qt::Key_Down).toCombined());

    connect(this, &QsciScintillaBase::SCN_MODIFIED, this,
            [this](int position, int type, const char*, int length, int, int, int, int, int token) {
                noteModification(position, type, length, token);
            });
    setHuge(false);
    nextSlice_.setSingleShot(true);
    connect(&nextSlice_, &QTimer::timeout, this, [this] { std::exchange(slice_, nullptr)(); });
}

long TextEditor::rowAt(int y) const {
    const long shown =
        sendToBuffer(SCI_GETFIRSTVISIBLELINE) + (y < 0 ? y - textHeight(0) + 1 : y) / textHeight(0);
    const long row = sendToBuffer(SCI_DOCLINEFROMVISIBLE, std::max(0L, shown));
    return row < QsciScintilla::lines() && sendToBuffer(SCI_GETLINEVISIBLE, row) != 0 ? row : -1;
}

long TextEditor::lineAt(int y) const {
    const long row = rowAt(y);
    return row < 0 ? row : lineOfRow(row);
}

long TextEditor::depthOf(long position) const {
    return sendToBuffer(SCI_VISIBLEFROMDOCLINE,
                        sendToBuffer(SCI_LINEFROMPOSITION, breaks_.toBuffer(position))) -
           send(SCI_GETFIRSTVISIBLELINE);
}

std::vector<long> TextEditor::linesInSight() const {
    std::vector<long> inSight;
    for (int y = 0; y < viewport()->height() && rowAt(y) >= 0; y += textHeight(0))
        if (const long line = lineAt(y); inSight.empty() || inSight.back() != line)
            inSight.push_back(line);
    return inSight;
}

std::pair<long, long> TextEditor::stretchInSight() const {
    const long last = rowAt(viewport()->height());
    return {breaks_.toText(sendToBuffer(SCI_POSITIONFROMLINE, std::max(0L, rowAt(0)))),
            last < 0 ? byteCount() : breaks_.toText(sendToBuffer(SCI_GETLINEENDPOSITION, last))};
}

bool TextEditor::isInSight(long line) const {
    return !isLineHidden(line) && depthOf(lineEnd(line)) >= 0 &&
           depthOf(lineStart(line)) < send(SCI_LINESONSCREEN);
}

void TextEditor::showLines(long first, long last) {
    if (send(SCI_GETALLLINESVISIBLE) != 0)
        return;
    // A hidden line counts as being where the next one that can be seen is.
    const auto placeOf = [this](long line) { return send(SCI_VISIBLEFROMDOCLINE, line); };
    if (isLineHidden(first))
        first = send(SCI_DOCLINEFROMVISIBLE, placeOf(first) - 1);
    last = std::min<long>(std::max(last, send(SCI_DOCLINEFROMVISIBLE, placeOf(last + 1)) - 1), lines() - 1);
    if (placeOf(last + 1) - placeOf(first) != firstRowOf(last + 1) - firstRowOf(first))
        send(SCI_SHOWLINES, first, last);
}

void TextEditor::scrollTo(long position) {
    if (const long line = lineOf(position); isLineHidden(line))
        showLines(line, line);
    const long rows = send(SCI_LINESONSCREEN);
    if (const long depth = depthOf(position); depth < 0 || depth >= rows)
        send(SCI_SETFIRSTVISIBLELINE, std::max(0L, send(SCI_GETFIRSTVISIBLELINE) + depth - rows / 3));
}

QPoint TextEditor::pointOf(long position) const {
    return {static_cast<int>(send(SCI_POINTXFROMPOSITION, 0, position)),
            static_cast<int>(send(SCI_POINTYFROMPOSITION, 0, position))};
}

void TextEditor::applyPlainLook() {
    const Colors& c = colors();
    const QFont font = codeFont();
    SendScintilla(SCI_STYLESETFONT, STYLE_DEFAULT, font.family().toUtf8().constData());
    send(SCI_STYLESETSIZEFRACTIONAL, STYLE_DEFAULT, qRound(font.pointSizeF() * int{SC_FONT_SIZE_MULTIPLIER}));
    SendScintilla(SCI_STYLESETFORE, STYLE_DEFAULT, c.text);
    SendScintilla(SCI_STYLESETBACK, STYLE_DEFAULT, c.surface);
    send(SCI_STYLECLEARALL);
    // With its padding, a space of this font is about as wide as the right-to-left letter that it stands for.
    SendScintilla(SCI_STYLESETFONT, STYLE_CONTROLCHAR, diagramFont().family().toUtf8().constData());
    setMarginsForegroundColor(c.faint);
    setMarginsBackgroundColor(c.surface);
    setCaretForegroundColor(c.text);
    setCaretLineBackgroundColor(c.window);
    setSelectionBackgroundColor(c.selection);
    resetSelectionForegroundColor();
}

QFont TextEditor::fontOf(int style) const {
    QFont font = codeFont();
    font.setPointSizeF(std::max(2.0, static_cast<double>(sendToBuffer(SCI_STYLEGETSIZEFRACTIONAL, style)) /
                                             int{SC_FONT_SIZE_MULTIPLIER} +
                                         static_cast<double>(sendToBuffer(SCI_GETZOOM))));
    font.setBold(sendToBuffer(SCI_STYLEGETBOLD, style) != 0);
    font.setItalic(sendToBuffer(SCI_STYLEGETITALIC, style) != 0);
    return font;
}

QColor TextEditor::colorFrom(unsigned message, int number) const {
    const auto swapped = static_cast<QRgb>(sendToBuffer(message, number));
    return {qBlue(swapped), qGreen(swapped), qRed(swapped)};
}

int TextEditor::baseline() const {
    return static_cast<int>(QFontMetricsF(fontOf(STYLE_DEFAULT)).ascent()) + extraAscent();
}

void TextEditor::fitMargins() {
    const QByteArray widest(std::max<qsizetype>(QByteArray::number(lines()).size(), 2) + 1, '9');
    const std::pair<int, long> widths[] = {
        {kNumberMargin, SendScintilla(SCI_TEXTWIDTH, STYLE_LINENUMBER, widest.constData()) + 4},
        {kMarkerMargin, send(SCI_TEXTHEIGHT)},
        {kFoldMargin, send(SCI_TEXTHEIGHT) * 2 / 3}};
    for (const auto& [margin, width] : widths)
        if (send(SCI_GETMARGINWIDTHN, margin) != width)
            send(SCI_SETMARGINWIDTHN, margin, width);
}

void TextEditor::resizeEvent(QResizeEvent* event) {
    QsciScintilla::resizeEvent(event);
    // A panel that opens below must not cover the line that is being written.
    const long row = depthOf(caret());
    const long hidden = row + 1 - send(SCI_LINESONSCREEN);
    if (hasFocus() && hidden > 0 && row * textHeight(0) < event->oldSize().height())
        send(SCI_LINESCROLL, 0, hidden);
}

// Scintilla has numbered the rows.
void TextEditor::paintLineNumbers(QPainter& painter) const {
    constexpr int kPadding = 3;
    const int width = marginWidth(kNumberMargin);
    painter.fillRect(0, 0, width, viewport()->height(), colors().surface);
    painter.setFont(fontOf(STYLE_LINENUMBER));
    painter.setPen(colors().faint);
    for (int y = 0; y < viewport()->height() && rowAt(y) >= 0; y += textHeight(0)) {
        const long line = lineAt(y);
        const QString number =
            firstRowOf(line) == rowAt(y) || y == 0 ? QString::number(line + 1) : QString("↪");
        painter.drawText(width - kPadding - painter.fontMetrics().horizontalAdvance(number), y + baseline(),
                         number);
    }
}

void TextEditor::paintEvent(QPaintEvent* event) {
    fitMargins();
    bidi_.followCaret();
    QsciScintilla::paintEvent(event);
    QPainter painter(viewport());
    bidi_.paint(painter);
    if (!breaks_.empty())
        paintLineNumbers(painter);
}

} // namespace alcove
