#include "widgets/panels/profiles/logic_button.h"

#include "reasoner/analysis/logic_name.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/theme/theme.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTabBar>

namespace alcove {
namespace {

constexpr std::size_t kMostViolationsListed = 200;
constexpr std::size_t kManyAxioms = 20'000;
constexpr std::chrono::milliseconds kHeadStartOfTheHierarchy{300};

} // namespace

LogicButton::LogicButton(Workspace& workspace, QWidget* parent)
    : QToolButton(parent), workspace_(workspace), job_(workspace.jobs(), Job::Purpose::Essential) {
    setFocusPolicy(Qt::TabFocus);
    setToolTip(tr("The logic and the OWL 2 profiles. Click for the axioms that lie outside a profile."));
    makePopup();
    connect(this, &QToolButton::clicked, this, &LogicButton::openPopup);
    connect(&workspace, &Workspace::snapshotChanged, this, [this] {
        if (workspace_.snapshot()->kb->axioms.size() < kManyAxioms)
            analyse();
        else
            job_.after(kHeadStartOfTheHierarchy, [this] { analyse(); });
    });
    connect(&workspace, &Workspace::stalenessChanged, this, [this] {
        if (workspace_.isStale()) {
            job_.cancel();
            popup_->hide();
            setEnabled(false);
        }
    });
}

void LogicButton::analyse() {
    if (workspace_.snapshot()->revision == 0) // No text has been read yet.
        setText({});
    job_.run(
        [snapshot = workspace_.snapshot()](Budget& budget) {
            Findings findings{snapshot, toQString(logicName(*snapshot->kb))};
            for (std::size_t i = 0; i < kProfiles.size(); ++i)
                findings.violations[i] = profileViolations(*snapshot->kb, kProfiles[i], budget);
            return findings;
        },
        [this](Findings findings) { adopt(std::move(findings)); });
}

void LogicButton::adopt(Findings findings) {
    findings_ = std::move(findings);
    rows_->restart(findings_.snapshot);
    QStringList inside;
    for (std::size_t i = 0; i < kProfiles.size(); ++i) {
        const QString name = toQString(nameOf(kProfiles[i]));
        const std::size_t outside = findings_.violations[i].size();
        tabs_->setTabText(static_cast<int>(i), outside == 0 ? tr("OWL 2 %1  ✓").arg(name)
                                                            : tr("OWL 2 %1  (%L2)").arg(name).arg(outside));
        if (outside == 0)
            inside << name;
    }
    setText(findings_.logic + "  ·  " +
            (inside.isEmpty() ? tr("no OWL 2 profile") : tr("OWL 2 %1").arg(inside.join(", "))));
    setEnabled(true);
}

void LogicButton::makePopup() {
    popup_ = new QWidget(this, Qt::Popup);
    setLook(popup_, "popup");
    tabs_ = new QTabBar;
    tabs_->setExpanding(false);
    for (std::size_t i = 0; i < kProfiles.size(); ++i)
        tabs_->addTab({});
    summary_ = plainLabel("muted");
    summary_->setContentsMargins(14, 10, 14, 6);
    summary_->setWordWrap(true);
    rows_ = new FormulaList;
    rows_->setAccessibleName(tr("Axioms outside the profile"));
    QBoxLayout* column = tightColumn(popup_);
    column->setContentsMargins(1, 1, 1, 1);
    column->addWidget(tabs_);
    column->addWidget(summary_);
    column->addWidget(rows_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &LogicButton::showProfile);
    const auto reveal = [this](const QTreeWidgetItem* row) {
        if (const std::optional<AxiomIndex> axiom = FormulaList::axiomOf(row)) {
            popup_->hide();
            workspace_.select({workspace_.selection().entity, axiom});
            workspace_.reveal(findings_.snapshot->kb->axioms[*axiom].span);
        }
    };
    connect(rows_, &QTreeWidget::itemClicked, this, reveal);
    connect(rows_, &QTreeWidget::itemActivated, this, reveal);
}

void LogicButton::openPopup() {
    if (findings_.snapshot != workspace_.snapshot())
        return;
    showProfile();
    popup_->resize(580, 340);
    popup_->move(mapToGlobal(QPoint(0, -popup_->height() - 4)));
    popup_->show();
    tabs_->setFocus(Qt::PopupFocusReason);
}

void LogicButton::showProfile() {
    const auto index = static_cast<std::size_t>(tabs_->currentIndex());
    const QString name = toQString(nameOf(kProfiles.at(index)));
    const std::span<const ProfileViolation> violations = findings_.violations.at(index);
    summary_->setText(
        violations.empty()
            ? tr("Every axiom lies within OWL 2 %1.").arg(name)
            : tr("%Ln axiom(s) outside OWL 2 %1:", nullptr, static_cast<int>(violations.size())).arg(name));
    rows_->restart(findings_.snapshot);
    for (const ProfileViolation& violation :
         violations.first(std::min(violations.size(), kMostViolationsListed)))
        rows_->addAxiom(violation.axiom, asSentence(violation.reason));
    if (violations.size() > kMostViolationsListed)
        rows_->addHeading(tr("and %L1 more").arg(violations.size() - kMostViolationsListed));
}

} // namespace alcove
