#include "widgets/views/explanation/explanation_view.h"

#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"
#include "widgets/theme/theme.h"
#include "widgets/views/explanation/description_page.h"
#include "widgets/views/explanation/focus_keeper.h"
#include "widgets/views/explanation/justifications_page.h"
#include "widgets/views/explanation/overlap_page.h"
#include "widgets/views/explanation/proof_page.h"
#include "widgets/views/explanation/repairs_page.h"
#include "widgets/views/explanation/roots_page.h"
#include "widgets/views/explanation/sat_page.h"
#include "widgets/views/explanation/tree_page.h"
#include "widgets/views/explanation/why_not_page.h"
#include "widgets/workspace/as_loaded.h"
#include "widgets/workspace/inferences.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedLayout>
#include <QTabBar>
#include <QTabWidget>

namespace alcove {

ExplanationView::ExplanationView(Workspace& workspace)
    : View(workspace), findings_(workspace), layers_(new QStackedLayout(this)), placeholder_(new Placeholder),
      body_(new QWidget), keeper_(new FocusKeeper(this, body_)), headline_(new QLabel),
      summary_(plainLabel("muted")), searchButton_(new QPushButton), tabs_(new QTabWidget) {
    tabs_->setObjectName("whyPages");
    tabs_->tabBar()->setAccessibleName(tr("Ways to explain the answer"));
    tabs_->setStyleSheet(
        "QTabWidget::tab-bar { left: 4px; } QTabBar::tab { padding: 0 10px; height: 28px; }");
    setLook(body_, "surface");
    QBoxLayout* column = tightColumn(body_);
    column->addWidget(buildHeader());
    column->addWidget(tabs_, 1);
    layers_->addWidget(placeholder_);
    layers_->addWidget(body_);

    connect(tabs_, &QTabWidget::currentChanged, this, [this](int tab) {
        setFocusProxy(tabs_->currentWidget());
        if (!isArranging_ && tab >= 0)
            wantedPage_ = pages_[tab].id;
    });
    connect(&findings_, &Findings::answered, this, &ExplanationView::showAnswer);
    connect(&findings_, &Findings::grown, this, &ExplanationView::showHeader);
    connect(&workspace, &Workspace::viewRequested, this, &ExplanationView::openPage);
    connect(&workspace, &Workspace::questionChanged, this, &View::invalidate);
    connect(&workspace, &Workspace::inferencesChanged, this, [this] {
        if (this->workspace().questionText().isEmpty())
            return invalidate();
        showTabs();
        showHeader();
    });
    connect(&workspace, &Workspace::stalenessChanged, this, [this] {
        if (this->workspace().isStale())
            keeper_->disablePart();
    });
    withTheme(this, [this] { showHeader(); });
}

// The pages go before the findings that they refer to.
ExplanationView::~ExplanationView() {
    tabs_->disconnect(this);
    setFocusProxy(nullptr);
    delete body_;
}

QStringList ExplanationView::pageIds() {
    return {"overlap", "proof", "repairs", "hitting-sets", "sat-run", "roots"};
}

QWidget* ExplanationView::buildHeader() {
    headline_->setTextFormat(Qt::RichText);
    summary_->setObjectName("whySummary");
    searchButton_->setObjectName("why.search");
    connect(searchButton_, &QPushButton::clicked, this,
            [this] { findings_.isSearching() ? findings_.stop() : findings_.searchOn(); });
    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(14, 12, 14, 8);
    auto* lines = new QVBoxLayout;
    for (QLabel* label : {headline_, summary_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
        lines->addWidget(label);
    }
    row->addLayout(lines, 1);
    row->addWidget(searchButton_, 0, Qt::AlignVCenter);
    return header;
}

void ExplanationView::addPages() {
    addPage("explanation", Topic::Justified, new JustificationsPage(findings_), tr("Justifications"),
            tr("The minimal sets of axioms that give the answer"));
    addPage("overlap", Topic::Justified, new OverlapPage(findings_), tr("Overlap"),
            tr("Which axioms the justifications share"));
    addPage("proof", Topic::Justified, new ProofPage(findings_), tr("Proof"),
            tr("The steps from the axioms to the answer"));
    addPage("repairs", Topic::Justified, new RepairsPage(findings_), tr("Repairs"),
            tr("The minimal sets of axioms to remove, so that it no longer follows"));
    addPage("hitting-sets", Topic::Justified, new TreePage(findings_), tr("HS-tree"),
            tr("How the hitting-set tree finds all justifications"));
    addPage("sat-run", Topic::Justified, new SatPage(findings_), tr("SAT"),
            tr("How a SAT solver finds all justifications"));
    addPage("explanation", Topic::Model, new WhyNotPage(findings_), tr("Example"),
            tr("A model that shows the answer"));
    addPage("explanation", Topic::Concept, new DescriptionPage(findings_), tr("Concept"),
            tr("The concept's place among the others"));
    addPage("roots", Topic::Roots, new RootsPage(findings_), tr("Roots"),
            tr("Which unsatisfiable names to repair first"));
}

void ExplanationView::addPage(const QString& id, Topic topic, QWidget* page, const QString& title,
                              const QString& toolTip) {
    pages_.push_back({id, topic});
    tabs_->setTabToolTip(tabs_->addTab(page, title), toolTip);
}

void ExplanationView::openPage(const QString& id) {
    if (id != "explanation" && !pageIds().contains(id))
        return;
    if (id != "explanation")
        workspace().showView("explanation");
    wantedPage_ = id;
    showTabs();
}

void ExplanationView::hideEvent(QHideEvent* event) {
    View::hideEvent(event);
    if (event->spontaneous())
        return;
    workspace().highlight({});
    if (findings_.isSearching()) {
        findings_.cancel();
        invalidate();
    }
}

void ExplanationView::refresh() {
    findings_.cancel();
    workspace().highlight({});
    const std::optional<Question>& question = workspace().question();
    if (!question)
        return showIntroduction();
    if (question->type == Question::Type::Describe)
        return showTopic(Topic::Concept);
    // After an edit, the last explanation of the same question stays until the next is there.
    if (shownQuestion_ != workspace().questionText() || topic_ == Topic::Nothing) {
        placeholder_->present("why", tr("Working on it…"), workspace().questionText());
        showTopic(Topic::Nothing);
    }
    keeper_->disablePart();
    if (!workspace().isStale())
        findings_.start();
}

void ExplanationView::showIntroduction() {
    if (workspace().questionError().empty() && RootsPage::hasWork(workspace()))
        return showTopic(Topic::Roots);
    showTopic(Topic::Nothing);
    if (!workspace().questionError().empty())
        return placeholder_->present("error", tr("The question cannot be read"),
                                     asSentence(workspace().questionError()));
    placeholder_->present(
        "why", tr("See why an answer holds"),
        tr("Ask a question below, click “why?” beside an answer, or click an edge of the hierarchy. "
           "The axioms that it rests on are listed here and marked in the text."));
    if (const std::shared_ptr<const Inferences>& inferences = workspace().inferences();
        inferences && inferences->consistent == Verdict::No)
        placeholder_->offer(tr("Why is the knowledge base inconsistent?"),
                            [this] { workspace().ask("consistent"); });
}

void ExplanationView::showAnswer() {
    if (findings_.answer().verdict != Verdict::Unknown)
        return showTopic(findings_.justifications().empty() ? Topic::Model : Topic::Justified);
    placeholder_->present("warning", tr("No sure answer"), asSentence(findings_.answer().reason));
    if (isForWantOfAxioms(findings_.answer().reason))
        placeholder_->offer(tr("Answer as loaded"), [this] { workspace().setAsLoaded(true); });
    else
        placeholder_->offer(tr("Try again"), [this] { refresh(); });
    showTopic(Topic::Nothing);
}

void ExplanationView::showTopic(Topic topic) {
    topic_ = topic;
    shownQuestion_ = workspace().questionText();
    const bool isUsable = topic != Topic::Nothing && !workspace().isStale();
    if (!isUsable)
        keeper_->disablePart();
    showHeader();
    showTabs();
    layers_->setCurrentWidget(topic == Topic::Nothing ? placeholder_ : body_);
    if (isUsable)
        keeper_->enablePart();
}

void ExplanationView::showTabs() {
    if (topic_ == Topic::Nothing)
        return;
    const QScopedValueRollback arranging(isArranging_, true);
    if (pages_.empty()) // Making them with the view would hold up each new tab of the window.
        addPages();
    QList<int> shown;
    int current = -1;
    for (int tab = 0; tab < tabs_->count(); ++tab) {
        if (pages_[tab].topic != topic_ &&
            (pages_[tab].topic != Topic::Roots || !RootsPage::hasWork(workspace())))
            continue;
        shown << tab;
        tabs_->setTabVisible(tab, true);
        if (current < 0 || pages_[tab].id == wantedPage_)
            current = tab;
    }
    tabs_->setCurrentIndex(current);
    for (int tab = 0; tab < tabs_->count(); ++tab)
        if (!shown.contains(tab))
            tabs_->setTabVisible(tab, false);
    tabs_->tabBar()->setVisible(shown.size() > 1);
    setFocusProxy(tabs_->currentWidget());
}

void ExplanationView::showHeader() {
    const bool isJustified = topic_ == Topic::Justified;
    const std::optional<Question>& question = workspace().question();
    const bool isOfAxiom = question && question->type == Question::Type::Entailed &&
                           shownQuestion_ == workspace().questionText();
    const QString code = isOfAxiom ? workspace().snapshot()->names.code(question->subject) : shownQuestion_;
    headline_->setText(topic_ == Topic::Roots ? "<b>" + tr("Unsatisfiable names").toHtmlEscaped() + "</b>"
                                              : formulaHtml(*workspace().snapshot(), code));
    summary_->setText(summary());
    summary_->setVisible(!summary_->text().isEmpty());
    searchButton_->setVisible(isJustified && (findings_.isSearching() || findings_.canSearchOn()));
    searchButton_->setText(findings_.isSearching() ? tr("Stop") : tr("Keep searching"));
}

QString ExplanationView::summary() const {
    if (topic_ != Topic::Justified && topic_ != Topic::Model)
        return topic_ == Topic::Concept && !workspace().isInconsistent()
                   ? tr("Double-click a name to see why it is listed.")
                   : QString();
    const bool isJustified = topic_ == Topic::Justified;
    QString answer;
    switch (findings_.subject().question.type) {
    case Question::Type::Entailed:
        answer = isJustified ? tr("Yes, this follows.") : tr("No, this does not follow.");
        break;
    case Question::Type::Satisfiable:
        answer = isJustified ? tr("No, the concept can have no instances.")
                             : tr("Yes, the concept can have instances.");
        break;
    default:
        answer = isJustified ? tr("No, the knowledge base has no model.")
                             : tr("Yes, the knowledge base has a model.");
    }
    if (isJustified && workspace().consistency() == Verdict::No &&
        findings_.subject().question.type != Question::Type::Consistent)
        answer = tr("The knowledge base is inconsistent, so this follows only because everything does.");
    if (findings_.snapshot().isAsLoaded())
        answer += ' ' + tr("Only the axioms as loaded count.");
    if (findings_.subject().question.finite)
        answer += ' ' + tr("Only finite models count.");
    return isJustified ? answer + ' ' + completeness() : answer;
}

QString ExplanationView::completeness() const {
    const auto count = static_cast<int>(findings_.justifications().size());
    if (findings_.isSearching())
        return tr("%Ln justification(s) so far…", nullptr, count);
    if (const std::optional<Message>& why = findings_.incomplete())
        return tr("%Ln justification(s), and there may be more: %1.", nullptr, count).arg(translated(*why));
    return tr("%Ln justification(s), and the list is complete.", nullptr, count);
}

} // namespace alcove
