#include "widgets/views/explanation/why_not_page.h"

#include "reasoner/explain/why_not/valued_example.h"
#include "reasoner/services/model_finder.h"
#include "widgets/graph/canvas.h"
#include "widgets/graph/edge_item.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/formula.h"
#include "widgets/parts/placeholder.h"
#include "widgets/stepping/offer_bar.h"
#include "widgets/views/model/model_sheet.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QGraphicsScene>
#include <QLabel>
#include <QPushButton>

namespace alcove {
namespace {

/// The cause is a hint beside the model, and not worth a long search.
constexpr std::chrono::seconds kTimeForCause{10};
constexpr qsizetype kMostAssumptionsShown = 6;
constexpr qsizetype kLongestConceptNamed = 80;

} // namespace

WhyNotPage::WhyNotPage(Findings& findings)
    : WhyPage(findings), cause_(new QWidget), causeText_(plainLabel()), formulas_(new QLabel),
      offer_(new QPushButton), canvas_(new Canvas), noModel_(new Placeholder),
      caption_(new OfferBar("footer", [this] { workspace().showView("model"); })),
      causeJob_(workspace().jobs()) {
    setLook(cause_, "header");
    causeText_->setObjectName("cause");
    formulas_->setTextFormat(Qt::RichText);
    offer_->setObjectName("cause.offer");
    auto* lines = new QVBoxLayout(cause_);
    lines->setContentsMargins(14, 10, 14, 10);
    lines->setSpacing(8);
    auto* row = new QHBoxLayout;
    lines->addWidget(causeText_);
    lines->addLayout(row);
    row->addWidget(formulas_, 1);
    row->addWidget(offer_, 0, Qt::AlignBottom);
    for (QLabel* label : {causeText_, formulas_}) {
        label->setWordWrap(true);
        label->setMinimumWidth(1);
    }
    canvas_->setObjectName("counterModel");
    canvas_->setAccessibleName(tr("A model that shows the answer"));
    canvas_->setSmallestFit(0.6);
    content().addWidget(cause_);
    content().addWidget(canvas_, 1);
    content().addWidget(noModel_, 1);
    content().addWidget(caption_);
    setFocusProxy(canvas_);
    connect(offer_, &QPushButton::clicked, this, &WhyNotPage::takeOffer);
    connect(&workspace(), &Workspace::questionChanged, this, [this] { causeJob_.cancel(); });
    withTheme(this, [this] { showFormulas(); });
}

bool WhyNotPage::isReady() const {
    return findings().isCurrent() && findings().justifications().empty() &&
           findings().answer().verdict != Verdict::Unknown;
}

void WhyNotPage::fill() {
    const Findings::Subject& subject = findings().subject();
    cause_->hide();
    noModel_->hide();
    canvas_->show();
    canvas_->scene()->clear();
    caption_->present(tr("Looking for a model…"));
    job().run([subject](Budget& budget) { return findSheet(subject, budget); },
              [this](const ModelSheet& sheet) { showModel(sheet); },
              [this](const Message& reason) { showNoModel(reason); });
    if (subject.question.type == Question::Type::Entailed)
        findCause();
}

ModelSheet WhyNotPage::findSheet(const Findings::Subject& subject, Budget& budget) {
    const SnapshotPtr& snapshot = subject.source->snapshot;
    ModelSearch search;
    snapshot->withReasoner([&](Reasoner& reasoner) {
        search = findModel(reasoner, snapshot->reasonedKb, subject.question, budget);
    });
    Exhibit exhibit{snapshot->kb, {snapshot, &snapshot->names}, {}, {}, subject.question};
    if (search.model) {
        exhibit.interpretation = std::move(*search.model);
    } else if (std::optional<ValuedExample> example =
                   findValuedExample(subject.source->explainer(budget), subject.question, budget)) {
        exhibit.interpretation = std::move(example->model);
        exhibit.question = example->question;
        exhibit.standIns = std::move(example->restrictions);
    } else {
        throw Interrupted(search.reason);
    }
    return makeSheet(std::move(exhibit), budget);
}

void WhyNotPage::findCause() {
    causeJob_.run(
        [subject = findings().subject()](Budget& budget) {
            const Explainer& explainer = subject.source->explainer(budget);
            const auto end = Budget::Clock::now() + kTimeForCause;
            budget.deadline = std::min(end, budget.deadline.value_or(end));
            return findTacitAssumptions(explainer, subject.claim, budget);
        },
        [this](const TacitAssumptions& assumptions) { showCause(assumptions); });
}

QStringList WhyNotPage::sentencesOn(const TacitAssumptions& assumptions) const {
    if (assumptions.oppositeFollows == Verdict::Yes)
        return {tr("It is more than not known: the opposite follows.")};
    QStringList names;
    for (const Term individual : assumptions.distinct)
        names << findings().snapshot().names.display(individual);
    QStringList sentences;
    if (names.size() == 2)
        sentences << tr("Two names may be one individual: nothing says that %1 and %2 are different.")
                         .arg(names[0], names[1]);
    else if (names.size() > 2)
        sentences << tr("Two names may be one individual: nothing says that %1 are all different.")
                         .arg(names.join(", "));
    if (!assumptions.closures.empty())
        sentences << tr(
            "The world is open: what is not stated may still be true, and nothing says that there is no more "
            "than what is listed.");
    if (!sentences.empty())
        sentences << tr("It would follow if you also stated:");
    else if (assumptions.oppositeFollows == Verdict::No)
        sentences << tr(
            "The world is open: “no” means that it is not known, not that it is false. The opposite does not "
            "follow either.");
    return sentences;
}

void WhyNotPage::showCause(const TacitAssumptions& assumptions) {
    const Snapshot& snapshot = findings().snapshot();
    offersQuestion_ = assumptions.oppositeFollows == Verdict::Yes;
    offered_.clear();
    for (const Term axiom : offersQuestion_ ? std::vector{assumptions.opposite.value_or(kTop)}
                                            : assumptions.axioms(*snapshot.kb->terms))
        offered_ << snapshot.names.code(axiom);
    causeText_->setText(sentencesOn(assumptions).join(' '));
    showFormulas();
    offer_->setText(offersQuestion_ ? tr("Why?") : tr("Add to the text"));
    offer_->setVisible(!offered_.empty());
    formulas_->setVisible(!offered_.empty());
    cause_->setVisible(!causeText_->text().isEmpty());
}

void WhyNotPage::showFormulas() {
    QStringList lines;
    for (const QString& code : offered_.mid(0, kMostAssumptionsShown))
        lines << formulaHtml(findings().snapshot(), code);
    if (offered_.size() > kMostAssumptionsShown)
        lines << tr("… and %1 more").arg(offered_.size() - kMostAssumptionsShown).toHtmlEscaped();
    formulas_->setText(lines.join("<br>"));
}

void WhyNotPage::takeOffer() {
    if (!isReady() || offered_.empty())
        return;
    if (offersQuestion_)
        workspace().explain(QString(offered_[0]));
    else
        workspace().appendText(offered_.join('\n'));
}

void WhyNotPage::showModel(const ModelSheet& sheet) {
    const bool refutes = findings().subject().question.type == Question::Type::Entailed;
    QGraphicsScene& scene = *canvas_->scene();
    QRectF offenders;
    QString offender;
    for (std::size_t at = 0; at < sheet.boxes.size(); ++at) {
        auto* box = new BoxItem(sheet.boxes[at].face, {});
        if (std::ranges::count(sheet.witness, sheet.boxes[at].element) > 0) {
            box->face.emphasis = refutes ? Emphasis::Clash : Emphasis::Lit;
            offenders |= sheet.layout.nodes[at];
            offender = box->face.title();
        }
        box->setPos(sheet.layout.nodes[at].topLeft());
        scene.addItem(box);
    }
    for (qsizetype at = 0; at < sheet.edgeLabels.size(); ++at)
        scene.addItem(new EdgeItem(sheet.layout.edges[at], {.width = 1.5}, sheet.edgeLabels[at]));
    canvas_->setPointOfInterest(offenders.isNull() ? std::nullopt : std::optional(offenders.center()));
    canvas_->contentChanged();
    canvas_->fit();
    QString text = refutes ? tr("A counter-model, checked against every axiom.") + ' ' +
                                 sentenceOnFailure(sheet.witness.size() == 1 ? offender : QString())
                           : tr("A model, checked against every axiom.");
    if (findings().snapshot().isAsLoaded())
        text += ' ' + tr("Only the axioms as loaded count.");
    if (sheet.isPartial)
        text += ' ' + tr("Only a part of it is drawn.");
    // The Model view knows no data values.
    caption_->present(text, sheet.exhibit.standIns.empty() ? tr("Explore") : QString());
}

QString WhyNotPage::sentenceOnFailure(const QString& offender) const {
    const Snapshot& snapshot = findings().snapshot();
    const Term axiom = findings().subject().question.subject;
    const auto part = [&](std::size_t at) {
        return shortened(snapshot.names.display(snapshot.terms().argument(axiom, at)), kLongestConceptNamed);
    };
    const Kind kind = snapshot.terms().kind(axiom);
    if (kind == Kind::SubClassOf && !offender.isEmpty())
        return tr("Here %1 is in %2, but not in %3.").arg(offender, part(0), part(1));
    if (kind == Kind::ClassAssertion)
        return tr("Here %1 is not in %2.").arg(part(1), part(0));
    return tr("The question fails at what is highlighted.");
}

void WhyNotPage::showNoModel(const Message& reason) {
    noModel_->present("why", tr("No finite model can be shown"), asSentence(reason));
    noModel_->offer(tr("Open the Model view"), [this] { workspace().showView("model"); });
    noModel_->show();
    canvas_->hide();
    caption_->present({});
}

} // namespace alcove
