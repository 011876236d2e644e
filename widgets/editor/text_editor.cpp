// QScintilla tells screen readers of each change and each move of the caret, and to that end counts the
// characters from the start of the text, whether or not one is listening. At the end of a huge text that
// takes longer than all else in a keystroke, so there the bridge is cut.

#include "widgets/editor/text_editor.h"

#include "widgets/theme/theme.h"

#include <QAccessibleWidget>
#include <QDeadlineTimer>
#include <QMimeData>
#include <QResizeEvent>
#include <QTimer>
#include <Qsci/qscicommandset.h>

namespace alcove {
namespace {

constexpr long kSpareBytes = 512L * 1024;
constexpr int kNumberMargin = 0;
constexpr int kMarkerMargin = 1;
constexpr int kFoldMargin = 2;
constexpr std::uint32_t kLongEdit = 1000;

/// For whoever listens, the bridge is worth some delay.
bool isTooLongForBridge(long bytes) {
    return bytes > (QAccessible::isActive() ? 2048L : 64L) * 1024;
}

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
    send(SCI_SETMODEVENTMASK,
         SC_MOD_BEFOREINSERT | SC_MOD_BEFOREDELETE | SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT);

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
            [this](int position, int type, const char*, int length) {
                noteModification(position, type, length);
            });
}

std::string TextEditor::bytes(long begin, long end) const {
    std::string text;
    text.reserve(static_cast<std::size_t>(end - begin));
    appendBytes(begin, end, text);
    return text;
}

void TextEditor::appendBytes(long begin, long end, std::string& text) const {
    // The two sides of Scintilla's gap are copied apart, so that it need not move.
    const long gap = std::clamp(send(SCI_GETGAPPOSITION), begin, end);
    for (const auto& [from, to] : {std::pair(begin, gap), std::pair(gap, end)})
        if (from < to) // NOLINTNEXTLINE(performance-no-int-to-ptr): Scintilla returns pointers as integers.
            text.append(reinterpret_cast<const char*>(send(SCI_GETRANGEPOINTER, from, to - from)),
                        static_cast<std::size_t>(to - from));
}

std::string_view TextEditor::view() const {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Scintilla returns pointers as integers.
    return {reinterpret_cast<const char*>(send(SCI_GETCHARACTERPOINTER)),
            static_cast<std::size_t>(byteCount())};
}

long TextEditor::lineAt(int y) const {
    const long line = send(SCI_DOCLINEFROMVISIBLE, send(SCI_GETFIRSTVISIBLELINE) + y / textHeight(0));
    return line < lines() && !isLineHidden(line) ? line : -1;
}

std::vector<long> TextEditor::linesInSight() const {
    std::vector<long> inSight;
    for (int y = 0; y < viewport()->height() && lineAt(y) >= 0; y += textHeight(0))
        inSight.push_back(lineAt(y));
    return inSight;
}

bool TextEditor::isInSight(long line) const {
    return !isLineHidden(line) && rowOf(line) >= 0 && rowOf(line) < send(SCI_LINESONSCREEN);
}

void TextEditor::showLines(long first, long last) {
    if (send(SCI_GETALLLINESVISIBLE) != 0)
        return;
    // A hidden line counts as being where the next one that can be seen is.
    const auto shownFrom = [this](long line, long rows) {
        return send(SCI_DOCLINEFROMVISIBLE, send(SCI_VISIBLEFROMDOCLINE, line) + rows);
    };
    if (isLineHidden(first))
        first = shownFrom(first, -1);
    last = std::min<long>(std::max(last, shownFrom(last + 1, 0) - 1), lines() - 1);
    if (rowOf(last + 1) - rowOf(first) != last + 1 - first)
        send(SCI_SHOWLINES, first, last);
}

QPoint TextEditor::pointOf(long position) const {
    return {static_cast<int>(send(SCI_POINTXFROMPOSITION, 0, position)),
            static_cast<int>(send(SCI_POINTYFROMPOSITION, 0, position))};
}

void TextEditor::replaceBytes(long begin, long end, std::string_view text) {
    send(SCI_SETTARGETRANGE, begin, end);
    SendScintilla(SCI_REPLACETARGET, static_cast<uintptr_t>(text.size()), text.empty() ? "" : text.data());
}

void TextEditor::apply(const TextEdits& edits) {
    send(SCI_BEGINUNDOACTION);
    for (auto edit = edits.rbegin(); edit != edits.rend(); ++edit)
        replaceBytes(edit->begin, edit->end, edit->text);
    send(SCI_ENDUNDOACTION);
}

void TextEditor::applyGradually(TextEdits edits) {
    if (applying_ || loading_)
        return;
    applying_ = true;
    unapplied_ = std::move(edits);
    if (std::ranges::any_of(unapplied_,
                            [](const TextEdit& edit) { return edit.end - edit.begin > kLongEdit; }))
        placeToKeep_.emplace(lineOf(caret()), rowOf(lineOf(caret())));
    send(SCI_BEGINUNDOACTION);
    applySlice();
}

void TextEditor::applySlice() {
    if (!applying_)
        return;
    send(SCI_SETREADONLY, 0);
    for (const QDeadlineTimer slice(20); !unapplied_.empty() && !slice.hasExpired(); unapplied_.pop_back())
        replaceBytes(unapplied_.back().begin, unapplied_.back().end, unapplied_.back().text);
    if (!unapplied_.empty()) {
        send(SCI_SETREADONLY, 1);
        return QTimer::singleShot(0, this, &TextEditor::applySlice);
    }
    send(SCI_ENDUNDOACTION);
    applying_ = false;
    if (const auto place = std::exchange(placeToKeep_, std::nullopt)) {
        send(SCI_GOTOLINE, place->first);
        send(SCI_LINESCROLL, 0, rowOf(place->first) - place->second);
    }
}

void TextEditor::scrollTo(long position) {
    const long line = lineOf(position);
    if (isLineHidden(line))
        showLines(line, line);
    if (!isInSight(line))
        send(SCI_SETFIRSTVISIBLELINE,
             std::max(0L, send(SCI_VISIBLEFROMDOCLINE, line) - send(SCI_LINESONSCREEN) / 3));
}

void TextEditor::beginLoading(std::size_t size) {
    unapplied_.clear();
    applySlice();
    loading_ = true;
    send(SCI_SETREADONLY, 0);
    send(SCI_SETUNDOCOLLECTION, 0);
    send(SCI_CLEARALL);
    send(SCI_EMPTYUNDOBUFFER);
    send(SCI_SETREADONLY, 1);
    setHuge(isTooLongForBridge(static_cast<long>(size)));
    send(SCI_ALLOCATE, static_cast<long>(size) + kSpareBytes);
    setScrollWidth(1);
}

void TextEditor::load(std::string_view piece) {
    send(SCI_SETREADONLY, 0);
    SendScintilla(SCI_APPENDTEXT, static_cast<uintptr_t>(piece.size()), piece.data());
    send(SCI_SETREADONLY, 1);
}

void TextEditor::endLoading() {
    send(SCI_SETREADONLY, 0);
    send(SCI_SETUNDOCOLLECTION, 1);
    send(SCI_SETSAVEPOINT);
    loading_ = false;
    emit replaced();
}

void TextEditor::noteModification(int position, int type, int length) {
    if (loading_ || (type & (SC_MOD_BEFOREINSERT | SC_MOD_BEFOREDELETE)) == 0)
        return;
    const bool inserts = (type & SC_MOD_BEFOREINSERT) != 0;
    if (inserts && isTooLongForBridge(byteCount() + length))
        setHuge(true);
    emit aboutToChange(position, inserts ? 0 : length, inserts ? length : 0);
}

void TextEditor::setHuge(bool huge) {
    if (std::exchange(huge_, huge) == huge)
        return;
    send(SCI_SETMODEVENTMASK,
         SC_MOD_BEFOREINSERT | SC_MOD_BEFOREDELETE | (huge ? 0 : SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT));
    QAccessible::deleteAccessibleInterface(
        QAccessible::uniqueId(QAccessible::queryAccessibleInterface(this)));
}

void TextEditor::applyPlainLook() {
    const Colors& c = colors();
    const QFont font = codeFont();
    SendScintilla(SCI_STYLESETFONT, STYLE_DEFAULT, font.family().toUtf8().constData());
    send(SCI_STYLESETSIZEFRACTIONAL, STYLE_DEFAULT, qRound(font.pointSizeF() * int{SC_FONT_SIZE_MULTIPLIER}));
    SendScintilla(SCI_STYLESETFORE, STYLE_DEFAULT, c.text);
    SendScintilla(SCI_STYLESETBACK, STYLE_DEFAULT, c.surface);
    send(SCI_STYLECLEARALL);
    setMarginsForegroundColor(c.faint);
    setMarginsBackgroundColor(c.surface);
    setCaretForegroundColor(c.text);
    setCaretLineBackgroundColor(c.window);
    setSelectionBackgroundColor(c.selection);
    resetSelectionForegroundColor();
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

// Files are for the window to open.
void TextEditor::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->ignore();
    else
        QsciScintilla::dragEnterEvent(event);
}

void TextEditor::resizeEvent(QResizeEvent* event) {
    QsciScintilla::resizeEvent(event);
    // A panel that opens below must not cover the line that is being written.
    const long row = rowOf(lineOf(caret()));
    const long hidden = row + 1 - send(SCI_LINESONSCREEN);
    if (hasFocus() && hidden > 0 && row * textHeight(0) < event->oldSize().height())
        send(SCI_LINESCROLL, 0, hidden);
}

void TextEditor::paintEvent(QPaintEvent* event) {
    fitMargins();
    QsciScintilla::paintEvent(event);
}

} // namespace alcove
