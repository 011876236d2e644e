#pragma once

#include "reasoner/explain/roots.h"
#include "widgets/views/explanation/why_page.h"

class QPushButton;
class QTreeWidgetItem;

namespace alcove {

/// All unsatisfiable names: the roots, and under each what only follows from it. Below them
/// stands the justification of the selected name. It needs no question.
class RootsPage : public WhyPage {
    Q_OBJECT

public:
    explicit RootsPage(Findings& findings);

    /// Whether the last result of the reasoner has anything to list.
    static bool hasWork(const Workspace& workspace);

protected:
    void fill() override;
    [[nodiscard]] bool isReady() const override;
    [[nodiscard]] std::vector<AxiomIndex> markedAxioms() const override;

private:
    void showRoots(const SnapshotPtr& snapshot, std::vector<Unsatisfiability> problems);
    void describeRow(QTreeWidgetItem* row, std::size_t position);
    void showSelected();
    void openSelected(const QString& page);
    [[nodiscard]] const Unsatisfiability* selected() const;

    QLabel* caption_;
    FormulaList* list_;
    FormulaList* argument_;
    QPushButton* explain_;
    QPushButton* repair_;
    std::vector<Unsatisfiability> problems_;
};

} // namespace alcove
