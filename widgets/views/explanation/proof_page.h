#pragma once

#include "reasoner/explain/proof.h"
#include "widgets/views/explanation/why_page.h"

class QTreeWidgetItem;

namespace alcove {

class FocusKeeper;
class OfferBar;

/// The proof of the chosen justification as a tree that folds, with the conclusion at its root.
class ProofPage : public WhyPage {
    Q_OBJECT

public:
    explicit ProofPage(Findings& findings);

protected:
    void fill() override;

private:
    struct Result {
        std::optional<Proof> proof;
        std::optional<std::size_t> shorter; ///< A justification with a smaller proof.
        /// Without a proof: the textbook tableau stays open, because it ignores something that is needed.
        bool isBeyondTableau = false;
        QString method; ///< Then the view of a procedure that can show the answer, if there is one.
    };

    static Result prove(const Findings::Subject& subject, const std::vector<Justification>& others,
                        const Justification& chosen, Budget& budget);
    void showResult(Result result);
    void offerOtherProof();
    void describeStep(QTreeWidgetItem* row, std::uint32_t step);
    void addPremises(QTreeWidgetItem* row);
    /// Level by level.
    void unfold(int mostRows, int mostLevels);
    void openTableau();
    void exportProof();

    QLabel* size_;
    OfferBar* offer_;
    FormulaList* tree_;
    FocusKeeper* keeper_;
    Result result_;
};

} // namespace alcove
