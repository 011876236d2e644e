#pragma once

#include "widgets/views/explanation/why_page.h"

namespace alcove {

class BoxItem;
class Canvas;

/// A graph that joins each justification to its axioms. Axioms that always come together share a box.
class OverlapPage : public WhyPage {
    Q_OBJECT

public:
    explicit OverlapPage(Findings& findings);

protected:
    void fill() override;

private:
    struct Picture;

    static Picture draw(const Snapshot& snapshot, const std::vector<Justification>& justifications,
                        Budget& budget);
    void showPicture(const Picture& picture);
    void showChoice();
    void showCaption();

    QLabel* caption_;
    Canvas* canvas_;
    std::vector<BoxItem*> boxes_;
    std::vector<std::vector<std::size_t>> justificationsOf_; ///< By box.
    std::size_t drawn_ = 0;
};

} // namespace alcove
