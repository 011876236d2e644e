#include "widgets/ask/ask_bar.h"

#include "reasoner/services/methods.h"
#include "widgets/editor/symbol_input.h"
#include "widgets/parts/controls.h"
#include "widgets/parts/elided_label.h"
#include "widgets/theme/icons.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

namespace alcove {
namespace {

/// A name of the question that no axiom knows. It is allowed, but mostly a slip.
std::optional<Term> strangerIn(const Question& question, const KnowledgeBase& kb) {
    const Signature known = signatureOf(kb);
    const Signature asked = signatureOf(*kb.terms, std::span(&question.subject, 1));
    for (const auto names : {&Signature::classes, &Signature::objectProperties, &Signature::dataProperties,
                             &Signature::individuals})
        for (const Term name : asked.*names)
            if (std::ranges::find(known.*names, name) == (known.*names).end())
                return name;
    return std::nullopt;
}

struct AskBarFindings {
    Reply reply;
    std::optional<Term> stranger;
    std::string_view method;
};

} // namespace

AskBar::AskBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), job_(workspace.jobs()), field_(new QLineEdit),
      answer_(new ElidedLabel), why_(new QPushButton(icon("why"), tr("Why?"))),
      stepThrough_(new QPushButton(icon("tableau"), tr("Step through"))) {
    setLook(this, "footer");
    why_->setObjectName("ask.why");
    stepThrough_->setObjectName("ask.stepThrough");
    field_->setFont(codeFont());
    field_->setAccessibleName(tr("Question"));
    field_->setPlaceholderText(tr("A ⊑ B, a : C, sat C, consistent, or a concept"));
    QLabel* caption = plainLabel("muted");
    caption->setText(tr("Ask"));
    answer_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 8, 10, 8);
    row->setSpacing(10);
    row->addWidget(caption);
    row->addWidget(field_, 3);
    row->addWidget(answer_, 2);
    row->addWidget(why_);
    row->addWidget(stepThrough_);

    connect(field_, &QLineEdit::textEdited, this, &AskBar::convertSymbol);
    connect(field_, &QLineEdit::returnPressed, this, &AskBar::submit);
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
    showText(field_->text().trimmed().isEmpty() ? QString() : tr("Press Enter to ask"), "muted");
}

void AskBar::submit() {
    field_->setModified(false);
    workspace_.ask(field_->text());
    if (workspace_.question() && workspace_.question()->type == Question::Type::Describe)
        workspace_.showView("explanation");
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
    if (!workspace_.question())
        return showText(translated(workspace_.questionError()), "problem");

    const Question question = *workspace_.question();
    showText("…", "muted");
    if (isNew)
        stepView_ = "tableau";
    stepThrough_->setEnabled(question.type != Question::Type::Describe);
    if (workspace_.isStale())
        return;
    job_.run(
        [snapshot = workspace_.snapshot(), question](Budget& budget) {
            return AskBarFindings{replyTo(question, *snapshot, budget), strangerIn(question, *snapshot->kb),
                                  methodToStepThrough(*snapshot->kb, question, budget)};
        },
        [this, question](const AskBarFindings& result) {
            stepView_ = toQString(result.method);
            showReply(result.reply, question);
            if (result.stranger && !workspace_.snapshot()->kb->axioms.empty())
                answer_->setFullText(
                    answerText() + "  " +
                    tr("(no axiom mentions %1)").arg(workspace_.snapshot()->names.code(*result.stranger)));
        },
        [this, question](const Message& reason) { showReply({Answer::unknown(reason)}, question); });
}

void AskBar::showReply(const Reply& reply, const Question& question) {
    const ReplyWording wording = wordingOf(reply, question, Query::Expects::Nothing, *workspace_.snapshot());
    const Verdict verdict = reply.answer.verdict;
    showText(wording.text, reply.description         ? ""
                           : verdict == Verdict::Yes ? "yes"
                           : verdict == Verdict::No  ? "strong"
                                                     : "unknown");
    whyView_ = wording.view;
    if (!wording.link.isEmpty())
        why_->setText(wording.link.left(1).toUpper() + wording.link.mid(1));
    why_->setEnabled(!whyView_.isEmpty());
    stepThrough_->setEnabled(!reply.description);
}

void AskBar::showText(const QString& text, const char* look) {
    answer_->setFullText(text);
    setLook(answer_, look);
    why_->setEnabled(false);
    stepThrough_->setEnabled(false);
}

} // namespace alcove
