#include "widgets/views/model/model_view.h"

#include "reasoner/logic/anonymous_individuals.h"
#include "reasoner/syntax/parser.h"
#include "reasoner/textbook/tableau/read_off.h"
#include "reasoner/textbook/tableau/search.h"
#include "widgets/graph/canvas.h"
#include "widgets/graph/edge_item.h"
#include "widgets/graph/export.h"
#include "widgets/panels/authoring/field_completion.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/marked_list.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolBar>

namespace alcove {
namespace {

constexpr int kDeepestUnravelling = 30;
constexpr std::size_t kMostUnravelledElements = 80;
constexpr int kBlockNameRole = Qt::UserRole + 1;

Exhibit exhibitFor(const SnapshotPtr& snapshot) {
    return {snapshot->kb, {snapshot, &snapshot->names}, {}, logicalAxiomIndices(*snapshot->reasonedKb)};
}

const InterpretationBlock* blockNamed(const KnowledgeBase& kb, const std::string& name) {
    const auto found = std::ranges::find(kb.interpretations, name, &InterpretationBlock::name);
    return found == kb.interpretations.end() ? nullptr : &*found;
}

struct Probe {
    std::vector<Element> elements;
    Emphasis emphasis = Emphasis::Lit;
    QString result; ///< Marked.
};

Probe evaluate(const Exhibit& exhibit, const Question& question, Budget& budget) {
    const Interpretation& interpretation = exhibit.interpretation;
    ModelChecker checker(*exhibit.kb->terms, interpretation, budget);
    if (question.type != Question::Type::Entailed) {
        const Outcome<std::vector<Element>> members = checker.members(question.subject);
        if (!members.value)
            return {.result = asSentence(members.reason)};
        return {*members.value, Emphasis::Lit,
                members.value->empty() ? ModelView::tr("The extension is empty.")
                                       : ModelView::tr("The extension is {%1}.")
                                             .arg(markedElements(interpretation, *members.value))};
    }
    const Term axiom = existentialReading(*exhibit.kb->terms, question.subject);
    const AxiomCheck check = checker.check(axiom);
    const Violations violations = violationsOf(axiom, checker, interpretation);
    return {violations.elements, Emphasis::Clash,
            check.answer.verdict == Verdict::Yes  ? ModelView::tr("Satisfied.")
            : check.answer.verdict == Verdict::No ? ModelView::tr("Violated at %1.").arg(violations.text)
                                                  : asSentence(check.answer.reason)};
}

Probe evaluate(const Exhibit& exhibit, const QString& text, Budget& budget) {
    const ParsedQuestion parsed = parseQuestion(text.toStdString(), *exhibit.kb);
    Probe probe = parsed.question && parsed.question->type != Question::Type::Consistent
                      ? evaluate(exhibit, *parsed.question, budget)
                      : Probe();
    // A warning matters as much as an error: a misspelt name has an empty extension too.
    if (!parsed.diagnostics.empty())
        probe.result = (asSentence(std::ranges::min(parsed.diagnostics, {}, &Diagnostic::severity).message) +
                        ' ' + probe.result)
                           .trimmed();
    return probe;
}

} // namespace

ModelView::ModelView(Workspace& workspace)
    : View(workspace), job_(workspace.jobs()), probeJob_(workspace.jobs()), sources_(new QComboBox),
      probeField_(searchField(tr("Type a concept to light it up"))), probeResult_(plainLabel("header")),
      pages_(new QStackedWidget), placeholder_(new Placeholder), captionBar_(new OfferBar("header")),
      depth_(new QSpinBox), canvas_(new Canvas), axioms_(new MarkedList(tr("Axioms"))) {
    QBoxLayout* column = tightColumn(this);
    column->addWidget(buildToolBar());
    column->addWidget(pages_);
    pages_->addWidget(placeholder_);
    pages_->addWidget(buildStage());
    setFocusProxy(probeField_);

    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::stalenessChanged, this,
            [this] { canvas_->setStale(this->workspace().isStale()); });
    connect(&workspace, &Workspace::selectionChanged, this, [this] {
        if (isVisible() && probeField_->text().isEmpty())
            probe();
    });
    // A branch for the axioms as loaded must not pass for one for all of them.
    connect(&workspace, &Workspace::asLoadedChanged, this, [this] {
        branch_ = {};
        if (source_ == Source::Branch)
            source_ = Source::Question;
    });
    connect(&StudioLink::of(workspace), &StudioLink::modelRequested, this,
            [this](const StudioLink::OpenBranch& branch) {
                branch_ = branch;
                chooseSource(Source::Branch);
            });
}

QToolBar* ModelView::buildToolBar() {
    QToolBar* toolBar = viewToolBar();
    sources_->setAccessibleName(tr("What to draw"));
    sources_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(sources_, &QComboBox::activated, this, [this] {
        chooseSource(static_cast<Source>(sources_->currentData().toInt()),
                     sources_->currentData(kBlockNameRole).toString());
    });
    toolBar->addWidget(sources_);
    probeField_->setObjectName("probe");
    probeField_->setClearButtonEnabled(true);
    new FieldCompletion(workspace(), *probeField_);
    connect(probeField_, &QLineEdit::textChanged, this, &ModelView::probe);
    toolBar->addWidget(probeField_);
    insert_ = toolBar->addAction(tr("Insert"), this, &ModelView::insertAsBlock);
    insert_->setObjectName("insertModel");
    insert_->setToolTip(tr("Add this model to the text as an interpretation block, to edit it there"));
    export_ = toolBar->addAction(icon("export"), tr("Export…"), this, [this] {
        exportWithDialog(this, tr("model"), pictureFormats(*canvas_->scene()));
    });
    export_->setObjectName("view.export");
    makeReachable(toolBar);
    return toolBar;
}

QWidget* ModelView::buildStage() {
    depth_->setRange(0, kDeepestUnravelling);
    depth_->setValue(2);
    depth_->setPrefix(tr("Depth "));
    depth_->setAccessibleName(tr("How often blocked nodes are unravelled"));
    connect(depth_, &QSpinBox::valueChanged, this, &ModelView::showUnravelling);
    captionBar_->layout()->addWidget(depth_);
    probeResult_->setObjectName("probeResult");
    probeResult_->setWordWrap(true);
    probeResult_->setContentsMargins(12, 6, 12, 6);
    probeResult_->hide();
    canvas_->setAccessibleName(tr("Interpretation"));
    canvas_->setSmallestFit(0.4);
    axioms_->setEmptyText(tr("There are no axioms to check."));
    connect(axioms_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            light(sheet_->judgements[row].violations.elements, Emphasis::Clash);
    });
    connect(axioms_, &MarkedList::picked, this, [this](int row) {
        const ModelSheet::Judgement& judgement = sheet_->judgements[row];
        light(judgement.violations.elements, Emphasis::Clash);
        if (sheet_->exhibit.kb == workspace().snapshot()->kb && !workspace().isStale())
            workspace().reveal(sheet_->exhibit.kb->axioms[judgement.axiom].span);
    });

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setHandleWidth(1);
    splitter->addWidget(canvas_);
    splitter->addWidget(axioms_);
    splitter->setCollapsible(0, false);
    splitter->setSizes({720, 280});
    auto* stage = new QWidget;
    QBoxLayout* column = tightColumn(stage);
    column->addWidget(captionBar_);
    column->addWidget(probeResult_);
    column->addWidget(splitter, 1);
    return stage;
}

void ModelView::chooseSource(Source source, const QString& blockName) {
    source_ = source;
    blockName_ = blockName;
    followedQuestion_ = workspace().questionText();
    invalidate();
}

void ModelView::refresh() {
    const KnowledgeBase& kb = *workspace().snapshot()->kb;
    const bool newQuestion =
        std::exchange(followedQuestion_, workspace().questionText()) != workspace().questionText();
    // A block with a half-typed line is missing from the snapshot, and will be back.
    const bool blockIsGone = source_ == Source::Block && blockNamed(kb, blockName_.toStdString()) == nullptr;
    if (blockIsGone && !newQuestion && sheet_ && hasErrors(kb.diagnostics)) {
        canvas_->setStale(true);
        return;
    }
    if (newQuestion || blockIsGone)
        source_ = Source::Question;
    if (source_ == Source::Question && followedQuestion_.isEmpty() && !kb.interpretations.empty()) {
        source_ = Source::Block;
        blockName_ = toQString(kb.interpretations[0].name);
    }
    listSources();
    if (source_ == Source::Block)
        showBlock();
    else if (source_ == Source::Branch)
        findForBranch();
    else
        findForQuestion();
}

void ModelView::listSources() {
    sources_->clear();
    const auto add = [&](const QString& text, Source source, const QString& name) {
        sources_->addItem(shortened(text, 32), static_cast<int>(source));
        sources_->setItemData(sources_->count() - 1, name, kBlockNameRole);
        if (source == source_ && (source != Source::Block || name == blockName_))
            sources_->setCurrentIndex(sources_->count() - 1);
    };
    const std::vector<InterpretationBlock>& blocks = workspace().snapshot()->kb->interpretations;
    if (!followedQuestion_.isEmpty() || blocks.empty())
        add(tr("For the question"), Source::Question, {});
    if (branch_.run)
        add(tr("From the tableau"), Source::Branch, {});
    for (const InterpretationBlock& block : blocks)
        add(tr("Interpretation %1").arg(toQString(block.name)), Source::Block, toQString(block.name));
}

Job::OnFailure ModelView::reportFailure() {
    return [this](const Message& reason) {
        showNothing(tr("No model was found"), asSentence(reason));
        placeholder_->offer(tr("Try again"), [this] { refresh(); });
    };
}

void ModelView::findForQuestion() {
    const std::optional<Question>& question = workspace().question();
    if (!question) {
        job_.cancel();
        const Message& error = workspace().questionError();
        showNothing(error.empty() ? tr("See a model") : tr("The question has a mistake"),
                    error.empty()
                        ? tr("Ask a question below to see a counterexample or an instance, or write an "
                             "interpretation block to check it against the axioms.")
                        : asSentence(error));
        placeholder_->offer(tr("Find a model of the knowledge base"),
                            [this] { workspace().ask("consistent"); });
        return;
    }
    if (!sheet_)
        showNothing(tr("Looking for a model…"), {});
    canvas_->setStale(true);
    job_.run(
        [snapshot = workspace().snapshot(), question = *question](Budget& budget) {
            auto finding = std::make_shared<Finding>(Finding{{}, exhibitFor(snapshot)});
            finding->exhibit.question = question;
            snapshot->withReasoner([&](Reasoner& reasoner) {
                finding->search = findModel(reasoner, snapshot->reasonedKb, question, budget);
            });
            if (const std::optional<calculus::Run>& run = finding->search.blockedRun)
                finding->blockedStep = run->firstComplete;
            return finding;
        },
        [this](std::shared_ptr<const Finding> finding) { showFinding(std::move(finding)); }, reportFailure());
}

void ModelView::findForBranch() {
    canvas_->setStale(true);
    job_.run(
        [branch = branch_](Budget& budget) {
            const calculus::Problem& problem = *branch.run->problem;
            return std::make_shared<const Finding>(Finding{modelOfBranch(*branch.run, branch.step, budget),
                                                           {problem.task.kb,
                                                            std::make_shared<const Names>(*problem.task.kb),
                                                            {},
                                                            problem.axioms,
                                                            problem.task.question},
                                                           branch.step});
        },
        [this](std::shared_ptr<const Finding> finding) { showFinding(std::move(finding)); }, reportFailure());
}

template <typename MakeExhibit>
void ModelView::drawInBackground(MakeExhibit makeExhibit) {
    job_.run(
        [makeExhibit](Budget& budget) {
            return std::make_shared<const ModelSheet>(makeSheet(makeExhibit(budget), budget));
        },
        [this](std::shared_ptr<const ModelSheet> sheet) { showSheet(std::move(sheet)); }, reportFailure());
}

void ModelView::showFinding(std::shared_ptr<const Finding> finding) {
    discardInBackground(std::exchange(finding_, std::move(finding)));
    const ModelSearch& search = finding_->search;
    if (search.model) {
        drawInBackground([finding = finding_](Budget&) {
            Exhibit exhibit = finding->exhibit;
            exhibit.interpretation = finding->search.model.value_or(Interpretation());
            return exhibit;
        });
    } else if (search.blockedRun) {
        showUnravelling();
    } else {
        showNothing(search.ruledOut ? tr("There is no such model") : tr("No model was found"),
                    asSentence(search.reason));
        if (search.ruledOut)
            placeholder_->offer(tr("Why?"), [this] { workspace().showView("explanation"); });
    }
}

void ModelView::showUnravelling() {
    if (!finding_ || !finding_->search.blockedRun)
        return;
    drawInBackground([finding = finding_, depth = depth_->value()](Budget& budget) {
        calculus::Search search(finding->search.blockedRun.value_or(calculus::Run()));
        search.goTo(finding->blockedStep);
        calculus::Unravelling unravelled = unravel(search.branch(), depth, kMostUnravelledElements, budget);
        Exhibit exhibit = finding->exhibit;
        exhibit.interpretation = std::move(unravelled.part);
        exhibit.unfinished = std::move(unravelled.unfinished);
        exhibit.isWhole = false;
        return exhibit;
    });
}

void ModelView::showBlock() {
    discardInBackground(std::exchange(finding_, nullptr));
    drawInBackground([snapshot = workspace().snapshot(), name = blockName_.toStdString()](Budget&) {
        Exhibit exhibit = exhibitFor(snapshot);
        exhibit.interpretation = interpretationOf(*blockNamed(*snapshot->kb, name), snapshot->terms());
        return exhibit;
    });
}

void ModelView::showNothing(const QString& title, const QString& text) {
    axioms_->clear();
    discardInBackground(std::exchange(sheet_, nullptr));
    for (QAction* action : {insert_, export_})
        action->setEnabled(false);
    placeholder_->present("model", title, text);
    pages_->setCurrentWidget(placeholder_);
}

void ModelView::showSheet(std::shared_ptr<const ModelSheet> sheet) {
    axioms_->clear();
    discardInBackground(std::exchange(sheet_, std::move(sheet)));
    QGraphicsScene& scene = *canvas_->scene();
    scene.clear();
    boxes_.clear();
    const auto selectConcept = [this](const BoxFace::Row* row) {
        if (row != nullptr && sheet_)
            workspace().select(
                {Entity{Kind::Class, std::string(sheet_->exhibit.kb->terms->text(Term{row->key}))}});
    };
    for (std::size_t at = 0; at < sheet_->boxes.size(); ++at) {
        boxes_.push_back(new BoxItem(sheet_->boxes[at].face, {selectConcept}));
        boxes_.back()->setPos(sheet_->layout.nodes[at].topLeft());
        scene.addItem(boxes_.back());
    }
    for (qsizetype at = 0; at < sheet_->edgeLabels.size(); ++at)
        scene.addItem(new EdgeItem(sheet_->layout.edges[at], {.width = 1.5}, sheet_->edgeLabels[at]));

    const bool whole = sheet_->exhibit.isWhole;
    captionBar_->present(caption());
    depth_->setVisible(!whole);
    axioms_->setVisible(whole);
    probeField_->setEnabled(whole);
    insert_->setEnabled(whole && finding_);
    export_->setEnabled(true);
    listJudgements();
    pages_->setCurrentIndex(1);
    canvas_->setStale(workspace().isStale());
    canvas_->contentChanged();
    light(sheet_->witness, Emphasis::Lit);
    probe();
}

QString ModelView::caption() const {
    const ModelSheet& sheet = *sheet_;
    QStringList parts;
    if (!finding_) {
        parts << (sheet.violated > 0 ? tr("Not a model: it violates %1 of the axioms.").arg(sheet.violated)
                  : sheet.unknown > 0
                      ? tr("It violates no axiom, but %1 cannot be checked.").arg(sheet.unknown)
                      : tr("A model: it satisfies every axiom."));
    } else if (!sheet.exhibit.isWhole) {
        parts
            << tr("This is the start of an infinite model, and no model by itself: each blocked node goes on as its "
                  "blocker does. Pairs that follow by transitivity, and defined concepts, are not filled in.")
            << asSentence(finding_->search.reason);
    } else {
        const bool refutes =
            sheet.exhibit.question && sheet.exhibit.question->type == Question::Type::Entailed;
        parts << (refutes ? tr("A counter-model: it satisfies every axiom, but not the one in question.")
                          : tr("A model: it satisfies every axiom."))
              << (finding_->search.source == ModelSearch::Source::Tableau
                      ? tr("Read off the tableau, and checked.")
                  : finding_->search.source == ModelSearch::Source::Inequalities
                      ? tr("Built from a solution of linear inequalities, and checked.")
                      : tr("Found by a search for small models, and checked."));
        if (finding_->search.answer.verdict == Verdict::Unknown)
            parts << asSentence(finding_->search.answer.reason);
    }
    if (workspace().snapshot()->isAsLoaded())
        parts << tr("Only the axioms as loaded count.");
    else if (std::ranges::any_of(sheet.exhibit.kb->diagnostics, &Diagnostic::leavesOut))
        parts << tr("What could not be read is not checked.");
    if (sheet.judgements.size() < sheet.exhibit.axioms.size() && sheet.exhibit.isWhole)
        parts << tr("%L1 of the %L2 axioms are listed, the violated ones first.")
                     .arg(sheet.judgements.size())
                     .arg(sheet.exhibit.axioms.size());
    if (sheet.isPartial)
        parts << tr("It has %L1 elements, and only a part is drawn.")
                     .arg(sheet.exhibit.interpretation.domain.size());
    return parts.join(' ');
}

void ModelView::listJudgements() {
    const std::array icons{icon("check", &Colors::yes), icon("error", &Colors::error),
                           icon("warning", &Colors::warning)};
    for (const ModelSheet::Judgement& judgement : sheet_->judgements) {
        const Answer& answer = judgement.check.answer;
        const QString note = answer.verdict == Verdict::Yes ? tr("satisfied")
                             : answer.verdict == Verdict::No
                                 ? tr("violated at %1").arg(judgement.violations.text)
                                 : translated(answer.reason);
        axioms_->addRow(judgement.text, note, 0, icons[static_cast<std::size_t>(answer.verdict)]);
    }
}

/// Lights what is typed, or else the concept that is selected, or else the question's witness.
void ModelView::probe() {
    probeJob_.cancel();
    if (!sheet_ || !sheet_->exhibit.isWhole)
        return;
    const Exhibit& exhibit = sheet_->exhibit;
    if (const QString text = probeField_->text().trimmed(); !text.isEmpty()) {
        probeJob_.run(
            [sheet = sheet_, text](Budget& budget) { return evaluate(sheet->exhibit, text, budget); },
            [this](const Probe& found) { light(found.elements, found.emphasis, found.result); });
        return;
    }
    const std::optional<Entity>& selected = workspace().selection().entity;
    const std::optional<Term> name =
        selected ? exhibit.kb->terms->findLeaf(selected->kind, selected->iri) : std::nullopt;
    const auto members = exhibit.interpretation.concepts.find(name.value_or(kTop));
    if (members == exhibit.interpretation.concepts.end())
        light(sheet_->witness, Emphasis::Lit);
    else
        light(members->second, Emphasis::Lit);
}

void ModelView::light(std::vector<Element> elements, Emphasis emphasis, const QString& markedResult) {
    if (!sheet_)
        return;
    lit_ = std::move(elements);
    for (std::size_t at = 0; at < boxes_.size(); ++at)
        boxes_[at]->face.emphasis =
            std::ranges::count(lit_, sheet_->boxes[at].element) != 0 ? emphasis : Emphasis::None;
    canvas_->viewport()->update();
    probeResult_->setText(withoutMarks(markedResult));
    probeResult_->setHidden(markedResult.isEmpty());
}

void ModelView::insertAsBlock() {
    std::string name = "M";
    for (int number = 2; blockNamed(*workspace().snapshot()->kb, name) != nullptr; ++number)
        name = "M" + std::to_string(number);
    const Exhibit& exhibit = sheet_->exhibit;
    const Printer printer(exhibit.kb->terms, workspace().snapshot()->kb->prefixes);
    source_ = Source::Block;
    blockName_ = toQString(name);
    insert_->setEnabled(false);
    workspace().appendText(
        toQString(printer.print(blockOf(exhibit.interpretation, name, *exhibit.kb->terms))));
}

} // namespace alcove
