#pragma once

#include "reasoner/authoring/hints.h"
#include "widgets/workspace/workspace.h"

class QLabel;
class QLineEdit;

namespace alcove {

class DlEditor;

/// Renaming, formatting, respelling and the fixes of hints. Each is worked out in the background
/// and is one undo step. An edit in the meantime calls it off.
class Refactoring : public QObject {
    Q_OBJECT

public:
    Refactoring(Workspace& workspace, DlEditor& editor);

    /// Asks for a new name, in a field beside the old one.
    void rename();
    void format();
    void respell(Spelling spelling);
    /// Of the hint at a span of the current snapshot.
    void applyFix(const Span& span, const Hint::Fix& fix);

signals:
    void renamed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    using Work =
        std::function<Outcome<TextEdits>(std::string_view text, const KnowledgeBase& kb, Budget& budget)>;

    /// `done` gets the number of edits.
    void start(Work work, std::function<void(int)> done);
    void run();
    void refuse(const Message& reason);
    void submitName();
    void callOff();

    Workspace& workspace_;
    DlEditor& editor_;
    Job job_;
    Work awaitingSnapshot_;
    std::function<void(int)> done_;
    std::string iri_;
    QWidget* card_;
    QLineEdit* field_;
    QLabel* remark_;
};

} // namespace alcove
