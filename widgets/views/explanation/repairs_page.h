#pragma once

#include "reasoner/explain/repairs.h"
#include "widgets/views/explanation/why_page.h"

#include <QSet>

class QPushButton;
class QTreeWidgetItem;

namespace alcove {

class OfferBar;

/// The minimal repairs by size, with a preview of the selected one.
class RepairsPage : public WhyPage {
    Q_OBJECT

public:
    explicit RepairsPage(Findings& findings);

protected:
    void fill() override;
    [[nodiscard]] std::vector<AxiomIndex> markedAxioms() const override;
    void hideEvent(QHideEvent* event) override;

private:
    void addButtons();
    static std::vector<AxiomIndex> findTrusted(const Findings::Subject& subject, const QSet<QString>& trusted,
                                               Budget& budget);
    void listTrusted(const std::vector<AxiomIndex>& axioms);
    void addRepair(const RatedRepair& repair);
    void conclude(const RepairSummary& summary);
    void showSelected();
    void showPreview(const RepairPreview& preview);
    void listLosses(const QString& heading, const RepairPreview::Losses& losses);
    void toggleTrust();
    void apply();
    [[nodiscard]] const RatedRepair* selected() const;

    OfferBar* status_;
    FormulaList* list_;
    QLabel* effect_;
    FormulaList* preview_;
    QPushButton* trust_ = nullptr;
    QPushButton* apply_ = nullptr;
    Job previewJob_;

    std::vector<RatedRepair> repairs_;
    std::optional<std::size_t> previewed_;
    std::size_t limit_;
    bool hasMore_ = false;
    QSet<QString> trusted_; ///< As text, which an edit elsewhere leaves as it is.
};

} // namespace alcove
