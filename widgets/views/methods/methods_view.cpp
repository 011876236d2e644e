#include "widgets/views/methods/methods_view.h"

#include "reasoner/present/transcript.h"
#include "reasoner/services/methods.h"
#include "reasoner/textbook/fragment.h"
#include "widgets/graph/export.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/parts/files.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/stepper.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/theme/icons.h"
#include "widgets/views/methods/method_chooser.h"
#include "widgets/views/methods/scene_stage.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QGraphicsScene>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace alcove {
namespace {

constexpr const char* kTableauId = "tableau";

/// Draws a whole diagram, for export.
class DiagramPicture : public QGraphicsItem {
public:
    explicit DiagramPicture(const BoxDiagram& diagram) : diagram_(diagram) {}

    [[nodiscard]] QRectF boundingRect() const override { return diagram_.bounds(); }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem*, QWidget*) override {
        diagram_.paint(*painter, colors());
    }

private:
    const BoxDiagram& diagram_;
};

MethodOffer tableauOffer(const Snapshot& snapshot, const Question& question, Budget& budget) {
    MethodOffer offer{kTableauId, MethodsView::tr("Tableau"),
                      MethodsView::tr("Tries to build a model, rule by rule. Watch it, or drive it by hand."),
                      MethodsView::tr("It fits, and opens in the Tableau view."), true};
    const auto problem =
        calculus::prepare(calculus::narrowed({snapshot.reasonedKb, question}, budget), {}, budget);
    if (!problem->omitted.empty())
        offer.remark = MethodsView::tr("It fits only in part: its rules leave out %1.")
                           .arg(toQString(procedures::briefly(snapshot.terms(), problem->omitted.front())));
    else if (question.finite)
        offer.remark = MethodsView::tr("It fits only in part: its models may be infinite.");
    return offer;
}

QString scopeText(std::size_t used, std::size_t all) {
    return used == all ? QString()
                       : MethodsView::tr("Axioms that can affect the answer: %L1 of %L2").arg(used).arg(all);
}

} // namespace

struct MethodsView::Findings {
    QString question;
    std::vector<MethodOffer> offers;
    std::shared_ptr<const procedures::Run> run; ///< Of the chosen method, if it fits.
    QString title;
    QString scope;
};

MethodsView::MethodsView(Workspace& workspace)
    : View(workspace), runJob_(workspace.jobs()), sceneJob_(workspace.jobs(), Job::Purpose::Reading),
      exportJob_(workspace.jobs(), Job::Purpose::Reading), pages_(new QStackedWidget),
      placeholder_(new Placeholder), chooser_(new MethodChooser), stage_(new SceneStage),
      phases_(new QTabBar), scope_(new ElidedLabel) {
    tightColumn(this)->addWidget(pages_);
    pages_->addWidget(placeholder_);
    pages_->addWidget(chooser_);
    pages_->addWidget(buildStage());
    setFocusProxy(pages_);
    connect(chooser_, &MethodChooser::picked, this, [this](const QString& id) {
        if (this->workspace().questionText().trimmed().isEmpty())
            this->workspace().ask("consistent");
        id == kTableauId ? this->workspace().showView(id) : choose(id);
    });
    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::stalenessChanged, this,
            [this] { stage_->setStale(this->workspace().isStale()); });
    connect(&workspace, &Workspace::viewRequested, this, [this](const QString& id) {
        if (findProcedure(id.toStdString()) == nullptr)
            return;
        choose(id);
        this->workspace().showView(kId);
    });
}

QWidget* MethodsView::buildStage() {
    runPage_ = new QWidget;
    stepper_ = new Stepper(runPage_, tr("Run to the next phase"));
    auto* header = new QWidget;
    setLook(header, "title");
    tightColumn(header)->addWidget(phases_);
    header->layout()->setContentsMargins(0, 0, 0, 1);
    phases_->setAccessibleName(tr("Phases"));
    phases_->setExpanding(false);
    QBoxLayout* column = tightColumn(runPage_);
    column->addWidget(buildToolBar());
    column->addWidget(header);
    column->addWidget(stage_, 1);
    column->addWidget(stepper_);
    runPage_->setFocusProxy(stage_);

    connect(stepper_, &Stepper::moveRequested, this,
            [this](int step) { goTo(static_cast<std::size_t>(step)); });
    connect(stepper_, &Stepper::skipRequested, this, [this] {
        const std::size_t next = run_->phaseOf(step_) + 1;
        goTo(next < run_->phases.size() ? run_->phases[next].firstStep : run_->size() - 1);
    });
    const auto goToPhase = [this](int phase) {
        stepper_->pause();
        if (run_ && phase >= 0)
            goTo(run_->phases[static_cast<std::size_t>(phase)].firstStep);
    };
    connect(phases_, &QTabBar::currentChanged, this, goToPhase);
    connect(phases_, &QTabBar::tabBarClicked, this, goToPhase);
    return runPage_;
}

QWidget* MethodsView::buildToolBar() {
    QToolBar* toolBar = viewToolBar();
    method_ = keyedAction(runPage_, "chooseMethod", tr("Choose another method"), {Qt::Key_M});
    method_->setIcon(icon("back"));
    connect(method_, &QAction::triggered, this, [this] { choose({}); });
    toolBar->addAction(method_);
    qobject_cast<QToolButton*>(toolBar->widgetForAction(method_))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setLook(scope_, "muted");
    scope_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    scope_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    scope_->setContentsMargins(8, 0, 8, 0);
    toolBar->addWidget(scope_);

    auto* menu = new QMenu(this);
    picture_ = menu->addAction(tr("Export the &graph of this step…"), this, &MethodsView::exportPicture);
    picture_->setObjectName("view.export");
    picture_->setEnabled(false);
    menu->addAction(tr("Export the &whole run as text…"), this, [this] {
        if (const auto target = askWhereToSave(this, tr("Export the run"), chosen_, {{tr("Text"), "txt"}}))
            exportRun(target->path);
    });
    QAction* files = keyedAction(runPage_, "files", tr("Export"), {Qt::Key_E});
    files->setIcon(icon("export"));
    addMenuButton(toolBar, files, menu);
    makeReachable(toolBar);
    return toolBar;
}

void MethodsView::choose(const QString& id) {
    lastChosen_ = std::exchange(chosen_, id);
    invalidate();
}

void MethodsView::refresh() {
    stepper_->pause();
    if (const Message& error = workspace().questionError(); !error.empty()) {
        runJob_.cancel();
        placeholder_->present("warning", tr("The question has a mistake"), asSentence(error));
        return showPage(placeholder_);
    }
    // A run of another question or method must not pass for this one's while that is being made.
    const QString key = chosen_ + ' ' + workspace().questionText();
    if (key != runKey_ && (pages_->currentWidget() != chooser_ || !chosen_.isEmpty())) {
        placeholder_->present(
            "tableau", chosen_.isEmpty() ? tr("Finding the methods that fit…") : tr("Running the method…"),
            {});
        showPage(placeholder_);
    }
    Question question = workspace().question().value_or(Question());
    if (question.type == Question::Type::Describe)
        question.type = Question::Type::Satisfiable;

    const auto work = [snapshot = workspace().snapshot(), question, chosen = chosen_](Budget& budget) {
        const auto display = [snapshot](Term name) { return snapshot->names.display(name).toStdString(); };
        const Inquiry inquiry(snapshot->reasonedKb, question, {display, markedName}, budget);
        Findings findings{(question.finite ? "⊨fin " : "") +
                          toQString(Printer(*snapshot->kb, {.label = display}).print(question))};
        for (const procedures::Procedure& procedure : allProcedures()) {
            const Inquiry::Fit fit = inquiry.fit(procedure, budget);
            const QString scope =
                fit.input != nullptr ? scopeText(fit.input->axioms.size(), inquiry.axiomCount()) : QString();
            const MethodOffer& offer = findings.offers.emplace_back(MethodOffer{
                toQString(procedure.id), translated({procedure.title}), asSentence({procedure.summary}),
                fit.input == nullptr ? withoutMarks(asSentence(fit.reason))
                                     : (tr("It fits.") + ' ' + scope).trimmed(),
                fit.input != nullptr});
            if (offer.fits && offer.id == chosen)
                return Findings{{}, {}, inquiry.run(procedure, budget), offer.title, scope};
        }
        findings.offers.insert(findings.offers.begin(), tableauOffer(*snapshot, question, budget));
        return findings;
    };
    runJob_.run(
        work,
        [this, key, snapshot = workspace().snapshot()](Findings findings) {
            if (std::exchange(runKey_, key) != key)
                step_ = 0;
            runSnapshot_ = snapshot;
            adopt(std::move(findings));
        },
        [this](const Message& reason) { showFailure(reason); });
}

void MethodsView::adopt(Findings findings) {
    sceneJob_.cancel();
    picture_->setEnabled(false);
    discardInBackground(std::exchange(run_, std::move(findings.run)));
    if (!run_) {
        chooser_->present(findings.question, findings.offers);
        return showPage(chooser_);
    }
    method_->setIconText(findings.title);
    scope_->setFullText(findings.scope);
    const QSignalBlocker blocker(phases_);
    while (phases_->count() > 0)
        phases_->removeTab(0);
    for (const procedures::Run::Phase& phase : run_->phases)
        phases_->addTab(withoutMarks(translated(phase.title)).replace('&', "&&"));
    phases_->updateGeometry(); // A hidden tab bar does not tell its layout that it has grown.
    // The text of a file that is still being read has no axioms yet, and its run is not the one meant.
    std::optional<calculus::StepId>& opening = StudioLink::of(workspace()).openingStep;
    const std::size_t step = opening.value_or(step_);
    const bool isFinal = !workspace().isStale() && workspace().question();
    if (isFinal)
        opening.reset();
    goTo(std::min(step, run_->size() - 1), false);
}

void MethodsView::showPage(QWidget* page) {
    if (pages_->currentWidget() == page)
        return;
    const QWidget* focused = window()->focusWidget();
    // So that the view's keys work at once, but never at the cost of someone who is typing.
    const bool takesFocus = isVisible() && (focused == nullptr || isAncestorOf(focused));
    pages_->setCurrentWidget(page);
    pages_->setFocusProxy(page == placeholder_ ? nullptr : page);
    if (takesFocus)
        page == chooser_ ? chooser_->focusOn(lastChosen_) : pages_->setFocus();
}

void MethodsView::showFailure(const Message& reason) {
    runKey_.clear();
    placeholder_->present("warning", tr("The answer is unknown"), withoutMarks(asSentence(reason)));
    placeholder_->offer(tr("Choose a method"), [this] { choose({}); });
    showPage(placeholder_);
}

void MethodsView::goTo(std::size_t step, bool continues) {
    if (!run_ || step >= run_->size())
        return;
    step_ = step;
    stepper_->setPosition(static_cast<int>(step), static_cast<int>(run_->size() - 1));
    const QSignalBlocker blocker(phases_);
    phases_->setCurrentIndex(static_cast<int>(run_->phaseOf(step)));
    sceneJob_.run(
        [run = run_, kb = runSnapshot_->kb, step](Budget& budget) {
            auto staged = std::make_shared<StagedScene>(StagedScene{run->scene(step, budget)});
            staged->diagram = diagramOf(staged->scene.graph, budget);
            staged->phase = run->phaseOf(step);
            staged->isFinite = run->isFinite;
            if (step + 1 == run->size())
                staged->answer = run->answer;
            const absl::flat_hash_set<Term> used(staged->scene.axioms.begin(), staged->scene.axioms.end());
            for (const Axiom& axiom : used.empty() ? std::span<const Axiom>() : kb->axioms)
                if (used.contains(axiom.body))
                    staged->spans.push_back(axiom.span);
            return staged;
        },
        [this, continues](const std::shared_ptr<const StagedScene>& staged) {
            showPage(runPage_);
            stage_->present(staged, continues);
            picture_->setEnabled(!staged->diagram.boxes.empty());
            if (isVisible() && !workspace().isStale() && runSnapshot_ == workspace().snapshot())
                workspace().highlight(staged->spans);
        },
        [this](const Message& reason) {
            pages_->currentWidget() == runPage_ ? stage_->remark(asSentence(reason)) : showFailure(reason);
        });
}

void MethodsView::hideEvent(QHideEvent* event) {
    View::hideEvent(event);
    stepper_->pause();
    if (stage_->staged() && !stage_->staged()->spans.empty())
        workspace().highlight({});
}

void MethodsView::exportPicture() {
    const std::shared_ptr<const StagedScene> staged = stage_->staged();
    QGraphicsScene scene;
    scene.addItem(new DiagramPicture(staged->diagram));
    exportWithDialog(this, chosen_ + '-' + QString::number(step_), pictureFormats(scene));
}

void MethodsView::exportRun(const QString& path) {
    const auto fail = [this](const QString& why) {
        reportFailure(this, tr("The run could not be exported."), why);
    };
    exportJob_.run(
        [run = run_, path](Budget& budget) {
            const auto translate = [](const MessageType& type) { return translated({type}).toStdString(); };
            return writeAtomically(
                path, withoutMarks(toQString(writeText(*run, {.translate = translate}, budget))).toUtf8());
        },
        [this, fail](const QString& error) {
            error.isEmpty() ? workspace().notify(tr("The run was exported.")) : fail(error);
        },
        [fail](const Message& reason) { fail(asSentence(reason)); });
}

} // namespace alcove
