#pragma once

#include "widgets/ask/reply.h"
#include "widgets/workspace/workspace.h"

#include <QWidget>

class QLineEdit;
class QPushButton;

namespace alcove {

class ElidedLabel;

/// Where the current question is typed and answered, and from where it is followed up.
class AskBar : public QWidget {
    Q_OBJECT

public:
    explicit AskBar(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] QLineEdit* field() const { return field_; }
    [[nodiscard]] QString answerText() const;

private:
    void convertSymbol();
    void submit();
    void answer();
    void showReply(const Reply& reply, const Question& question);
    void showText(const QString& text, const char* look);

    Workspace& workspace_;
    Job job_;
    QLineEdit* field_;
    ElidedLabel* answer_;
    QPushButton* why_;
    QPushButton* stepThrough_;
    QString whyView_;
    QString stepView_ = "tableau";
    QString shownQuestion_;
    qsizetype lengthBeforeEdit_ = 0;
};

} // namespace alcove
