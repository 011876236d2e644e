#include "widgets/views/explanation/roots_page.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/workspace/inferences.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>

namespace alcove {
namespace {

constexpr int kProblemRole = Qt::UserRole;
constexpr int kFollowerIndent = 22;
constexpr std::size_t kMostNamesUnfolded = 8;
constexpr std::size_t kMostRootsListed = 200;
constexpr std::size_t kMostFollowersListed = 300;
constexpr std::size_t kMostFollowersOfARoot = 50;

} // namespace

RootsPage::RootsPage(Findings& findings)
    : WhyPage(findings), caption_(caption()),
      list_(linkedList("rootList", tr("The roots of unsatisfiability, and what follows from each"))),
      argument_(linkedList("rootArgument", tr("Why the selected name is unsatisfiable"))),
      explain_(new QPushButton(tr("All justifications"))), repair_(new QPushButton(tr("Repairs"))) {
    list_->setIndentation(kFollowerIndent);
    list_->setExpandsOnDoubleClick(false);
    repair_->setObjectName("root.repair");
    QLabel* title = caption();
    title->setText(argument_->accessibleName());
    auto* lower = new QWidget;
    QBoxLayout* column = tightColumn(lower);
    column->addWidget(title);
    column->addWidget(argument_, 1);
    content().addWidget(caption_);
    content().addWidget(stacked(list_, lower, 45), 1);
    QBoxLayout* buttons = addButtonRow();
    buttons->addStretch();
    buttons->addWidget(explain_);
    buttons->addWidget(repair_);
    setFocusProxy(list_);

    disconnect(&findings, &Findings::answered, this, nullptr);
    connect(&workspace(), &Workspace::inferencesChanged, this, &View::invalidate);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this] {
        showSelected();
        if (const Unsatisfiability* problem = selected())
            workspace().select({list_->snapshot()->entityOf(problem->name)});
    });
    connect(list_, &QTreeWidget::itemActivated, this, [this] { openSelected("explanation"); });
    connect(explain_, &QPushButton::clicked, this, [this] { openSelected("explanation"); });
    connect(repair_, &QPushButton::clicked, this, [this] { openSelected("repairs"); });
}

void RootsPage::showSelected() {
    const Unsatisfiability* problem = selected();
    const SnapshotPtr& snapshot = list_->snapshot();
    if (problem != nullptr)
        listArgument(*argument_, snapshot, problem->justification,
                     emptinessOf(problem->name, *snapshot->kb->terms));
    else
        argument_->restart(snapshot);
    explain_->setEnabled(problem != nullptr);
    repair_->setEnabled(problem != nullptr);
    markText();
}

void RootsPage::openSelected(const QString& page) {
    if (const Unsatisfiability* problem = selected())
        workspace().explain(list_->snapshot()->emptinessQuestion(problem->name), page);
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
    bool isAllListed = roots <= kMostRootsListed;
    for (std::size_t root = 0; root < std::min(roots, kMostRootsListed); ++root) {
        auto* row = new QTreeWidgetItem(list_);
        describeRow(row, root);
        std::size_t followers = 0;
        for (std::size_t other = roots; other < problems_.size(); ++other)
            if (std::ranges::count(problems_[other].roots, problems_[root].name) > 0 &&
                ++followers <= kMostFollowersOfARoot && ++followersListed <= kMostFollowersListed)
                describeRow(new QTreeWidgetItem(row), other);
        if (followers > 0)
            FormulaList::setRemark(row, tr("root of %Ln other(s)", nullptr, static_cast<int>(followers)));
        isAllListed = isAllListed && static_cast<std::size_t>(row->childCount()) == followers;
        row->setExpanded(problems_.size() <= kMostNamesUnfolded);
    }
    QStringList sentences{tr("Repair the %Ln root(s) first.", nullptr, static_cast<int>(roots))};
    if (roots < problems_.size())
        sentences << tr("The other %Ln name(s) only follow from a root.", nullptr,
                        static_cast<int>(problems_.size() - roots));
    if (!isAllListed)
        sentences << tr("Not all are listed.");
    caption_->setText(sentences.join(' '));
    {
        const QSignalBlocker blocker(list_); // The selection in the other views is the user's.
        list_->setCurrentItem(list_->topLevelItem(0));
    }
    showSelected();
    showContent();
}

void RootsPage::describeRow(QTreeWidgetItem* row, std::size_t position) {
    const Unsatisfiability& problem = problems_[position];
    row->setText(0, list_->snapshot()->names.code(problem.name));
    row->setData(0, kProblemRole, static_cast<uint>(position));
    FormulaList::setRemark(row, problem.isRoot()    ? tr("root")
                                : problem.mayBeRoot ? tr("follows, perhaps not only")
                                                    : tr("follows"));
}

} // namespace alcove
