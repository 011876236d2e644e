#include "widgets/views/tableau/tableau_view.h"

#include "reasoner/textbook/tableau/saved_run.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/files.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/gliding_canvas.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/stepping/stepper.h"
#include "widgets/stepping/studio_link.h"
#include "widgets/theme/icons.h"
#include "widgets/views/tableau/settings_menu.h"
#include "widgets/views/tableau/side_panel.h"
#include "widgets/views/tableau/story_pane.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QStackedWidget>
#include <QToolButton>

namespace alcove {
namespace {

constexpr qsizetype kLongestMenuEntry = 80;
constexpr qsizetype kLongestCaveat = 240;

QString menuText(const QString& marked) {
    return shortened(withoutMarks(marked), kLongestMenuEntry).replace('&', "&&");
}

Colors paperPalette() {
    const PaperColors paper;
    return colors();
}

void showText(QToolBar* toolBar, QAction* action) {
    qobject_cast<QToolButton*>(toolBar->widgetForAction(action))
        ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

TableauView::TableauView(Workspace& workspace)
    : View(workspace), studio_(workspace), exportJob_(workspace.jobs(), Job::Purpose::Reading),
      pages_(new QStackedWidget), placeholder_(new Placeholder), graph_(new GlidingCanvas),
      side_(new SidePanel(studio_)), story_(new StoryPane),
      stepper_(new Stepper(this, tr("Run to the next choice or clash"))) {
    QBoxLayout* column = tightColumn(this);
    column->addWidget(buildToolBar());
    column->addWidget(pages_);
    pages_->addWidget(placeholder_);
    pages_->addWidget(buildStage());
    setFocusProxy(graph_);
    connectStudio();
    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::stalenessChanged, this,
            [this] { graph_->setStale(this->workspace().isStale() && studio_.state().source.isEmpty()); });
    connect(&StudioLink::of(workspace), &StudioLink::taskRequested, &studio_, &Studio::start);
    showState();
}

QToolBar* TableauView::buildToolBar() {
    QToolBar* toolBar = viewToolBar();
    const auto add = [&](const QString& name, const QString& text, const QList<QKeySequence>& keys,
                         auto action) {
        QAction* added = keyedAction(this, name, text, keys);
        connect(added, &QAction::triggered, this, action);
        toolBar->addAction(added);
        return added;
    };
    const auto chooseMode = [this](bool byHand) {
        stepper_->pause();
        studio_.setByHand(byHand);
        showState();
        if (byHand)
            side_->focusRules();
    };
    watch_ = add("watch", tr("Watch"), {Qt::Key_W}, [=] { chooseMode(false); });
    byHand_ = add("byHand", tr("By hand"), {Qt::Key_D}, [=] { chooseMode(true); });
    watch_->setCheckable(true);
    byHand_->setCheckable(true);
    toolBar->addSeparator();
    undo_ = add("undoMove", tr("Undo"), {Qt::Key_U}, [this] { studio_.undo(); });
    redo_ = add("redoMove", tr("Redo"), {Qt::SHIFT | Qt::Key_U}, [this] { studio_.redo(); });
    hint_ = add("hint", tr("Hint"), {Qt::Key_H}, [this] { studio_.askForHint(); });
    undo_->setIcon(icon("undo"));
    redo_->setIcon(icon("redo"));
    hint_->setIcon(icon("hint"));
    backtrack_ =
        add("backtrack", tr("Backtrack"), {Qt::Key_B}, [this] { studio_.goTo(studio_.frame()->openChoice); });
    finish_ = add("finish", tr("Finish for me"), {Qt::Key_F}, [this] { studio_.finish(); });
    model_ = keyedAction(this, "showModel", tr("Model"), {Qt::Key_M});
    model_->setIcon(icon("model", &Colors::yes));
    connect(model_, &QAction::triggered, this, [this] {
        const StudioState& shown = studio_.frame()->state;
        StudioLink::of(workspace()).showModel({shown.run, shown.position});
    });
    toolBar->addAction(model_);
    showText(toolBar, model_);
    addStretch(toolBar);
    addFileTools(toolBar);
    makeReachable(toolBar);
    return toolBar;
}

void TableauView::addFileTools(QToolBar* toolBar) {
    settings_ = keyedAction(this, "settings", tr("Settings"), {Qt::Key_S});
    settings_->setIcon(icon("settings"));
    addMenuButton(toolBar, settings_, new SettingsMenu(studio_, this));
    showText(toolBar, settings_);

    auto* menu = new QMenu(this);
    menu->addAction(icon("open"), tr("&Open a saved run…"), this, &TableauView::askAndOpen);
    needingRun_ << menu->addAction(icon("save"), tr("&Save this run…"), this, &TableauView::askAndSave);
    menu->addSeparator();
    needingRun_ << menu->addAction(tr("Export this s&tep…"), this, [this] { askAndExport(false); });
    needingRun_.back()->setObjectName("view.export");
    needingRun_ << menu->addAction(tr("Export the &whole run…"), this, [this] { askAndExport(true); });
    QAction* files = keyedAction(this, "files", tr("Open, save or export"), {Qt::Key_E});
    files->setIcon(icon("export"));
    addMenuButton(toolBar, files, menu);
}

QWidget* TableauView::buildStage() {
    sourceBar_ = new OfferBar("header", [this] { studio_.returnToQuestion(); });
    caveatBar_ = new OfferBar("notice", [this] {
        studio_.setSettings({{}, studio_.settings().presentation, studio_.settings().onlyJustification});
    });
    limitBar_ = new OfferBar("notice", [this] { studio_.finish(); });
    caveatBar_->setObjectName("caveats");
    limitBar_->setObjectName("limit");
    graph_->setObjectName("completionGraph");
    graph_->setAccessibleName(tr("Completion graph"));
    graph_->setSmallestFit(0.72);

    auto* splitter = new QSplitter;
    splitter->setHandleWidth(1);
    splitter->addWidget(graph_);
    splitter->addWidget(side_);
    splitter->setCollapsible(0, false);
    splitter->setSizes({660, 340});
    auto* rule = new QWidget;
    rule->setFixedHeight(1);
    setLook(rule, "footer");

    auto* stage = new QWidget;
    QBoxLayout* column = tightColumn(stage);
    for (QWidget* part :
         std::initializer_list<QWidget*>{sourceBar_, caveatBar_, limitBar_, splitter, rule, story_, stepper_})
        column->addWidget(part, part == splitter ? 1 : 0);
    return stage;
}

void TableauView::connectStudio() {
    connect(&studio_, &Studio::stateChanged, this, &TableauView::showState);
    connect(&studio_, &Studio::frameChanged, this, &TableauView::showFrame);
    connect(&studio_, &Studio::failed, this, &TableauView::showFailure);
    connect(&studio_, &Studio::remarked, story_, &StoryPane::remark);
    // Queued, so that it follows the sentences of the frame that it is about.
    connect(side_, &SidePanel::remarked, story_, &StoryPane::remark, Qt::QueuedConnection);
    connect(story_, &StoryPane::axiomRequested, this,
            [this](AxiomIndex axiom) { studio_.showInEditor({axiom}, true); });
    connect(stepper_, &Stepper::moveRequested, &studio_, &Studio::goTo);
    connect(stepper_, &Stepper::skipRequested, this,
            [this] { studio_.goTo(nextEvent(*studio_.state().run, studio_.state().position)); });
    connect(graph_, &GlidingCanvas::chosen, this, [this](std::size_t, std::uint32_t fact) {
        if (fact != calculus::kNone)
            studio_.askForOrigins(fact);
    });
    connect(graph_, &GlidingCanvas::activated, this, &TableauView::showRuleMenu);
}

void TableauView::refresh() {
    studio_.followQuestion();
    if (!studio_.state().run && workspace().question())
        placeholder_->present("tableau", tr("Building the tableau…"), {});
}

void TableauView::hideEvent(QHideEvent* event) {
    View::hideEvent(event);
    stepper_->pause();
}

void TableauView::resizeEvent(QResizeEvent* event) {
    View::resizeEvent(event);
    story_->setTallest(height() * 2 / 5);
}

void TableauView::showState() {
    const StudioState& state = studio_.state();
    const bool hasRun = state.run != nullptr;
    stepper_->setPosition(static_cast<int>(state.position),
                          hasRun ? static_cast<int>(state.run->size()) - 1 : 0);
    watch_->setChecked(!state.byHand);
    byHand_->setChecked(state.byHand);
    undo_->setEnabled(studio_.canUndo());
    redo_->setEnabled(studio_.canRedo());
    for (QAction* action : {hint_, backtrack_, finish_})
        action->setVisible(state.byHand && hasRun);
    for (QAction* action : needingRun_)
        action->setEnabled(hasRun);
    // By hand the bar has no room for words.
    settings_->setIconText(hasRun && !state.byHand ? summaryOf(*state.run->problem) : " ");
    if (!hasRun)
        showEmptiness();
}

void TableauView::showEmptiness() {
    model_->setVisible(false);
    pages_->setCurrentWidget(placeholder_);
    const Message& error = workspace().questionError();
    placeholder_->present(
        "tableau",
        error.empty() ? tr("Watch a tableau, or drive it by hand") : tr("The question has a mistake"),
        error.empty() ? tr("Ask a question below, such as “A ⊑ B” or “sat A”, and follow the rules "
                           "of the textbook as they answer it.")
                      : asSentence(error));
    placeholder_->offer(tr("Is the knowledge base consistent?"), [this] { workspace().ask("consistent"); });
}

void TableauView::showFailure(const QString& reason) {
    if (studio_.state().run) {
        story_->remark(reason);
        return;
    }
    placeholder_->present("warning", tr("There is no tableau to show"), reason);
    if (workspace().question())
        placeholder_->offer(tr("Step through the question"), [this] { refresh(); });
}

void TableauView::showFrame(bool continues) {
    const std::shared_ptr<const Frame>& frame = studio_.frame();
    const calculus::Run& run = *frame->state.run;
    if (pages_->currentWidget() == placeholder_) {
        const QWidget* focused = window()->focusWidget();
        pages_->setCurrentIndex(1);
        // So that the view's keys work at once, but never at the cost of someone who is typing.
        if (isVisible() && (focused == nullptr || isAncestorOf(focused)))
            graph_->setFocus();
    }
    graph_->present({frame, &frame->graph}, continues);
    story_->present(frame);
    showNotices(*frame);
    const bool finished = frame->complete || run.isClosed(0);
    hint_->setEnabled(!finished);
    finish_->setEnabled(!finished);
    backtrack_->setEnabled(frame->openChoice != calculus::kNone);
    model_->setVisible(frame->complete);
    if (isVisible())
        studio_.showInEditor({run.step(frame->state.position).application.axiom}, false);
}

void TableauView::showNotices(const Frame& frame) {
    const StudioState& state = frame.state;
    sourceBar_->present(state.source, tr("Close"));
    QStringList caveats;
    for (const calculus::Caveat& caveat : frame.caveats)
        caveats << shortened(markedSentence(caveat.message), kLongestCaveat);
    if (std::ranges::any_of(frame.caveats, &calculus::Caveat::spoilsOpenTableaux))
        caveats << tr("Only a closed tableau gives a verdict.");
    caveatBar_->present(caveats.join(' '), state.run->problem->settings == calculus::Settings()
                                               ? QString()
                                               : tr("Use the defaults"));
    limitBar_->present(state.atLimit ? tr("The run has stopped without a verdict, at its limit of %L1 steps.")
                                           .arg(state.run->size() - 1)
                                     : QString(),
                       tr("Go on for %L1 more").arg(calculus::kStepLimit));
}

void TableauView::showRuleMenu(std::size_t box, calculus::FactId fact, QPoint onScreen) {
    const std::shared_ptr<const Frame> frame = studio_.frame();
    const auto node = static_cast<calculus::NodeId>(frame->graph.boxes[box].key);
    const auto startsFromFact = [&](const Offer& offer) {
        const std::vector<calculus::FactId>& premises = offer.move.application.premises;
        return !premises.empty() && premises[0] == fact;
    };
    const bool narrowed = std::ranges::any_of(frame->offers, startsFromFact);
    stepper_->pause();
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    std::vector<calculus::Rule> idle(calculus::kRules.begin(), calculus::kRules.end());
    for (const Offer& offer : frame->offers) {
        const calculus::Application& application = offer.move.application;
        if (application.node != node)
            continue;
        std::erase(idle, application.rule);
        const QString pattern = offer.closed ? tr("%1: %2 (closed)") : tr("%1: %2");
        if (!narrowed || startsFromFact(offer))
            menu->addAction(menuText(pattern.arg(translated({nameOf(application.rule)}), offer.text)), this,
                            [this, frame, &offer] { studio_.play(*frame, offer); });
    }
    menu->addSeparator();
    QMenu* whyNot = menu->addMenu(tr("&Why not the…"));
    for (const calculus::Rule rule : idle)
        whyNot->addAction(translated({nameOf(rule)}), this, [=, this] { studio_.askWhyNot(node, rule); });
    if (frame->hiddenNodes > 0)
        menu->addAction(tr("Show the nodes &around this one"), this, [=, this] { studio_.centreOn(node); });
    popUp(menu, onScreen);
    menu->setActiveAction(menu->actions().front()->isSeparator() ? nullptr : menu->actions().front());
}

void TableauView::askAndOpen() {
    const QString filter = tr("Tableau runs (*.%1);;All files (*)").arg(toQString(calculus::kRunFileSuffix));
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Open a saved run"), {}, filter);
        !path.isEmpty())
        studio_.open(path);
}

void TableauView::askAndSave() {
    if (const auto target = askWhereToSave(this, tr("Save this run"), tr("run"),
                                           {{tr("Tableau run"), toQString(calculus::kRunFileSuffix)}}))
        exportTo(target->path, RunExport::Format::SavedRun, true);
}

void TableauView::askAndExport(bool wholeRun) {
    const std::vector<FileType> types{
        {tr("SVG drawing"), "svg"}, {tr("PDF document"), "pdf"}, {tr("LaTeX with TikZ"), "tex"}};
    const QString name = wholeRun ? tr("tableau") : tr("tableau-step-%1").arg(studio_.state().position);
    if (const std::optional<SaveTarget> target = askWhereToSave(this, tr("Export"), name, types))
        exportTo(target->path, static_cast<RunExport::Format>(target->type), wholeRun);
}

void TableauView::exportTo(const QString& path, RunExport::Format format, bool wholeRun) {
    if (!studio_.state().run)
        return;
    const Colors palette = paperPalette();
    const auto report = [this, path](const QString& error) {
        if (error.isEmpty())
            workspace().notify(tr("Wrote %1.").arg(path));
        else
            reportFailure(this, tr("%1 could not be written.").arg(path), error);
    };
    exportJob_.run([path, request = RunExport{studio_.state(), studio_.settings().presentation, format,
                                              wholeRun, palette}](
                       Budget& budget) { return writeAtomically(path, renderRun(request, budget)); },
                   report, [report](const Message& reason) { report(asSentence(reason)); });
}

} // namespace alcove
