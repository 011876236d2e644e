#include "app/window/status_bar.h"

#include "app/document/live_reasoner.h"
#include "widgets/panels/profiles/logic_button.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QProgressBar>
#include <QToolButton>

namespace alcove {
namespace {

using namespace std::chrono_literals;

QToolButton* statusButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({15, 15});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QStringList findingsOf(const Inferences& inferences) {
    QStringList parts;
    if (inferences.consistent == Verdict::No)
        parts << StatusBar::tr("inconsistent");
    else if (inferences.consistent == Verdict::Yes)
        parts << (inferences.complete                 ? StatusBar::tr("consistent")
                  : inferences.snapshot->isAsLoaded() ? StatusBar::tr("consistent as loaded")
                                                      : StatusBar::tr("consistent but for what is left out"));
    if (!inferences.unsatisfiable.empty())
        parts << StatusBar::tr("%L1 unsatisfiable").arg(inferences.unsatisfiable.size());
    if (!inferences.failure.empty())
        parts << StatusBar::tr("unfinished: %1").arg(translated(inferences.failure));
    return parts;
}

QString durationText(std::chrono::milliseconds time) {
    return time < 1s ? StatusBar::tr("%1 ms").arg(time.count())
                     : StatusBar::tr("%L1 s").arg(std::chrono::duration<double>(time).count(), 0, 'f', 1);
}

} // namespace

StatusBar::StatusBar(Workspace& workspace, const LiveReasoner& reasoner, const QList<QAction*>& lists)
    : workspace_(workspace), reasoner_(reasoner),
      stopAction_(new QAction(icon("stop", &Colors::error), tr("Stop"), this)), summary_(new ElidedLabel),
      notice_(new ElidedLabel), activity_(new QWidget), activityText_(plainLabel("muted")),
      progress_(new QProgressBar) {
    setSizeGripEnabled(false);
    setContentsMargins(4, 0, 4, 0);
    notice_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    notice_->hide();
    progress_->setTextVisible(false);
    progress_->setFixedWidth(110);
    auto* row = new QHBoxLayout(activity_);
    row->setContentsMargins({});
    row->addWidget(activityText_);
    row->addWidget(progress_);
    row->addWidget(statusButton(stopAction_));
    activity_->hide();
    addPermanentWidget(new LogicButton(workspace));
    addPermanentWidget(summary_, 1);
    addPermanentWidget(notice_, 1);
    addPermanentWidget(activity_);
    for (auto list = lists.rbegin(); list != lists.rend(); ++list) {
        QToolButton* button = statusButton(*list);
        addPermanentWidget(button);
        const auto follow = [button, action = *list] { button->setHidden(action->icon().isNull()); };
        connect(*list, &QAction::changed, button, follow);
        follow();
    }
    connect(stopAction_, &QAction::triggered, this, [this] { workspace_.jobs().stop(); });

    activityDelay_.setSingleShot(true);
    activityDelay_.setInterval(300ms); // Short work passes unremarked.
    noticeEnd_.setSingleShot(true);
    connect(&activityDelay_, &QTimer::timeout, activity_, &QWidget::show);
    connect(&noticeEnd_, &QTimer::timeout, notice_, &QWidget::hide);
    connect(&workspace, &Workspace::noticeGiven, this, [this](const QString& text) {
        notice_->setFullText(text);
        notice_->show();
        noticeEnd_.start(6s);
    });
    connect(&workspace.jobs(), &Jobs::changed, this, &StatusBar::showActivity);
    connect(&workspace.jobs(), &Jobs::progressed, this, &StatusBar::showProgress);
    connect(&workspace, &Workspace::stalenessChanged, this, &StatusBar::showSummary);
    connect(&workspace, &Workspace::inferencesChanged, this, &StatusBar::showSummary);
    connect(&reasoner, &LiveReasoner::repliesChanged, this, &StatusBar::showSummary);
    showActivity();
}

QString StatusBar::summary() const {
    return summary_->fullText();
}

void StatusBar::showSummary() {
    setLook(summary_, !workspace_.inferencesAreCurrent() ? "muted" : workspace_.isInconsistent() ? "no" : "");
    const std::shared_ptr<const Inferences>& inferences = workspace_.inferences();
    if (!inferences)
        return summary_->setFullText({});
    QStringList parts{tr("%Ln axiom(s)", nullptr, static_cast<int>(inferences->axiomCount))};
    parts << findingsOf(*inferences);
    const std::vector<Query>& queries = workspace_.snapshot()->kb->queries;
    int failed = 0;
    for (std::size_t i = 0; i < std::min(queries.size(), reasoner_.replies().size()); ++i)
        if (const std::optional<Reply>& reply = reasoner_.replies()[i];
            reply && failsExpectation(*reply, queries[i].expects))
            ++failed;
    if (failed > 0)
        parts << tr("%n expectation(s) not met", nullptr, failed);
    if (inferences->consistent != Verdict::Unknown)
        parts << durationText(inferences->classificationTime);
    summary_->setFullText(parts.join("  ·  "));
}

void StatusBar::showActivity() {
    const Jobs& jobs = workspace_.jobs();
    stopAction_->setEnabled(jobs.canStop());
    if (!jobs.isWorking()) {
        activityDelay_.stop();
        activity_->hide();
    } else if (activity_->isHidden() && !activityDelay_.isActive()) {
        activityDelay_.start();
    }
    // A job that has ended must not leave its words behind.
    activityText_->setText(jobs.canStop() ? tr("reasoning…") : tr("working…"));
    progress_->setRange(0, 0);
}

void StatusBar::showProgress(const Progress& progress) {
    constexpr int kSteps = 1000;
    activityText_->setText(translated({progress.activity}) + u'…');
    progress_->setRange(0, progress.total == 0 ? 0 : kSteps);
    if (progress.total != 0)
        progress_->setValue(
            static_cast<int>(std::min(progress.done, progress.total) * kSteps / progress.total));
}

} // namespace alcove
