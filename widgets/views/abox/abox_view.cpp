#include "widgets/views/abox/abox_view.h"

#include "reasoner/services/reasoner.h"
#include "widgets/diagram/diagram_panel.h"
#include "widgets/diagram/diagram_states.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/notice_bar.h"
#include "widgets/parts/placeholder.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QToolBar>

namespace alcove {

AboxView::AboxView(Workspace& workspace)
    : View(workspace), job_(workspace.jobs()), panel_(new DiagramPanel(workspace)),
      notice_(new NoticeBar(NoticeBar::Closable::No)) {
    QToolBar* toolBar = viewToolBar();
    QAction* inferred = toolBar->addAction(tr("Inferred links"), this, [this](bool on) {
        scope_.inferredLinks = on;
        draw();
    });
    inferred->setCheckable(true);
    inferred->setToolTip(tr("Also draw the links that follow but are not stated"));
    inferred->setChecked(true);
    addStretch(toolBar);
    panel_->addExportAction(*toolBar, tr("individuals"));
    makeReachable(toolBar);

    QBoxLayout* column = tightColumn(this);
    column->addWidget(toolBar);
    column->addWidget(notice_);
    column->addWidget(panel_, 1);
    setFocusProxy(panel_);

    connect(&workspace, &Workspace::inferencesChanged, this, [this] {
        // Another document: what is drawn must go even if the view is hidden.
        this->workspace().inferences() ? invalidate() : refresh();
    });
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        const std::optional<Entity>& entity = this->workspace().selection().entity;
        if (entity && isIndividual(entity->kind) && entity != scope_.focus && !panel_->isSelecting())
            centreOn(*entity);
    });
    connect(panel_, &DiagramPanel::centreRequested, this, [this](const Entity& entity) {
        index_ && !index_->fitsWhole() ? centreOn(entity) : this->workspace().revealDefinition(entity);
    });
    connect(panel_, &DiagramPanel::moreRequested, this, [this] {
        ++scope_.extraPages;
        draw();
    });
}

void AboxView::centreOn(const Entity& entity) {
    scope_.focus = entity;
    scope_.extraPages = 0;
    if (index_ && !index_->fitsWhole()) {
        panel_->fitNext();
        invalidate();
    }
}

void AboxView::refresh() {
    const std::shared_ptr<const Inferences>& inferences = workspace().inferences();
    const bool withoutModel = showPlaceholderWithoutModel(*panel_, workspace(), "abox");
    if (withoutModel || inferences->population->individuals.empty()) {
        job_.cancel();
        discardInBackground(std::exchange(index_, nullptr));
        notice_->say({});
        if (withoutModel)
            return;
        Placeholder& placeholder = panel_->showPlaceholder();
        placeholder.present(
            "abox", tr("No individuals yet"),
            tr("The individuals are drawn here with their concepts and links, both the stated and the inferred."));
        placeholder.offer(tr("Add %1").arg("knows(Ada, Ben)"),
                          [this] { workspace().appendText("knows(Ada, Ben)"); });
    } else if (index_ && index_->inferences().population == inferences->population &&
               (index_->isInferred() || job_.isRunning() || !failure_.empty())) {
        draw();
    } else if (workspace().inferencesAreCurrent()) {
        findLinks();
    }
}

void AboxView::findLinks() {
    failure_ = {};
    const auto show = [this](std::shared_ptr<const LinkIndex> index) {
        discardInBackground(std::exchange(index_, std::move(index)));
        draw();
    };
    // After an edit the last diagram stays, where the stated links alone would only flash by.
    const bool statedFirst = !index_ || !workspace().inferences()->population->inferred;
    job_.stream(
        [inferences = workspace().inferences(), statedFirst, show](Budget& budget, const Job::Post& post) {
            const auto send = [&](const InferredLinks* links) {
                post([show, index = std::make_shared<const LinkIndex>(inferences, links, budget)] {
                    show(index);
                });
            };
            if (statedFirst)
                send(nullptr);
            if (!inferences->population->inferred)
                return; // A later result brings the types, and this work starts again.
            InferredLinks links;
            inferences->snapshot->withReasoner(
                [&](Reasoner& reasoner) { links = valueOrInterrupt(reasoner.inferLinks(budget)); });
            send(&links);
        },
        [this](const Message& reason) {
            failure_ = reason;
            notice_->say(tr("The inferred links are missing, because %1.").arg(translated(reason)));
        });
}

void AboxView::draw() {
    if (!index_)
        return;
    if (failure_.empty())
        notice_->say(caveatOf(*workspace().inferences(), index_->isInferred()));
    Diagram diagram = index_->draw(scope_);
    diagram.caveat = notice_->text();
    panel_->present(std::move(diagram));
}

} // namespace alcove
