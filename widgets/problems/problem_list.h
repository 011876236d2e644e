#pragma once

#include "widgets/workspace/workspace.h"

#include <QTreeWidget>

namespace alcove {

/// The diagnostics of the current snapshot, errors first, each with the other places that share in its cause.
class ProblemList : public QTreeWidget {
    Q_OBJECT

public:
    explicit ProblemList(Workspace& workspace, QWidget* parent = nullptr);

    void setDiagnostics(std::vector<Diagnostic> diagnostics);

signals:
    void locateImportRequested(const QString& iri);

private:
    void addProblem(const Diagnostic& diagnostic);
    QTreeWidgetItem* makeRow(const QString& text, const Span& span);
    void open(const QTreeWidgetItem* row);

    Workspace& workspace_;
    std::vector<Span> spans_;
};

} // namespace alcove
