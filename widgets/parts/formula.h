#pragma once

#include "widgets/workspace/snapshot.h"

#include <QTreeWidget>

namespace alcove {

/// .dl text as rich text, with each name in its colour, and an opaque one replaced by its label.
QString formulaHtml(const Snapshot& snapshot, const QString& code);

/// "line 4", or "other.owl, line 4" for a place in an import.
QString placeText(const KnowledgeBase& kb, const Span& span);

/// Rows of wrapped formulas, each with a quiet remark at its right, under optional headings.
class FormulaList : public QTreeWidget {
    Q_OBJECT

public:
    explicit FormulaList(QWidget* parent = nullptr);

    /// Empties the list. The rows that follow are in the terms of this snapshot.
    void restart(SnapshotPtr snapshot);
    void addHeading(const QString& text);
    /// Plain words that can be chosen like a formula.
    QTreeWidgetItem* addLink(const QString& text);
    QTreeWidgetItem* addFormula(const QString& code, const QString& remark);
    QTreeWidgetItem* addAxiom(AxiomIndex axiom, const QString& note = {});

    // For rows of any level.
    static void setAxiom(QTreeWidgetItem* row, AxiomIndex axiom);
    static void setRemark(QTreeWidgetItem* row, const QString& remark);
    /// A line under the formula. An alarming one is shown in the colour of errors.
    static void setNote(QTreeWidgetItem* row, const QString& note, bool alarming = false);
    /// Sets a row in without making it a child.
    static void setIndent(QTreeWidgetItem* row, int levels);
    /// Tints a row that belongs with the selected one.
    static void setCompanion(QTreeWidgetItem* row, bool isCompanion);
    /// Greys stretches of the formula. `bounds` holds the beginning and the end of each, in order.
    static void setDimmed(QTreeWidgetItem* row, const QList<int>& bounds);
    static QStringList dimmedParts(const QTreeWidgetItem* row);
    static QString remarkOf(const QTreeWidgetItem* row);
    static QString noteOf(const QTreeWidgetItem* row);

    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    static std::optional<AxiomIndex> axiomOf(const QTreeWidgetItem* row);

protected:
    void drawBranches(QPainter* painter, const QRect& rect, const QModelIndex& index) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    SnapshotPtr snapshot_;
};

} // namespace alcove
