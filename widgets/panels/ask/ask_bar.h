#pragma once

#include "widgets/editor/reply.h"
#include "widgets/workspace/workspace.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace alcove {

class ElidedLabel;
class QuestionProblems;

/// Where the current question is typed and answered, and from where it is followed up.
class AskBar : public QWidget {
    Q_OBJECT

public:
    explicit AskBar(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] QLineEdit* field() const { return field_; }
    [[nodiscard]] QString answerText() const;

    /// Of the question that was asked last.
    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    /// Asks what is in the field, unless that has been done.
    void askIfNew();
    /// Opens a menu with the fixes for what is in the field.
    void offerFixes();

private:
    void convertSymbol();
    void submit();
    void answer();
    void applyFix(const Diagnostic::Fix& fix);
    void showReply();
    void showText(const QString& text, const char* look);

    Workspace& workspace_;
    Job job_;
    QuestionProblems* problems_;
    QLineEdit* field_;
    ElidedLabel* answer_;
    QPushButton* asLoaded_;
    QPushButton* why_;
    QPushButton* stepThrough_;
    std::optional<Reply> reply_; ///< While it is shown.
    QString whyView_;
    QString stepView_ = "tableau";
    QString shownQuestion_;
    qsizetype lengthBeforeEdit_ = 0;
};

} // namespace alcove
