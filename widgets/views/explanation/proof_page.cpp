#include "widgets/views/explanation/proof_page.h"

#include "reasoner/logic/regular_roles.h"
#include "reasoner/textbook/tableau/search.h"
#include "widgets/graph/export.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/frame.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/theme/icons.h"
#include "widgets/views/explanation/focus_keeper.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QToolBar>

namespace alcove {
namespace {

constexpr int kStepRole = Qt::UserRole;
constexpr int kProofIndent = 20;
constexpr int kNarrowestProofRow = 320;
constexpr int kProofRowsAtFirst = 40;
constexpr int kMostProofRowsAtOnce = 600;
constexpr std::size_t kMostProofsCompared = 40;

} // namespace

ProofPage::ProofPage(Findings& findings)
    : WhyPage(findings), size_(plainLabel("muted")),
      offer_(new OfferBar("header", [this] { this->findings().choose(result_.shorter.value_or(0)); })),
      tree_(linkedList("proofTree", tr("The proof, with the premises of each step below it"))),
      keeper_(new FocusKeeper(this, content().parentWidget())) {
    QToolBar* toolBar = viewToolBar();
    size_->setContentsMargins(8, 0, 0, 0);
    toolBar->addWidget(size_);
    addStretch(toolBar);
    toolBar
        ->addAction(icon("zoom-in"), tr("Unfold all steps"), this,
                    [this] { unfold(kMostProofRowsAtOnce, kMostProofRowsAtOnce); })
        ->setObjectName("proof.unfold");
    toolBar
        ->addAction(icon("zoom-out"), tr("Fold all but the last step"), this,
                    [this] {
                        tree_->collapseAll();
                        unfold(1, 1);
                    })
        ->setObjectName("proof.fold");
    toolBar->addAction(icon("tableau"), tr("Open the tableau of this justification"), this,
                       &ProofPage::openTableau);
    toolBar->addAction(icon("export"), tr("Export…"), this, &ProofPage::exportProof)
        ->setObjectName("view.export");
    makeReachable(toolBar);
    tree_->setIndentation(kProofIndent);
    tree_->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    content().addWidget(toolBar);
    content().addWidget(offer_);
    content().addWidget(tree_, 1);
    setFocusProxy(tree_);

    connect(tree_, &QTreeWidget::itemExpanded, this, &ProofPage::addPremises);
    connect(&findings, &Findings::chosenChanged, this, &View::invalidate);
    connect(&findings, &Findings::grown, this, [this] {
        if (!this->findings().isSearching() && this->findings().justifications().size() > 1)
            invalidate(); // One of the new ones may have a smaller proof.
    });
}

void ProofPage::fill() {
    const std::vector<Justification>& all = findings().justifications();
    const auto compared = static_cast<std::ptrdiff_t>(std::min(all.size(), kMostProofsCompared));
    keeper_->disablePart();
    job().run([subject = findings().subject(), others = std::vector(all.begin(), all.begin() + compared),
               chosen = all[findings().chosen()]](
                  Budget& budget) { return prove(subject, others, chosen, budget); },
              [this](Result result) { showResult(std::move(result)); },
              reportFailure(tr("No proof was found")));
}

ProofPage::Result ProofPage::prove(const Findings::Subject& subject, const std::vector<Justification>& others,
                                   const Justification& chosen, Budget& budget) {
    const KnowledgeBase& kb = subject.source->kb();
    Result result{findProof(kb, chosen, subject.claim.axiom, budget)};
    if (!result.proof) {
        const calculus::Task task{subject.source->snapshot->reasonedKb, subject.question, chosen};
        calculus::Search tableau(prepare(task, {.blockers = calculus::Blockers::Anywhere}, budget), budget);
        tableau.expand(calculus::kStepLimit, budget);
        result.isBeyondTableau = tableau.run().firstComplete != calculus::kNone;
        std::vector<Term> used = bodiesOf(kb, chosen);
        used.push_back(subject.claim.axiom);
        result.method = subject.claim.finite ? "finite" : pdl::hasRegularRoles(*kb.terms, used) ? "pdl" : "";
        return result;
    }
    std::size_t least = result.proof->steps.size();
    for (std::size_t at = 0; at < others.size(); ++at) {
        // Each axiom is a step.
        if (others[at].size() >= least)
            continue;
        if (const std::optional<Proof> other = findProof(kb, others[at], subject.claim.axiom, budget);
            other && other->steps.size() < least) {
            least = other->steps.size();
            result.shorter = at;
        }
    }
    return result;
}

void ProofPage::showResult(Result result) {
    result_ = std::move(result);
    tree_->restart(findings().subject().source->snapshot);
    if (!result_.proof)
        return offerOtherProof();
    size_->setText(
        tr("Justification %1  ·  %n inference(s)", nullptr, static_cast<int>(result_.proof->inferenceCount()))
            .arg(findings().chosen() + 1));
    offer_->present(result_.shorter ? tr("Justification %1 has a smaller proof.").arg(*result_.shorter + 1)
                                    : QString(),
                    tr("Show it"));
    tree_->header()->setMinimumSectionSize(0);
    describeStep(new QTreeWidgetItem(tree_), result_.proof->steps.size() - 1);
    // Deeper rows would push the names of the rules out of sight.
    unfold(kProofRowsAtFirst, std::max((width() - kNarrowestProofRow) / kProofIndent - 2, 2));
    showContent();
    keeper_->enablePart();
}

void ProofPage::offerOtherProof() {
    if (!result_.isBeyondTableau) {
        showPlaceholder(
            "tableau", tr("The proof is a closed tableau"),
            tr("This justification needs more than the rules of EL. The tableau of its axioms alone shows "
               "that every way to a counter-model ends in a clash. You can step through it there, and "
               "export it as text or LaTeX."))
            .offer(tr("Open the tableau"), [this] { openTableau(); });
        return;
    }
    Placeholder& placeholder = showPlaceholder(
        "why", tr("The textbook rules do not prove this"),
        tr("The reasoner has checked that this justification gives the answer, but it needs something that "
           "neither the rules of EL nor the textbook tableau have."));
    if (!result_.method.isEmpty())
        placeholder.offer(tr("Step through another method"),
                          [this] { workspace().showView(result_.method); });
}

void ProofPage::describeStep(QTreeWidgetItem* row, std::uint32_t step) {
    if (!result_.proof)
        return;
    const Snapshot& snapshot = *tree_->snapshot();
    const Proof::Step& described = result_.proof->steps[step];
    const RuleWording wording = wordingOf(described.rule);
    row->setText(0, snapshot.names.code(described.conclusion));
    row->setData(0, kStepRole, step);
    row->setToolTip(0, plainToolTip(asSentence({wording.idea})));
    FormulaList::setRemark(row, described.axiom
                                    ? placeText(*snapshot.kb, snapshot.kb->axioms[*described.axiom].span)
                                    : tr("by %1").arg(translated({wording.name})));
    if (described.axiom)
        FormulaList::setAxiom(row, *described.axiom);
    if (!described.premises.empty())
        row->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
}

// A tree can be exponentially larger than its stored steps, so rows are made only when they are shown.
void ProofPage::addPremises(QTreeWidgetItem* row) {
    if (row->childCount() > 0 || !result_.proof)
        return;
    for (const std::uint32_t premise : result_.proof->steps[row->data(0, kStepRole).toUInt()].premises)
        describeStep(new QTreeWidgetItem(row), premise);
    int width = kNarrowestProofRow + kProofIndent;
    for (; row != nullptr; row = row->parent())
        width += kProofIndent;
    tree_->header()->setMinimumSectionSize(std::max(tree_->header()->minimumSectionSize(), width));
}

void ProofPage::unfold(int mostRows, int mostLevels) {
    QList<std::pair<QTreeWidgetItem*, int>> rows{{tree_->topLevelItem(0), 0}};
    for (int next = 0; next < rows.size() && rows.size() <= mostRows; ++next) {
        const auto [row, level] = rows[next];
        if (row == nullptr || level == mostLevels)
            return;
        addPremises(row);
        row->setExpanded(true);
        for (int child = 0; child < row->childCount(); ++child)
            rows.emplace_back(row->child(child), level + 1);
    }
}

void ProofPage::openTableau() {
    if (!isReady())
        return;
    const std::size_t chosen = findings().chosen();
    StudioLink::of(workspace())
        .showTask({findings().snapshot().reasonedKb, findings().subject().question,
                   findings().justifications()[chosen]},
                  tr("Justification %1").arg(chosen + 1));
}

void ProofPage::exportProof() {
    if (!result_.proof)
        return;
    const auto renderer = [proof = *result_.proof, snapshot = tree_->snapshot()](auto write) {
        return [=] {
            return QByteArray::fromStdString(
                write(proof, *snapshot->kb, snapshot->names.printer(), translateType));
        };
    };
    exportWithDialog(
        this, tr("proof"),
        {{tr("Text"), "txt", renderer(proofAsText)}, {tr("LaTeX"), "tex", renderer(proofAsLatex)}});
}

} // namespace alcove
