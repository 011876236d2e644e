#include "widgets/explanation/roots_page.h"

#include "widgets/parts/formula.h"
#include "widgets/workspace/inferences.h"

#include <QBoxLayout>
#include <QLabel>

namespace alcove {
namespace {

constexpr int kProblemRole = Qt::UserRole;
constexpr std::size_t kMostRootsListed = 200;
constexpr std::size_t kMostFollowersListed = 300;
constexpr std::size_t kMostFollowersOfARoot = 50;

} // namespace

RootsPage::RootsPage(Findings& findings)
    : WhyPage(findings), caption_(caption()),
      list_(linkedList("rootList", tr("The roots of unsatisfiability, and what follows from each"))) {
    content().addWidget(caption_);
    content().addWidget(list_, 1);
    setFocusProxy(list_);
    disconnect(&findings, &Findings::answered, this, nullptr);
    connect(&workspace(), &Workspace::inferencesChanged, this, &View::invalidate);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] {
        markText();
        if (const Unsatisfiability* problem = selected())
            workspace().select({list_->snapshot()->entityOf(problem->name)});
    });
    connect(list_, &QTreeWidget::itemActivated, this, [this] {
        if (const Unsatisfiability* problem = selected())
            workspace().explain(list_->snapshot()->emptinessQuestion(problem->name));
    });
}

bool RootsPage::hasWork(const Workspace& workspace) {
    const std::shared_ptr<const Inferences>& inferences = workspace.inferences();
    return inferences && inferences->consistent == Verdict::Yes && !inferences->unsatisfiable.empty();
}

bool RootsPage::isReady() const {
    return workspace().inferencesAreCurrent() && hasWork(workspace());
}

const Unsatisfiability* RootsPage::selected() const {
    const QTreeWidgetItem* row = list_->currentItem();
    if (row == nullptr || workspace().isStale() || list_->snapshot() != workspace().snapshot())
        return nullptr;
    const QVariant position = row->data(0, kProblemRole);
    return position.isValid() ? &problems_[position.toUInt()] : nullptr;
}

std::vector<AxiomIndex> RootsPage::markedAxioms() const {
    return selected() != nullptr ? selected()->justification : Justification();
}

void RootsPage::fill() {
    std::vector<Term> names;
    for (const auto& [name, place] : workspace().inferences()->unsatisfiable)
        names.push_back(name);
    if (problems_.empty())
        showPlaceholder("unsatisfiable", tr("Looking for the roots…"));
    const std::shared_ptr<ExplainedSnapshot> source = findings().source();
    job().run([source, names](Budget& budget) { return findRoots(source->explainer(budget), names, budget); },
              [this, snapshot = source->snapshot](std::vector<Unsatisfiability> problems) {
                  showRoots(snapshot, std::move(problems));
              },
              reportFailure(tr("The roots were not found")));
}

void RootsPage::showRoots(const SnapshotPtr& snapshot, std::vector<Unsatisfiability> problems) {
    list_->restart(snapshot);
    problems_ = std::move(problems);
    const std::size_t roots = std::ranges::count_if(problems_, &Unsatisfiability::isRoot);
    std::size_t followersListed = 0;
    for (std::size_t root = 0; root < std::min(roots, kMostRootsListed); ++root) {
        addRow(root);
        QTreeWidgetItem* row = list_->topLevelItem(list_->topLevelItemCount() - 1);
        std::size_t followers = 0;
        for (std::size_t other = roots; other < problems_.size(); ++other)
            if (std::ranges::count(problems_[other].roots, problems_[root].name) > 0 &&
                ++followers <= kMostFollowersOfARoot && ++followersListed <= kMostFollowersListed)
                addRow(other);
        if (followers > 0)
            FormulaList::setRemark(row, tr("root of %Ln other(s)", nullptr, static_cast<int>(followers)));
    }
    QStringList sentences{tr("Repair the %Ln root(s) first.", nullptr, static_cast<int>(roots))};
    if (roots < problems_.size())
        sentences << tr("The other %Ln name(s) only follow from a root.", nullptr,
                        static_cast<int>(problems_.size() - roots));
    if (static_cast<std::size_t>(list_->topLevelItemCount()) < problems_.size())
        sentences << tr("Not all are listed.");
    sentences << tr("Double-click a name to see why it is unsatisfiable.");
    caption_->setText(sentences.join(' '));
    showContent();
}

void RootsPage::addRow(std::size_t position) {
    const Unsatisfiability& problem = problems_[position];
    QTreeWidgetItem* row = list_->addFormula(list_->snapshot()->names.code(problem.name),
                                             problem.isRoot()    ? tr("root")
                                             : problem.mayBeRoot ? tr("follows, perhaps not only")
                                                                 : tr("follows"));
    row->setData(0, kProblemRole, static_cast<uint>(position));
    FormulaList::setIndent(row, problem.isRoot() ? 0 : 2);
}

} // namespace alcove
