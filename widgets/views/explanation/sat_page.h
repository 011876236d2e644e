#pragma once

#include "widgets/views/explanation/why_page.h"

class QTableWidget;

namespace alcove {

class Stepper;

/// The run of the SAT-based enumeration as a table, with a row for each model of the formula.
class SatPage : public WhyPage {
    Q_OBJECT

public:
    explicit SatPage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] std::vector<AxiomIndex> markedAxioms() const override;

private:
    struct Row {
        QStringList cells;
        QString sentence;
        std::vector<AxiomIndex> result;
        bool isJustification = false;
    };
    struct Table {
        SnapshotPtr snapshot;
        std::vector<AxiomIndex> variables;
        std::vector<Row> rows;
        QString ending;
    };

    static Table tabulate(const Findings::Subject& subject, Budget& budget);
    void showTable(Table table);
    void goTo(int step);

    QLabel* sentence_;
    QTableWidget* grid_;
    FormulaList* legend_;
    Stepper* stepper_;
    Table table_;
    int step_ = 0;
};

} // namespace alcove
