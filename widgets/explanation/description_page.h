#pragma once

#include "widgets/explanation/why_page.h"

class QTreeWidgetItem;

namespace alcove {

struct Description;

/// For a concept that is asked about alone: its place among the others.
class DescriptionPage : public WhyPage {
    Q_OBJECT

public:
    explicit DescriptionPage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] bool isReady() const override;

private:
    void showDescription(const Description& description, Term subject);
    void addNames(const QString& heading, std::span<const Term> names, std::span<const Term> direct,
                  const std::function<QString(Term)>& questionOf);
    [[nodiscard]] bool isShown(const QTreeWidgetItem* row) const;

    FormulaList* rows_;
    QString shownQuestion_;
};

} // namespace alcove
