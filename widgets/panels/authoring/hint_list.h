#pragma once

#include "reasoner/authoring/hints.h"
#include "widgets/panels/problems/problem_list.h"

namespace alcove {

class DlEditor;

/// Looks for hints once a snapshot is classified, marks them in the text, lists them, and offers their fixes.
class HintList : public ProblemList {
    Q_OBJECT

public:
    HintList(Workspace& workspace, DlEditor& editor);

    /// Opens a menu with the fixes for the caret's line: those of its problems, then those of its hints.
    void offerFixes();

signals:
    void counted(int count);
    /// One that changes the text of the current snapshot.
    void fixChosen(const alcove::Span& span, const alcove::Hint::Fix& fix);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void follow();
    void search();
    void present(Hints hints);
    std::vector<Step> stepsOf(const Hint& hint);
    void offerFixesAt(long position);
    void apply(const Span& span, const Hint::Fix& fix);
    [[nodiscard]] bool areCurrent() const;

    Workspace& workspace_;
    DlEditor& editor_;
    Job job_;
    std::vector<Hint> hints_;
    // The revisions of snapshots.
    std::optional<std::uint64_t> searched_;
    std::optional<std::uint64_t> shown_;
    bool offerWanted_ = false;
};

} // namespace alcove
