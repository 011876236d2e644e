#pragma once

#include "reasoner/authoring/text_edit.h"
#include "widgets/editor/bidi_view.h"
#include "widgets/editor/soft_breaks.h"

#include <QKeyEvent>
#include <Qsci/qscicommand.h>
#include <Qsci/qsciscintilla.h>

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace alcove {

/// QScintilla in the theme's look, knowing no language. Positions are bytes of UTF-8, and lines count from 0.
///
/// An overlong line is wrapped into several rows, which Scintilla takes for lines (see soft_breaks.cpp). So
/// reach the text through this class: QScintilla's own functions count rows, and positions in the buffer.
class TextEditor : public QsciScintilla {
    Q_OBJECT

public:
    explicit TextEditor(QWidget* parent = nullptr);

    /// A message of Scintilla's, with the positions and lines of the text.
    long send(unsigned message, long first = 0, long second = 0) const;

    [[nodiscard]] QString text() const { return QString::fromStdString(bytes()); }
    [[nodiscard]] QString selectedText() const;
    [[nodiscard]] int lines() const { return QsciScintilla::lines() - static_cast<int>(breaks_.count()); }
    [[nodiscard]] long byteCount() const { return send(SCI_GETLENGTH); }
    [[nodiscard]] std::string bytes() const { return bytes(0, byteCount()); }
    [[nodiscard]] std::string bytes(long begin, long end) const;
    void appendBytes(long begin, long end, std::string& text) const;
    [[nodiscard]] long caret() const { return send(SCI_GETCURRENTPOS); }
    [[nodiscard]] long lineOf(long position) const { return send(SCI_LINEFROMPOSITION, position); }
    [[nodiscard]] long lineStart(long line) const { return send(SCI_POSITIONFROMLINE, line); }
    [[nodiscard]] long lineEnd(long line) const { return send(SCI_GETLINEENDPOSITION, line); }
    /// All of the text without a copy, valid until it is next changed or read.
    [[nodiscard]] std::string_view view() const;
    /// From the top, without those that are folded away.
    [[nodiscard]] std::vector<long> linesInSight() const;
    /// Whether all of the height of one of the line's rows is in the viewport.
    [[nodiscard]] bool isInSight(long line) const;
    /// From the start of the first row in sight to the end of the last.
    [[nodiscard]] std::pair<long, long> stretchInSight() const;
    /// The line at a height of the viewport. Negative below the text.
    [[nodiscard]] long lineAt(int y) const;
    [[nodiscard]] bool isLineHidden(long line) const { return send(SCI_GETLINEVISIBLE, line) == 0; }
    /// Opens the folds that these lines are in or are the heading of.
    void showLines(long first, long last);
    /// The top left corner of a character, in the viewport.
    [[nodiscard]] QPoint pointOf(long position) const;
    /// Gives each byte from `begin` on its style.
    void setStyles(long begin, std::string_view styles);

    /// One undo step.
    void replaceBytes(long begin, long end, std::string_view text);
    /// One undo step. The edits are in text order.
    void apply(const TextEdits& edits);
    /// The same in slices, between which the window goes on, so that a huge change causes no stall. Until
    /// the last, the text cannot be edited, and keys wait. Its undo and redo go in slices too.
    void applyGradually(TextEdits edits);
    [[nodiscard]] bool isApplying() const { return applying_; }
    /// Brings a line into sight, unless it is there.
    void scrollTo(long position);

    /// A new text comes in pieces, so that a huge one causes no stall. Until its end it cannot be edited.
    void beginLoading(std::size_t size);
    void load(std::string_view piece);
    void endLoading();

    /// Whether the text is too long for QScintilla's bridge to screen readers.
    [[nodiscard]] bool isHuge() const { return huge_; }

    void cut() override;
    void paste() override;

    // For what paints rows.
    long sendToBuffer(unsigned message, long first = 0, long second = 0) const {
        return SendScintilla(message, static_cast<unsigned long>(first), second);
    }
    /// The row at a height of the viewport. Negative below the text.
    [[nodiscard]] long rowAt(int y) const;
    [[nodiscard]] std::string bytesOfRow(long row) const;
    [[nodiscard]] QFont fontOf(int style) const;
    /// The colour that a message asks for, such as SCI_STYLEGETFORE.
    [[nodiscard]] QColor colorFrom(unsigned message, int number) const;
    /// How far below the top of a row it lies.
    [[nodiscard]] int baseline() const;

signals:
    /// Sent just before the text changes, by an undo too, but not by loading.
    void aboutToChange(long position, long removed, long added);
    /// Another text has been loaded.
    void replaced();

protected:
    /// Sets every style to the plain one; a language then sets its own.
    void applyPlainLook();
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    QMimeData* toMimeData(const QByteArray& text, bool rectangular) const override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The most bytes that go in or out at one stroke of a gradual change.
    static constexpr long kLargestStroke = 1L << 17U;

    // text_positions.cpp
    [[nodiscard]] long firstRowOf(long line) const;
    [[nodiscard]] long lineOfRow(long row) const;
    [[nodiscard]] std::pair<long, long> inBuffer(unsigned message, long first, long second) const;
    [[nodiscard]] long inText(unsigned message, long result) const;

    // text_changes.cpp
    void noteModification(long position, int type, long length, int token);
    void replaceSelection(std::string text);
    void applyStroke();
    void applySlice();
    void applyRemainingSlices();
    void replaySlice(unsigned undoOrRedo);
    void continueWith(std::function<void()> slice);
    void finishApplying();
    void setHuge(bool huge);

    // text_input.cpp
    [[nodiscard]] std::string textOf(const QMimeData* data, bool& rectangular) const;
    [[nodiscard]] bool hasHugeSelection() const;
    [[nodiscard]] bool wouldTearWrappedLine(const QKeyEvent& event, QsciCommand::Command command) const;
    void stepOverBreak(QsciCommand::Command command);
    bool insertIfOverlong(const QMimeData* data, QPoint point);

    /// How many rows below the top of the viewport a position is.
    [[nodiscard]] long depthOf(long position) const;
    void fitMargins();
    void paintLineNumbers(QPainter& painter) const;

    SoftBreaks breaks_;
    std::vector<long> breaksToInsert_;
    /// What `view` shows while lines are wrapped.
    mutable std::optional<std::string> unwrapped_;
    BidiView bidi_{*this};

    bool huge_ = false;
    bool loading_ = false;
    bool applying_ = false;
    TextEdits unapplied_;
    std::size_t insertedOfLast_ = 0;
    bool hasEarlierSlice_ = false;
    QTimer nextSlice_;
    std::function<void()> slice_;
    /// The caret's line and its depth, where a long edit around the caret would lose them.
    std::optional<std::pair<long, long>> placeToKeep_;
    std::optional<long> caretAfterwards_;
    std::deque<std::unique_ptr<QKeyEvent>> waitingKeys_;
};

} // namespace alcove
