#pragma once

#include "reasoner/explain/why_not/tacit_assumptions.h"
#include "widgets/views/explanation/why_page.h"

class QPushButton;

namespace alcove {

class Canvas;
struct ModelSheet;
class OfferBar;

/// For an answer that rests on a model: the model, and the tacit assumption that would turn the answer round.
class WhyNotPage : public WhyPage {
    Q_OBJECT

public:
    explicit WhyNotPage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] bool isReady() const override;

private:
    static ModelSheet findSheet(const Findings::Subject& subject, Budget& budget);
    void findCause();
    void showCause(const TacitAssumptions& assumptions);
    [[nodiscard]] QStringList sentencesOn(const TacitAssumptions& assumptions) const;
    void showFormulas();
    void takeOffer();
    void showModel(const ModelSheet& sheet);
    [[nodiscard]] QString sentenceOnFailure(const QString& offender) const;
    void showNoModel(const Message& reason);

    QWidget* cause_;
    QLabel* causeText_;
    QLabel* formulas_;
    QPushButton* offer_;
    Canvas* canvas_;
    Placeholder* noModel_;
    OfferBar* caption_;
    Job causeJob_;
    QStringList offered_; ///< Axioms to add, or else the one to ask about.
    bool offersQuestion_ = false;
};

} // namespace alcove
