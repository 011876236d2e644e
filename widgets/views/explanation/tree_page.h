#pragma once

#include "widgets/views/explanation/why_page.h"

namespace alcove {

class GlidingCanvas;
class Stepper;

/// The hitting-set tree, a node at a time.
class TreePage : public WhyPage {
    Q_OBJECT

public:
    explicit TreePage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] std::vector<AxiomIndex> markedAxioms() const override;

private:
    struct Story;

    static std::shared_ptr<const Story> tell(const Findings::Subject& subject, Budget& budget);
    void goTo(int step, bool glide);
    void skip();

    QLabel* sentence_;
    GlidingCanvas* canvas_;
    Stepper* stepper_;
    std::shared_ptr<const Story> story_;
    int step_ = 0;
};

} // namespace alcove
