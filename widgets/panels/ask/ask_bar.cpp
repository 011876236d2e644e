#include "widgets/panels/ask/ask_bar.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/services/methods.h"
#include "widgets/editor/fix_menu.h"
#include "widgets/editor/symbol_input.h"
#include "widgets/panels/ask/question_problems.h"
#include "widgets/panels/authoring/field_completion.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace alcove {
namespace {

struct AskBarFindings {
    Reply reply;
    std::string_view method;
};

const char* lookOf(const ReplyWording& wording) {
    return wording.color == &Colors::yes       ? "yes"
           : wording.color == &Colors::error   ? "no"
           : wording.color == &Colors::warning ? "unknown"
           : wording.color == &Colors::text    ? "strong"
                                               : "";
}

} // namespace

AskBar::AskBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), job_(workspace.jobs()), problems_(new QuestionProblems),
      field_(new QLineEdit), answer_(new ElidedLabel), asLoaded_(new QPushButton(tr("Answer as loaded"))),
      why_(new QPushButton(icon("why"), tr("Why?"))),
      stepThrough_(new QPushButton(icon("tableau"), tr("Step through"))) {
    new FieldCompletion(workspace, *field_);
    answer_->setObjectName("ask.answer");
    asLoaded_->setObjectName("ask.asLoaded");
    asLoaded_->setFocusPolicy(Qt::TabFocus);
    asLoaded_->setToolTip(
        tr("Answer for the axioms that could be read and decided, as if the others were not there"));
    why_->setObjectName("ask.why");
    stepThrough_->setObjectName("ask.stepThrough");
    field_->setFont(codeFont());
    field_->setAccessibleName(tr("Question"));
    field_->setPlaceholderText(tr("A ⊑ B, a : C, sat C, consistent, or a concept"));
    QLabel* caption = plainLabel("muted");
    caption->setText(tr("Ask"));
    answer_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    auto* footer = new QWidget;
    setLook(footer, "footer");
    QBoxLayout* column = tightColumn(this);
    column->addWidget(problems_);
    column->addWidget(footer);
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(12, 8, 10, 8);
    row->setSpacing(10);
    row->addWidget(caption);
    row->addWidget(field_, 3);
    row->addWidget(answer_, 2);
    row->addWidget(asLoaded_);
    row->addWidget(why_);
    row->addWidget(stepThrough_);

    connect(field_, &QLineEdit::textEdited, this, &AskBar::convertSymbol);
    connect(field_, &QLineEdit::returnPressed, this, &AskBar::submit);
    connect(problems_, &QuestionProblems::fixChosen, this, &AskBar::applyFix);
    connect(asLoaded_, &QPushButton::clicked, this, [this] { workspace_.setAsLoaded(true); });
    connect(&workspace, &Workspace::inferencesChanged, this, &AskBar::showReply);
    connect(why_, &QPushButton::clicked, this, [this] { workspace_.showView(whyView_); });
    connect(stepThrough_, &QPushButton::clicked, this, [this] { workspace_.showView(stepView_); });
    connect(&workspace, &Workspace::questionChanged, this, &AskBar::answer);
    connect(&workspace, &Workspace::stalenessChanged, this, [this] {
        if (workspace_.isStale())
            setLook(answer_, "muted");
    });
    answer();
}

QString AskBar::answerText() const {
    return answer_->fullText();
}

void AskBar::convertSymbol() {
    const int caret = field_->cursorPosition();
    const std::string before = field_->text().left(caret).toStdString();
    const bool grew = field_->text().size() > std::exchange(lengthBeforeEdit_, field_->text().size());
    if (const std::optional<SymbolReplacement> replacement = grew ? symbolJustTyped(before) : std::nullopt) {
        const auto length = static_cast<int>(
            toQString(std::string_view(before).substr(before.size() - replacement->length)).size());
        const QSignalBlocker blocker(field_);
        field_->setSelection(caret - length, length);
        field_->insert(toQString(replacement->text));
        lengthBeforeEdit_ = field_->text().size();
    }
    job_.cancel(); // The answer would stand beside another question.
    problems_->present({});
    showText(field_->text().trimmed().isEmpty() ? QString() : tr("Press Enter to ask"), "muted");
}

void AskBar::submit() {
    field_->setModified(false);
    workspace_.ask(field_->text());
    if (workspace_.question() && workspace_.question()->type == Question::Type::Describe)
        workspace_.showView("explanation");
}

void AskBar::askIfNew() {
    if (field_->isModified())
        submit();
}

void AskBar::showDiagnostics(const std::vector<Diagnostic>& diagnostics) {
    problems_->present(diagnostics);
    showReply();
}

void AskBar::offerFixes() {
    askIfNew();
    std::vector<FixOffer> offers;
    for (const Diagnostic& diagnostic : problems_->diagnostics())
        if (!diagnostic.fixes.empty())
            offers.push_back(offerOf(diagnostic, [this, asked = field_->text()](const Diagnostic::Fix& fix) {
                if (field_->text() == asked)
                    applyFix(fix);
            }));
    if (!popUpFixes(*field_, offers, field_->rect()))
        workspace_.notify(tr("There is no fix for this question."));
}

void AskBar::applyFix(const Diagnostic::Fix& fix) {
    const std::string asked = workspace_.questionText().toStdString();
    if (field_->text() != workspace_.questionText() || fix.begin > fix.end || fix.end > asked.size())
        return;
    replaceAllText(*field_, toQString(withEdits(asked, {{fix.begin, fix.end, fix.text}})));
    field_->setFocus();
    submit();
}

void AskBar::answer() {
    job_.cancel();
    const QString& text = workspace_.questionText();
    const bool isNew = std::exchange(shownQuestion_, text) != text;
    if (!isNew && field_->isModified() && field_->hasFocus())
        return; // The user is writing another question.
    if (field_->text() != text)
        field_->setText(text);
    lengthBeforeEdit_ = text.size();
    problems_->present(workspace_.questionDiagnostics());
    if (!workspace_.question())
        return showText(workspace_.questionError().empty() ? QString() : tr("The question cannot be read"),
                        "problem");

    const Question question = *workspace_.question();
    showText("…", "muted");
    if (isNew)
        stepView_ = "tableau";
    stepThrough_->setEnabled(question.type != Question::Type::Describe);
    if (workspace_.isStale())
        return;
    job_.run(
        [snapshot = workspace_.snapshot(), question](Budget& budget) {
            return AskBarFindings{replyTo(question, *snapshot, budget),
                                  methodToStepThrough(*snapshot->kb, question, budget)};
        },
        [this](const AskBarFindings& result) {
            stepView_ = toQString(result.method);
            reply_ = result.reply;
            showReply();
        },
        [this](const Message& reason) {
            reply_ = Reply{Answer::unknown(reason)};
            showReply();
        });
}

void AskBar::showReply() {
    const std::optional<Question>& question = workspace_.question();
    if (!reply_ || !question || workspace_.isStale())
        return;
    ReplyWording wording = wordingOf(*reply_, *question, Query::Expects::Nothing, workspace_);
    if (!problems_->diagnostics().empty())
        wording.color = &Colors::warning; // It may answer another question than the one that was meant.
    answer_->setFullText(wording.text);
    setLook(answer_, lookOf(wording));
    asLoaded_->setVisible(wording.offersAsLoaded);
    whyView_ = wording.view;
    if (!whyView_.isEmpty())
        why_->setText(wording.link.left(1).toUpper() + wording.link.mid(1));
    why_->setEnabled(!whyView_.isEmpty());
    stepThrough_->setEnabled(!reply_->description);
}

void AskBar::showText(const QString& text, const char* look) {
    reply_.reset();
    asLoaded_->hide();
    answer_->setFullText(text);
    setLook(answer_, look);
    why_->setEnabled(false);
    stepThrough_->setEnabled(false);
}

} // namespace alcove
