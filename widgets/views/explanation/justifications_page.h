#pragma once

#include "widgets/views/explanation/why_page.h"

class QListWidget;

namespace alcove {

/// The chosen justification as an argument, and below it the list of all.
class JustificationsPage : public WhyPage {
    Q_OBJECT

public:
    explicit JustificationsPage(Findings& findings);

protected:
    void fill() override;

private:
    /// What a justification does not need of an axiom.
    struct Dimming {
        AxiomIndex axiom = 0;
        QList<int> bounds;
        QString note;
    };

    static std::vector<Dimming> findDimming(const Findings::Subject& subject,
                                            const Justification& justification, Budget& budget);
    void showArgument();
    void dim(const std::vector<Dimming>& dimmings);
    void showGrowth();

    FormulaList* argument_;
    QLabel* legend_;
    QWidget* allPanel_;
    QListWidget* all_;
};

} // namespace alcove
