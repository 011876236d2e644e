#pragma once

#include "widgets/views/explanation/why_page.h"

class QTreeWidgetItem;

namespace alcove {

class NameList;
class NoticeBar;

/// For a concept that is asked about alone: its place among the others.
class DescriptionPage : public WhyPage {
    Q_OBJECT

public:
    explicit DescriptionPage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] bool isReady() const override;

private:
    enum class Relation : std::uint8_t { Above, Equivalent, Below, Instance };
    /// The names that stand in one relation to the concept: the direct ones first, and each part in order.
    struct Group {
        Relation relation;
        std::vector<Term> names;
        std::size_t directCount = 0;
    };
    struct Listing {
        bool isSatisfiable = true;
        bool isPartial = false;
        std::vector<Group> groups;
    };

    static Listing list(const Question& question, const Snapshot& snapshot, Budget& budget);
    void showListing(Listing listing);
    void showUnsatisfiable();
    void addGroup(std::size_t position);
    void showAllOf(const Group& group);
    void showOverview();
    [[nodiscard]] QString headingOf(const Group& group) const;
    [[nodiscard]] QString questionOf(Relation relation, Term name) const;
    [[nodiscard]] bool isShown(const QTreeWidgetItem* row, int role) const;

    NoticeBar* caveat_;
    FormulaList* rows_;
    NameList* all_;
    QWidget* backBar_;
    QString shownQuestion_;
    Term subject_{};
    Listing listing_;
};

} // namespace alcove
