#pragma once

#include "widgets/panels/authoring/result_list.h"

#include <QDeadlineTimer>

namespace alcove {

class DlEditor;

/// The subsumptions and instances that the last edit gained and lost. Typing on in one line is one edit.
class ChangeList : public ResultList {
    Q_OBJECT

public:
    ChangeList(Workspace& workspace, DlEditor& editor);

    /// The edit that is about to come is not worth comparing, as after a renaming.
    void skipEdit();

signals:
    /// A few characters for the status bar. Empty if nothing changed.
    void compared(const QString& tally);

protected:
    [[nodiscard]] Row row(std::size_t position) const override { return rows_[position]; }
    void activate(std::size_t position) override;

private:
    struct Known;
    struct Report {
        QString summary;
        QString tally;
        std::vector<Row> rows;
    };

    static Report compare(const Known& before, const Known& after, const Snapshot& snapshot, Budget& budget);
    void noteEdit(long position);
    void follow();
    void present(Report report);

    DlEditor& editor_;
    Job job_;
    std::shared_ptr<const Known> before_;
    std::shared_ptr<const Known> latest_;
    long editedLine_ = -1;
    long typedLine_ = -1; ///< The same, if the edit was a keystroke.
    QDeadlineTimer typingEnds_;
    std::vector<Row> rows_;
};

} // namespace alcove
