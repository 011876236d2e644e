#pragma once

#include "widgets/views/explanation/findings.h"
#include "widgets/workspace/view.h"

class QBoxLayout;
class QLabel;
class QSplitter;
class QStackedLayout;

namespace alcove {

class FormulaList;
class Placeholder;

/// One tab of the Why? view. It is refreshed for each new answer, while it can be seen.
class WhyPage : public View {
    Q_OBJECT

public:
    explicit WhyPage(Findings& findings);

protected:
    /// Called only while the findings are current and have a justification, unless `isReady` is overridden.
    virtual void fill() = 0;
    [[nodiscard]] virtual bool isReady() const;
    /// What the editor marks while the page is in front: unless overridden, the chosen justification.
    [[nodiscard]] virtual std::vector<AxiomIndex> markedAxioms() const;
    void markText();

    [[nodiscard]] Findings& findings() const { return findings_; }
    [[nodiscard]] Job& job() { return job_; }
    [[nodiscard]] QBoxLayout& content() const { return *content_; }
    void showContent();
    /// Takes the content away, and returns what stands in its place.
    Placeholder& showPlaceholder(const QString& iconName, const QString& title, const QString& text = {});
    /// Shows the reason, and offers to try again.
    Job::OnFailure reportFailure(const QString& title);

    /// A list whose axioms follow the selection, set it, and lead to their lines.
    FormulaList* linkedList(const QString& name, const QString& accessibleName);
    void showSelectionIn(FormulaList& list) const;
    /// The axioms in the order of reading, and then what follows from them.
    static void listArgument(FormulaList& list, const SnapshotPtr& snapshot,
                             const Justification& justification, Term claim);
    /// Below what the content holds so far.
    QBoxLayout* addButtonRow();
    /// A strip of plain, wrapped text.
    static QLabel* caption(const char* look = "header");
    static QSplitter* stacked(QWidget* upper, QWidget* lower, int upperPercent);

    void refresh() final;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] bool isCurrent(const FormulaList& list) const;

    Findings& findings_;
    Job job_;
    QStackedLayout* layers_;
    Placeholder* placeholder_;
    QBoxLayout* content_;
};

/// An axiom as marked text, for a box of a diagram. Any thread may call it.
QString markedAxiom(const Snapshot& snapshot, AxiomIndex axiom);

} // namespace alcove
