#pragma once

#include "widgets/editor/dl_styler.h"
#include "widgets/editor/fix_menu.h"
#include "widgets/editor/folding.h"
#include "widgets/editor/line_notes.h"
#include "widgets/editor/reply.h"
#include "widgets/editor/text_editor.h"

class QLabel;

namespace alcove {

/// The editor of .dl text. It shows what the workspace knows about the text, and shares its selection.
class DlEditor : public TextEditor {
    Q_OBJECT

public:
    explicit DlEditor(Workspace& workspace, QWidget* parent = nullptr);

    /// Both are about the current snapshot. There is a reply, or none yet, for each of its queries.
    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    void showReplies(const std::vector<std::optional<Reply>>& replies);
    struct HintMark {
        Span span;
        QString text;
    };
    /// Of the current snapshot too. A click on a hint's bulb calls `offer` with its position.
    void showHints(const std::vector<HintMark>& hints, const std::function<void(long)>& offer);
    /// Stretches of the text as it stands, in text order. Null for none.
    void markMatches(std::shared_ptr<const std::vector<std::pair<std::uint32_t, std::uint32_t>>> matches) {
        styler_.setMatches(std::move(matches));
    }
    /// Takes away all that was shown about the text, before another is loaded.
    void forgetResults();

    /// Those of the diagnostics on a line, the ones at the position first. None while the snapshot is stale.
    [[nodiscard]] std::vector<FixOffer> fixesOnLineOf(long position) const;
    /// Follows the link beside the caret's statement, or else another on its line. False if there is none.
    bool followNoteAtCaret();
    /// Puts the caret where the name at the caret is defined.
    void goToDefinition();
    void goToPartnerBracket();
    /// Shows what hovering over the caret would.
    void describeAtCaret();
    /// Puts the caret there, and remembers where it was.
    void jumpTo(long position);
    void jumpBack();
    /// Finishes what is being typed, by putting `text` in place of the last bytes before the caret.
    void complete(std::size_t length, std::string_view text);
    /// Of the selected lines, or of the caret's.
    void toggleComment();

    struct NameInText {
        std::string iri;
        QString written;
        long position = 0;
    };
    /// That at the caret, or while the focus is elsewhere the selected one.
    [[nodiscard]] std::optional<NameInText> nameInFocus() const;
    /// Whether the edit under way comes from a plain keystroke.
    [[nodiscard]] bool isTyping() const { return typing_; }

    [[nodiscard]] Folding& folding() { return folding_; }
    [[nodiscard]] const LineNotes& notes() const { return notes_; }

signals:
    void locateImportRequested(const QString& iri);
    void fixesRequested(long position);
    void diagnosticsShown();
    /// A plain keystroke has changed the text.
    void typed();
    void aboutToComplete();
    void escaped();
    void menuRequested(QPoint placeOnScreen);

protected:
    bool viewportEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Edit {
        long position;
        long removed;
        long added;
    };

    void connectWorkspace();
    void noteEdit(const Edit& edit);
    /// Where an offset of the current snapshot's text lies now.
    [[nodiscard]] long currentPosition(std::uint32_t offset) const;

    void showUnsatisfiable();
    void highlight(const std::vector<Span>& spans);
    void reveal(const Span& span);
    void appendLines(const QString& lines);
    void removeStatements(const std::vector<Span>& statements, Workspace::Removal how);
    void showSelection();
    void selectAtCaret();
    [[nodiscard]] QString toolTipAt(QPoint point) const;
    [[nodiscard]] QString toolTipOf(long position) const;

    [[nodiscard]] std::string textBeforeCaret() const;
    void replaceBeforeCaret(std::size_t length, std::string_view text);
    void showSymbolHint();

    Workspace& workspace_;
    DlStyler styler_;
    LineNotes notes_;
    Folding folding_;
    QLabel* symbolHint_;
    std::vector<Edit> editsSinceSnapshot_;
    std::vector<Diagnostic> fixable_; ///< Of the current snapshot.
    std::vector<long> jumpedFrom_;
    bool selecting_ = false;
    bool typing_ = false;
};

} // namespace alcove
