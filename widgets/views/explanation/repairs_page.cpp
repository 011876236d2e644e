#include "widgets/views/explanation/repairs_page.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

#include <climits>

namespace alcove {
namespace {

constexpr int kRepairRole = Qt::UserRole;
constexpr std::size_t kRepairsAtATime = 30;
constexpr std::size_t kMostAxiomsOfARepair = 30;
constexpr std::size_t kMostLossesListed = 100;

} // namespace

RepairsPage::RepairsPage(Findings& findings)
    : WhyPage(findings), status_(new OfferBar("header",
                                              [this] {
                                                  limit_ += hasMore_ ? kRepairsAtATime : 0;
                                                  refresh();
                                              })),
      list_(linkedList("repairList", tr("Minimal repairs, the smallest first"))), effect_(caption()),
      preview_(linkedList("repairPreview", tr("What the selected repair would change"))),
      previewJob_(workspace().jobs()), limit_(kRepairsAtATime) {
    effect_->setObjectName("repairEffect");
    auto* lower = new QWidget;
    QBoxLayout* column = tightColumn(lower);
    column->addWidget(effect_);
    column->addWidget(preview_, 1);
    content().addWidget(status_);
    content().addWidget(stacked(list_, lower, 60), 1);
    addButtons();
    setFocusProxy(list_);

    connect(list_, &QTreeWidget::currentItemChanged, this, &RepairsPage::showSelected);
    connect(preview_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* row) {
        if (isReady() && row->data(0, kRepairRole).toBool())
            workspace().explain(row->text(0));
    });
    connect(&workspace(), &Workspace::questionChanged, this, [this] {
        limit_ = kRepairsAtATime;
        previewJob_.cancel();
    });
}

void RepairsPage::addButtons() {
    trust_ = new QPushButton;
    trust_->setObjectName("repair.trust");
    trust_->setToolTip(tr("No repair removes a trusted axiom."));
    connect(trust_, &QPushButton::clicked, this, &RepairsPage::toggleTrust);
    apply_ = new QPushButton;
    apply_->setObjectName("repair.apply");
    apply_->setToolTip(tr("Comments out the lines of the repair. Undo brings them back."));
    connect(apply_, &QPushButton::clicked, this, &RepairsPage::apply);
    QBoxLayout* row = addButtonRow();
    row->addWidget(trust_);
    row->addStretch();
    row->addWidget(apply_);
}

void RepairsPage::hideEvent(QHideEvent* event) {
    WhyPage::hideEvent(event);
    if (!event->spontaneous() && previewJob_.isRunning()) {
        previewJob_.cancel();
        invalidate();
    }
}

void RepairsPage::fill() {
    const Findings::Subject& subject = findings().subject();
    repairs_.clear();
    hasMore_ = false;
    list_->restart(subject.source->snapshot);
    previewed_.reset();
    showSelected();
    if (findings().justifications()[0].empty()) {
        showPlaceholder("why", tr("There is nothing to repair"),
                        tr("The answer needs no axiom, so removing axioms cannot change it."));
        return;
    }
    showContent();
    status_->present(tr("Looking for repairs…"));
    job().stream(
        [this, subject, trusted = trusted_, limit = limit_](Budget& budget, const Job::Post& post) {
            const RepairRequest request{subject.claim, findTrusted(subject, trusted, budget), limit};
            post([this, axioms = request.trusted] { listTrusted(axioms); });
            const RepairSummary summary = findRepairs(
                subject.source->explainer(budget), request,
                [&](const RatedRepair& repair) { post([this, repair] { addRepair(repair); }); }, budget);
            post([this, summary] { conclude(summary); });
        },
        [this](const Message& reason) {
            status_->present(tr("There may be more repairs: %1.").arg(translated(reason)), tr("Try again"));
        });
}

std::vector<AxiomIndex> RepairsPage::findTrusted(const Findings::Subject& subject,
                                                 const QSet<QString>& trusted, Budget& budget) {
    if (trusted.empty())
        return {};
    std::vector<AxiomIndex> axioms = subject.source->explainer(budget).moduleOf(subject.claim.axiom, budget);
    std::erase_if(axioms, [&](AxiomIndex axiom) {
        budget.poll();
        return !trusted.contains(
            subject.source->snapshot->names.code(subject.source->kb().axioms[axiom].body));
    });
    std::ranges::sort(axioms);
    return axioms;
}

void RepairsPage::listTrusted(const std::vector<AxiomIndex>& axioms) {
    if (!axioms.empty())
        list_->addHeading(tr("Trusted"));
    for (const AxiomIndex axiom : axioms)
        list_->addAxiom(axiom);
}

void RepairsPage::addRepair(const RatedRepair& repair) {
    const KnowledgeBase& kb = *list_->snapshot()->kb;
    repairs_.push_back(repair);
    list_->addHeading(tr("Repair %1  ·  %n axiom(s)", nullptr, static_cast<int>(repair.axioms.size()))
                          .arg(repairs_.size()));
    QList<QTreeWidgetItem*> rows;
    for (const AxiomIndex axiom :
         std::span(repair.axioms).first(std::min(repair.axioms.size(), kMostAxiomsOfARepair))) {
        rows << list_->addAxiom(axiom);
        rows.back()->setData(0, kRepairRole, static_cast<uint>(repairs_.size() - 1));
    }
    if (repair.axioms.size() > kMostAxiomsOfARepair)
        list_->addHeading(tr("… and %1 more").arg(repair.axioms.size() - kMostAxiomsOfARepair));
    QStringList lines;
    for (const std::size_t query : repair.brokenExpectations)
        lines << QString::number(kb.queries[query].span.line);
    if (!lines.empty())
        FormulaList::setNote(rows.back(),
                             "✗ " + tr("This repair breaks the expectation(s) on line(s) %1.", nullptr,
                                       static_cast<int>(lines.size()))
                                        .arg(shortened(lines.join(", "), 60)),
                             true);
    if (repairs_.size() == 1)
        list_->setCurrentItem(rows.value(0));
}

void RepairsPage::conclude(const RepairSummary& summary) {
    hasMore_ = summary.hasMore;
    const auto count = static_cast<int>(repairs_.size());
    QString text = count == 0 ? tr("There is no repair: the trusted axioms alone give the answer.")
                   : hasMore_
                       ? tr("These are the %n smallest repair(s). Any one of them is enough.", nullptr, count)
                       : tr("There are %n minimal repair(s). Any one is enough.", nullptr, count);
    if (summary.doubt && count > 0)
        text = tr("These repairs may not be enough: %1.").arg(translated(*summary.doubt));
    status_->present(text, hasMore_ ? tr("Show more") : QString());
}

const RatedRepair* RepairsPage::selected() const {
    const QTreeWidgetItem* row = list_->currentItem();
    const QVariant position = row != nullptr ? row->data(0, kRepairRole) : QVariant();
    return position.isValid() && position.toUInt() < repairs_.size() ? &repairs_[position.toUInt()] : nullptr;
}

std::vector<AxiomIndex> RepairsPage::markedAxioms() const {
    const bool isShown = isReady() && list_->snapshot() == workspace().snapshot() && selected() != nullptr;
    return isShown ? selected()->axioms : Repair();
}

void RepairsPage::showSelected() {
    const QTreeWidgetItem* row = list_->currentItem();
    const RatedRepair* repair = selected();
    const KnowledgeBase& kb = *list_->snapshot()->kb;
    const bool isImported = repair != nullptr && std::ranges::any_of(repair->axioms, [&](AxiomIndex axiom) {
                                return kb.axioms[axiom].span.source != 0;
                            });
    const std::optional<std::size_t> position =
        repair != nullptr ? std::optional<std::size_t>(repair - repairs_.data()) : std::nullopt;
    for (int at = 0; at < list_->topLevelItemCount(); ++at) {
        QTreeWidgetItem* other = list_->topLevelItem(at);
        FormulaList::setCompanion(other,
                                  position && other->data(0, kRepairRole) == row->data(0, kRepairRole));
    }
    trust_->setEnabled(FormulaList::axiomOf(row).has_value());
    trust_->setText(row != nullptr && trusted_.contains(row->text(0)) ? tr("Stop trusting")
                                                                      : tr("Trust this axiom"));
    apply_->setEnabled(repair != nullptr && !isImported);
    apply_->setText(isImported ? tr("In an imported file")
                    : position ? tr("Apply repair %1").arg(*position + 1)
                               : tr("Apply"));
    markText();
    if (position && position == previewed_)
        return;
    previewed_ = position;
    previewJob_.cancel();
    preview_->restart(list_->snapshot());
    effect_->setText(repair != nullptr ? tr("Working out what would be lost…")
                                       : tr("Select a repair to see what it would change."));
    if (repair == nullptr || !isReady())
        return;
    previewJob_.run(
        [snapshot = list_->snapshot(), axioms = repair->axioms](Budget& budget) {
            RepairPreview preview;
            snapshot->withReasoner([&](Reasoner& reasoner) {
                preview = previewRepair(reasoner, axioms, kMostLossesListed, budget);
            });
            return preview;
        },
        [this](const RepairPreview& preview) { showPreview(preview); },
        [this](const Message& reason) {
            previewed_.reset();
            effect_->setText(tr("There is no preview: %1.").arg(translated(reason)));
        });
}

void RepairsPage::showPreview(const RepairPreview& preview) {
    QStringList sentences;
    if (!preview.wasConsistent)
        sentences << (preview.isConsistent ? tr("The knowledge base would be consistent.")
                                           : tr("The knowledge base would still be inconsistent."));
    else if (const std::size_t lost = preview.subsumptions.count + preview.instances.count; lost == 0)
        sentences << tr("No subsumption between satisfiable names and no instance would be lost.");
    else
        sentences << tr("%Ln consequence(s) would be lost.", nullptr,
                        static_cast<int>(std::min<std::size_t>(lost, INT_MAX)));
    if (preview.stillUnsatisfiable > 0)
        sentences << tr("%n concept(s) would still be unsatisfiable.", nullptr,
                        static_cast<int>(preview.stillUnsatisfiable));
    else if (!preview.madeSatisfiable.empty())
        sentences << tr("Every concept would be satisfiable.");
    if (const std::shared_ptr<const Inferences>& inferences = workspace().inferences();
        inferences && !inferences->complete)
        sentences << tr("What is left out of the reasoning may change this.");
    effect_->setText(sentences.join(' '));

    const Snapshot& snapshot = *preview_->snapshot();
    if (const RatedRepair* repair = selected(); repair != nullptr && !repair->brokenExpectations.empty()) {
        preview_->addHeading(tr("Broken expectations") + " · " +
                             QString::number(repair->brokenExpectations.size()));
        for (const std::size_t at :
             std::span(repair->brokenExpectations)
                 .first(std::min(repair->brokenExpectations.size(), kMostLossesListed)))
            preview_->addFormula(toQString(snapshot.names.printer().print(snapshot.kb->queries[at])),
                                 placeText(*snapshot.kb, snapshot.kb->queries[at].span));
    }
    listLosses(tr("Lost subsumptions"), preview.subsumptions);
    listLosses(tr("Lost instances"), preview.instances);
    QStringList names;
    for (const Term name : std::span(preview.madeSatisfiable)
                               .first(std::min(preview.madeSatisfiable.size(), kMostLossesListed)))
        names << snapshot.names.code(name);
    if (!names.empty()) {
        preview_->addHeading(tr("Satisfiable again") + " · " +
                             QString::number(preview.madeSatisfiable.size()));
        preview_->addFormula(names.join(", "), {});
    }
}

void RepairsPage::listLosses(const QString& heading, const RepairPreview::Losses& losses) {
    if (losses.count == 0)
        return;
    preview_->addHeading(heading + " · " +
                         (losses.listed.size() < losses.count
                              ? tr("%L1 of %L2").arg(losses.listed.size()).arg(losses.count)
                              : QString::number(losses.count)));
    for (const Term axiom : losses.listed)
        preview_->addFormula(preview_->snapshot()->names.code(axiom), {})->setData(0, kRepairRole, true);
}

void RepairsPage::toggleTrust() {
    const QTreeWidgetItem* row = list_->currentItem();
    if (!FormulaList::axiomOf(row))
        return;
    if (!trusted_.remove(row->text(0)))
        trusted_.insert(row->text(0));
    list_->setFocus();
    refresh();
}

void RepairsPage::apply() {
    std::vector<Span> spans;
    for (const AxiomIndex axiom : markedAxioms())
        spans.push_back(workspace().snapshot()->kb->axioms[axiom].span);
    const auto count = static_cast<int>(spans.size());
    if (count > 0 && workspace().remove(std::move(spans), Workspace::Removal::CommentOut))
        workspace().notify(tr("%n axiom(s) commented out. Undo reverts this.", nullptr, count));
}

} // namespace alcove
