#pragma once

#include "widgets/ask/reply.h"
#include "widgets/workspace/view.h"

class QLabel;
class QStackedLayout;
class QTreeWidgetItem;

namespace alcove {

struct Explanation;
class FormulaList;
class Placeholder;

/// The Why? view: the axioms behind the answer to the current question, or a concept's place among the
/// others.
class ExplanationView : public View {
    Q_OBJECT

public:
    explicit ExplanationView(Workspace& workspace);

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    void describe(const Question& question);
    void showIntroduction();
    void showUnknown(const Message& reason);
    void showWithoutJustification(const Question& question);
    void showExplanation(const Explanation& explanation, const Question& question);
    void showDescription(const Description& description, Term subject);
    void addNames(const QString& heading, std::span<const Term> names, std::span<const Term> direct,
                  const std::function<QString(Term)>& questionOf);
    void startPage(const QString& summary);
    void showHeadline();

    void selectRow(const QTreeWidgetItem* row);
    void openRow(const QTreeWidgetItem* row);
    void showSelection();
    [[nodiscard]] bool isCurrent() const;

    Job job_;
    QStackedLayout* pages_;
    Placeholder* placeholder_;
    QWidget* page_;
    QLabel* headline_;
    QLabel* summary_;
    FormulaList* rows_;
    QString shownQuestion_;
};

} // namespace alcove
