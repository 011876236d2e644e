// The keys, mouse and clipboard of a TextEditor, where Scintilla's own handling would stall, would take a
// soft break for a line end, or would miss right-to-left text.

#include "widgets/editor/text_editor.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <Qsci/qscicommandset.h>

namespace alcove {
namespace {

QMouseEvent movedTo(const QMouseEvent& event, QPointF point) {
    return {event.type(), point, event.globalPosition(), event.button(), event.buttons(), event.modifiers()};
}

bool typesText(const QKeyEvent& event) {
    const bool isCommand =
        event.modifiers().testFlag(Qt::ControlModifier) != event.modifiers().testFlag(Qt::AltModifier);
    return !isCommand && !event.text().isEmpty() && event.text().front().isPrint();
}

} // namespace

std::string TextEditor::textOf(const QMimeData* data, bool& rectangular) const {
    if (data == nullptr || !canInsertFromMimeData(data))
        return {};
    QByteArray text = fromMimeData(data, rectangular);
    if (text.contains('\r'))
        text.replace("\r\n", "\n").replace('\r', '\n');
    return text.toStdString();
}

QMimeData* TextEditor::toMimeData(const QByteArray& text, bool rectangular) const {
    return QsciScintilla::toMimeData(
        breaks_.empty() || rectangular
            ? text
            : QByteArray::fromStdString(bytes(send(SCI_GETSELECTIONSTART), send(SCI_GETSELECTIONEND))),
        rectangular);
}

bool TextEditor::hasHugeSelection() const {
    return send(SCI_GETSELECTIONS) == 1 &&
           send(SCI_GETSELECTIONEND) - send(SCI_GETSELECTIONSTART) > kLargestStroke;
}

void TextEditor::cut() {
    if (!hasHugeSelection())
        return QsciScintilla::cut();
    copy();
    replaceSelection({});
}

void TextEditor::paste() {
    bool rectangular = false;
    std::string text = textOf(QApplication::clipboard()->mimeData(), rectangular);
    if (rectangular || send(SCI_GETSELECTIONS) > 1)
        QsciScintilla::paste();
    else if (!text.empty())
        replaceSelection(std::move(text));
}

bool TextEditor::insertIfOverlong(const QMimeData* data, QPoint point) {
    bool rectangular = false;
    std::string text = textOf(data, rectangular);
    if (!hasOverlongLine(text))
        return false;
    send(SCI_SETEMPTYSELECTION, send(SCI_POSITIONFROMPOINT, point.x(), point.y()));
    replaceSelection(std::move(text));
    return true;
}

/// Scintilla's commands on whole lines would act on single rows.
bool TextEditor::wouldTearWrappedLine(const QKeyEvent& event, QsciCommand::Command command) const {
    long first = lineOf(send(SCI_GETSELECTIONSTART));
    long last = lineOf(send(SCI_GETSELECTIONEND));
    if (command == QsciCommand::MoveSelectedLinesUp)
        --first;
    else if (command == QsciCommand::MoveSelectedLinesDown)
        ++last;
    else if (command != QsciCommand::SelectionDuplicate && event.key() != Qt::Key_Backtab &&
             (event.key() != Qt::Key_Tab || send(SCI_GETSELECTIONEMPTY) != 0))
        return false;
    return firstRowOf(last + 1) - firstRowOf(first) != last + 1 - first;
}

void TextEditor::stepOverBreak(QsciCommand::Command command) {
    using enum QsciCommand::Command;
    const auto isOneOf = [command](std::initializer_list<QsciCommand::Command> commands) {
        return std::ranges::find(commands, command) != commands.end();
    };
    const bool back = isOneOf({CharLeft, CharLeftExtend, DeleteBack, DeleteWordLeft});
    if (!back && !isOneOf({CharRight, CharRightExtend, Delete, DeleteWordRight}))
        return;
    const long position = back ? breaks_.toBufferBeforeBreak(caret()) : breaks_.toBuffer(caret());
    if (position != sendToBuffer(SCI_GETCURRENTPOS))
        sendToBuffer(send(SCI_GETANCHOR) == caret() ? SCI_SETEMPTYSELECTION : SCI_SETCURRENTPOS, position);
}

void TextEditor::keyPressEvent(QKeyEvent* event) {
    if (applying_) {
        waitingKeys_.emplace_back(event->clone());
        return;
    }
    const QsciCommand* bound = standardCommands()->boundTo(
        QKeyCombination(event->modifiers() & ~Qt::KeypadModifier, event->keyCombination().key())
            .toCombined());
    const QsciCommand::Command command =
        bound != nullptr && event->key() != 0 ? bound->command() : QsciCommand::Cancel;
    if (command == QsciCommand::Paste)
        return paste();
    if (command == QsciCommand::SelectionCut)
        return cut();
    if (hasHugeSelection()) {
        if (command == QsciCommand::Delete || command == QsciCommand::DeleteBack)
            return replaceSelection({});
        if (command == QsciCommand::Newline || typesText(*event))
            return replaceSelection(typesText(*event) ? event->text().toStdString() : "\n");
    }
    if (!breaks_.empty()) {
        if (wouldTearWrappedLine(*event, command))
            return QApplication::beep();
        stepOverBreak(command);
    }
    QsciScintilla::keyPressEvent(event);
}

void TextEditor::mousePressEvent(QMouseEvent* event) {
    if (QMouseEvent moved = movedTo(*event, bidi_.inScintilla(event->position())); !bidi_.handle(*event))
        QsciScintilla::mousePressEvent(&moved);
}

void TextEditor::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!bidi_.handle(*event))
        QsciScintilla::mouseDoubleClickEvent(event);
}

void TextEditor::mouseMoveEvent(QMouseEvent* event) {
    if (QMouseEvent moved = movedTo(*event, bidi_.inScintilla(event->position())); !bidi_.handle(*event))
        QsciScintilla::mouseMoveEvent(&moved);
}

void TextEditor::mouseReleaseEvent(QMouseEvent* event) {
    const QClipboard* clipboard = QApplication::clipboard();
    if (event->button() == Qt::MiddleButton && clipboard->supportsSelection() &&
        insertIfOverlong(clipboard->mimeData(QClipboard::Selection), event->pos()))
        return;
    if (QMouseEvent moved = movedTo(*event, bidi_.inScintilla(event->position())); !bidi_.handle(*event))
        QsciScintilla::mouseReleaseEvent(&moved);
}

// Files are for the window to open.
void TextEditor::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->ignore();
    else
        QsciScintilla::dragEnterEvent(event);
}

void TextEditor::dropEvent(QDropEvent* event) {
    if (insertIfOverlong(event->mimeData(), event->position().toPoint())) {
        QDragLeaveEvent leaving;
        dragLeaveEvent(&leaving);
        event->setDropAction(Qt::CopyAction);
        return event->accept();
    }
    // Scintilla drops where the last move has been.
    const QPoint point = bidi_.inScintilla(event->position()).toPoint();
    if (point != event->position().toPoint()) {
        QDragMoveEvent move(point, event->possibleActions(), event->mimeData(), event->buttons(),
                            event->modifiers());
        dragMoveEvent(&move);
    }
    QsciScintilla::dropEvent(event);
}

} // namespace alcove
