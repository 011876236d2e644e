#pragma once

#include "widgets/editor/fix_menu.h"
#include "widgets/workspace/workspace.h"

#include <QTreeWidget>

namespace alcove {

/// The diagnostics of the current snapshot, errors first, each with the other places that share in its cause.
class ProblemList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemList(Workspace& workspace, QWidget* parent = nullptr);

    /// An inconsistency, which has no place, is listed before them.
    void setDiagnostics(std::vector<Diagnostic> diagnostics);

signals:
    void locateImportRequested(const QString& iri);
    void downloadImportsRequested();

protected:
    /// Something that can be done about a row.
    using Step = FixOffer::Step;

    void restart();
    /// The texts are plain.
    QTreeWidgetItem* addRow(const QIcon& picture, const QString& text, const Span& span,
                            const std::vector<Step>& steps);
    void addRemark(const QString& text);

private:
    void addInconsistency();
    void addProblem(const Diagnostic& diagnostic);
    QTreeWidgetItem* makeRow(const QString& text, const Span& span);
    void open(const QTreeWidgetItem* row);

    Workspace& workspace_;
    std::vector<std::function<void()>> actions_; ///< Of the rows.
};

} // namespace alcove
