#pragma once

#include "reasoner/authoring/text_edit.h"

#include <Qsci/qsciscintilla.h>

#include <optional>
#include <string>
#include <string_view>

namespace alcove {

/// QScintilla in the theme's look, knowing no language. Positions are bytes of UTF-8, and lines count from 0.
class TextEditor : public QsciScintilla {
    Q_OBJECT

public:
    explicit TextEditor(QWidget* parent = nullptr);

    long send(unsigned message, long first = 0, long second = 0) const {
        return SendScintilla(message, static_cast<unsigned long>(first), second);
    }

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
    /// Whether all of the line's height is in the viewport.
    [[nodiscard]] bool isInSight(long line) const;
    /// The line at a height of the viewport. Negative below the text.
    [[nodiscard]] long lineAt(int y) const;
    [[nodiscard]] bool isLineHidden(long line) const { return send(SCI_GETLINEVISIBLE, line) == 0; }
    /// Opens the folds that these lines are in or are the heading of.
    void showLines(long first, long last);
    /// The top left corner of a character, in the viewport.
    [[nodiscard]] QPoint pointOf(long position) const;

    /// One undo step.
    void replaceBytes(long begin, long end, std::string_view text);
    /// One undo step. The edits are in text order.
    void apply(const TextEdits& edits);
    /// The same in slices, between which the window goes on, so that a huge change causes no stall. Until
    /// the last, the text cannot be edited.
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

signals:
    /// Sent just before the text changes, by an undo too, but not by loading.
    void aboutToChange(long position, long removed, long added);
    /// Another text has been loaded.
    void replaced();

protected:
    /// Sets every style to the plain one; a language then sets its own.
    void applyPlainLook();
    void dragEnterEvent(QDragEnterEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void noteModification(int position, int type, int length);
    /// How many rows below the top of the viewport a line is.
    [[nodiscard]] long rowOf(long line) const {
        return send(SCI_VISIBLEFROMDOCLINE, line) - send(SCI_GETFIRSTVISIBLELINE);
    }
    void applySlice();
    void setHuge(bool huge);
    void fitMargins();

    bool huge_ = false;
    bool loading_ = false;
    bool applying_ = false;
    TextEdits unapplied_;
    /// The caret's line and its row, where a long edit around the caret would lose them.
    std::optional<std::pair<long, long>> placeToKeep_;
};

} // namespace alcove
