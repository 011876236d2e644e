#pragma once

#include "widgets/ask/reply.h"
#include "widgets/editor/dl_styler.h"
#include "widgets/editor/line_notes.h"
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
    /// Takes away all that was shown about the text, before another is loaded.
    void forgetResults();

    /// Follows the link beside the caret's line. False if there is none.
    bool followNoteAtCaret();
    /// Puts the caret where the name at the caret is defined.
    void goToDefinition();

    [[nodiscard]] const LineNotes& notes() const { return notes_; }

signals:
    void locateImportRequested(const QString& iri);

protected:
    bool viewportEvent(QEvent* event) override;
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

    [[nodiscard]] std::string textBeforeCaret() const;
    void replaceBeforeCaret(std::size_t length, std::string_view text);
    void showSymbolHint();

    Workspace& workspace_;
    DlStyler styler_;
    LineNotes notes_;
    QLabel* symbolHint_;
    std::vector<Edit> editsSinceSnapshot_;
    bool selecting_ = false;
};

} // namespace alcove
