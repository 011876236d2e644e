#pragma once

#include "widgets/panels/authoring/text_search.h"
#include "widgets/workspace/workspace.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolButton;

namespace alcove {

class DlEditor;

/// Find and replace. The text is searched in the background.
class FindBar : public QWidget {
    Q_OBJECT

public:
    FindBar(Workspace& workspace, DlEditor& editor);

    /// Takes over the selected text, if it is within one line.
    void open(bool withReplace);
    /// Selects the next match or the one before, and goes round the ends.
    void step(bool forward);
    [[nodiscard]] QString tally() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] SearchPattern pattern() const;
    void forgetMatches();
    void patternChanged();
    /// Calls `then` once the matches are those of the text and the pattern as they stand.
    void withMatches(std::function<void()> then);
    void search();
    void select(std::ptrdiff_t match);
    /// The first match that starts at the position or after it.
    [[nodiscard]] std::ptrdiff_t matchFrom(long position) const;
    [[nodiscard]] bool isSelected(std::ptrdiff_t match) const;
    void showTally();
    void replaceOne();
    void replaceAll();
    void dismiss();

    Workspace& workspace_;
    DlEditor& editor_;
    Job searching_;
    Job replacing_;
    std::shared_ptr<const std::string> text_;
    std::shared_ptr<const Matches> matches_;
    std::vector<std::function<void()>> waiting_;
    QLineEdit* find_;
    QLineEdit* replacement_;
    QWidget* replaceButtons_;
    QLabel* tally_;
    std::array<QToolButton*, 3> options_{};
};

} // namespace alcove
