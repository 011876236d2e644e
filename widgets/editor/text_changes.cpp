// How the text of a TextEditor changes: at once, gradually, and by loading.
//
// Scintilla undoes a step at one go, however large. So each slice of a gradual change is a step of its own,
// with a token that says whether others come before and after it. When an undo or a redo meets such a token,
// by whichever key or command it was started, the editor carries it on through the remaining slices.

#include "widgets/editor/text_editor.h"

#include <QAccessible>
#include <QCoreApplication>
#include <QDeadlineTimer>

namespace alcove {
namespace {

constexpr long kSpareBytes = 512L * 1024;
constexpr std::uint32_t kLongEdit = 1000;
constexpr int kSliceMilliseconds = 15;
constexpr int kFollowsSlice = 1;
constexpr int kPrecedesSlice = 2;

/// For whoever listens, the bridge is worth some delay.
bool isTooLongForBridge(long bytes) {
    return bytes > (QAccessible::isActive() ? 2048L : 64L) * 1024;
}

} // namespace

void TextEditor::replaceBytes(long begin, long end, std::string_view text) {
    const long to = breaks_.toBuffer(end);
    const long from = begin == end ? to : breaks_.toBufferBeforeBreak(begin);
    WrappedText rows =
        wrapped(text, from - sendToBuffer(SCI_POSITIONFROMLINE, sendToBuffer(SCI_LINEFROMPOSITION, from)),
                sendToBuffer(SCI_GETLINEENDPOSITION, sendToBuffer(SCI_LINEFROMPOSITION, to)) - to);
    breaksToInsert_ = std::move(rows.breaks);
    sendToBuffer(SCI_SETTARGETRANGE, from, to);
    SendScintilla(SCI_REPLACETARGET, static_cast<uintptr_t>(rows.bytes.size()), rows.bytes.c_str());
    breaksToInsert_.clear();
}

void TextEditor::apply(const TextEdits& edits) {
    if (applying_ || loading_)
        return;
    for (unapplied_ = edits; !unapplied_.empty();)
        applySlice();
}

void TextEditor::applyGradually(TextEdits edits) {
    if (applying_ || loading_)
        return;
    applying_ = true;
    unapplied_ = std::move(edits);
    if (!caretAfterwards_ && std::ranges::any_of(unapplied_, [](const TextEdit& edit) {
            return edit.end - edit.begin > kLongEdit;
        }))
        placeToKeep_.emplace(lineOf(caret()), depthOf(caret()));
    applyRemainingSlices();
}

void TextEditor::replaceSelection(std::string text) {
    if (applying_ || loading_ || isReadOnly())
        return;
    const long begin = send(SCI_GETSELECTIONSTART);
    const long end = send(SCI_GETSELECTIONEND);
    send(SCI_SETEMPTYSELECTION, begin); // Or each slice would copy the rest for the middle mouse button.
    caretAfterwards_ = begin + std::ssize(text);
    TextEdits edits;
    edits.push_back({static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end), std::move(text)});
    applyGradually(std::move(edits));
}

// Of a large edit, the old text goes from its end, and then the new one comes from its start.
void TextEditor::applyStroke() {
    TextEdit& edit = unapplied_.back();
    if (edit.end - edit.begin > kLargestStroke) {
        const long from = std::max<long>(edit.begin, send(SCI_POSITIONBEFORE, edit.end - kLargestStroke));
        replaceBytes(from, edit.end, {});
        edit.end = static_cast<std::uint32_t>(from);
        return;
    }
    const std::string_view piece =
        leadingPiece(std::string_view(edit.text).substr(insertedOfLast_), kLargestStroke);
    replaceBytes(edit.begin, edit.end, piece);
    edit.end = edit.begin += static_cast<std::uint32_t>(piece.size());
    insertedOfLast_ += piece.size();
    if (insertedOfLast_ == edit.text.size()) {
        insertedOfLast_ = 0;
        unapplied_.pop_back();
    }
}

void TextEditor::applySlice() {
    send(SCI_BEGINUNDOACTION);
    for (const QDeadlineTimer slice(kSliceMilliseconds); !unapplied_.empty();) {
        applyStroke();
        if (slice.hasExpired())
            break;
    }
    const int token = (hasEarlierSlice_ ? kFollowsSlice : 0) | (unapplied_.empty() ? 0 : kPrecedesSlice);
    hasEarlierSlice_ = !unapplied_.empty();
    if (token != 0)
        send(SCI_ADDUNDOACTION, token);
    send(SCI_ENDUNDOACTION);
}

void TextEditor::applyRemainingSlices() {
    send(SCI_SETREADONLY, 0);
    applySlice();
    if (unapplied_.empty())
        return finishApplying();
    continueWith([this] { applyRemainingSlices(); });
}

void TextEditor::replaySlice(unsigned undoOrRedo) {
    applying_ = false; // Until the slice's token says otherwise.
    send(SCI_SETREADONLY, 0);
    send(undoOrRedo);
    if (!applying_)
        finishApplying();
}

void TextEditor::continueWith(std::function<void()> slice) {
    applying_ = true;
    send(SCI_SETREADONLY, 1);
    slice_ = std::move(slice);
    nextSlice_.start(0);
}

void TextEditor::finishApplying() {
    applying_ = false;
    if (const auto place = std::exchange(placeToKeep_, std::nullopt)) {
        send(SCI_GOTOLINE, place->first);
        send(SCI_LINESCROLL, 0, depthOf(caret()) - place->second);
    }
    if (const auto position = std::exchange(caretAfterwards_, std::nullopt)) {
        send(SCI_GOTOPOS, *position);
        send(SCI_CHOOSECARETX);
    }
    while (!applying_ && !waitingKeys_.empty()) {
        const std::unique_ptr<QKeyEvent> key = std::move(waitingKeys_.front());
        waitingKeys_.pop_front();
        QCoreApplication::sendEvent(this, key.get());
    }
}

void TextEditor::beginLoading(std::size_t size) {
    nextSlice_.stop();
    unapplied_.clear();
    insertedOfLast_ = 0;
    hasEarlierSlice_ = false;
    waitingKeys_.clear();
    finishApplying();
    loading_ = true;
    send(SCI_SETREADONLY, 0);
    send(SCI_SETUNDOCOLLECTION, 0);
    send(SCI_CLEARALL);
    send(SCI_EMPTYUNDOBUFFER);
    send(SCI_SETREADONLY, 1);
    breaks_ = {};
    setHuge(isTooLongForBridge(static_cast<long>(size)));
    send(SCI_ALLOCATE, static_cast<long>(size + size / 50) + kSpareBytes);
    setScrollWidth(1);
}

void TextEditor::load(std::string_view piece) {
    send(SCI_SETREADONLY, 0);
    replaceBytes(byteCount(), byteCount(), piece);
    send(SCI_SETREADONLY, 1);
}

void TextEditor::endLoading() {
    send(SCI_SETREADONLY, 0);
    send(SCI_SETUNDOCOLLECTION, 1);
    send(SCI_SETSAVEPOINT);
    loading_ = false;
    emit replaced();
}

void TextEditor::noteModification(long position, int type, long length, int token) {
    using Cause = SoftBreaks::Cause;
    const Cause cause = (type & SC_PERFORMED_UNDO) != 0    ? Cause::Undo
                        : (type & SC_PERFORMED_REDO) != 0  ? Cause::Redo
                        : send(SCI_GETUNDOCOLLECTION) != 0 ? Cause::Edit
                                                           : Cause::Unrecorded;
    const long begin = breaks_.toText(position);
    if ((type & SC_MOD_CONTAINER) != 0) {
        if ((token & (cause == Cause::Undo ? kFollowsSlice : kPrecedesSlice)) != 0)
            continueWith([this, cause] { replaySlice(cause == Cause::Undo ? SCI_UNDO : SCI_REDO); });
    } else if ((type & SC_MOD_BEFOREINSERT) != 0) {
        const std::vector<long> breaks = cause == Cause::Undo || cause == Cause::Redo
                                             ? breaks_.takeRestored(cause)
                                             : std::exchange(breaksToInsert_, {});
        if (!huge_ && isTooLongForBridge(byteCount() + length))
            setHuge(true);
        if (!loading_)
            emit aboutToChange(begin, 0, length - std::ssize(breaks));
        breaks_.noteInsertion(position, length, breaks, cause);
    } else if ((type & SC_MOD_BEFOREDELETE) != 0) {
        if (!loading_)
            emit aboutToChange(begin, breaks_.toText(position + length) - begin, 0);
        breaks_.noteDeletion(position, length, cause);
    }
    unwrapped_.reset();
}

void TextEditor::setHuge(bool huge) {
    send(SCI_SETMODEVENTMASK, SC_MOD_BEFOREINSERT | SC_MOD_BEFOREDELETE | SC_MOD_CONTAINER |
                                  (huge ? 0 : SC_MOD_INSERTTEXT | SC_MOD_DELETETEXT));
    if (std::exchange(huge_, huge) != huge)
        QAccessible::deleteAccessibleInterface(
            QAccessible::uniqueId(QAccessible::queryAccessibleInterface(this)));
}

} // namespace alcove
