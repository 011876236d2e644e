#include "widgets/panels/authoring/refactoring.h"

#include "reasoner/authoring/edits.h"
#include "reasoner/authoring/formatter.h"
#include "reasoner/authoring/rename.h"
#include "widgets/editor/dl_editor.h"
#include "widgets/parts/controls.h"
#include "widgets/workspace/text.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace alcove {

Refactoring::Refactoring(Workspace& workspace, DlEditor& editor)
    : QObject(&editor), workspace_(workspace), editor_(editor), job_(workspace.jobs(), Job::Purpose::Reading),
      card_(new QWidget(&editor)), field_(new QLineEdit), remark_(plainLabel()) {
    setLook(card_, "popup");
    card_->setObjectName("rename");
    card_->setCursor(Qt::ArrowCursor);
    card_->hide();
    field_->setAccessibleName(tr("New name"));
    field_->installEventFilter(this);
    remark_->setWordWrap(true);
    auto* column = new QVBoxLayout(card_);
    column->setContentsMargins(7, 7, 7, 6);
    column->setSpacing(4);
    column->addWidget(field_);
    column->addWidget(remark_);
    connect(field_, &QLineEdit::textEdited, this, &Refactoring::callOff);
    connect(&editor, &TextEditor::aboutToChange, this, [this] {
        if (job_.isRunning() || awaitingSnapshot_)
            workspace_.notify(tr("The change was called off, because you went on editing."));
        callOff();
    });
    connect(&editor, &TextEditor::replaced, this, &Refactoring::callOff);
    connect(&workspace, &Workspace::stalenessChanged, this, &Refactoring::run);
}

void Refactoring::callOff() {
    job_.cancel();
    awaitingSnapshot_ = nullptr;
}

void Refactoring::start(Work work, std::function<void(int)> done) {
    awaitingSnapshot_ = std::move(work);
    done_ = std::move(done);
    run();
}

void Refactoring::run() {
    if (!awaitingSnapshot_ || workspace_.isStale())
        return;
    job_.run(
        [work = std::exchange(awaitingSnapshot_, nullptr), text = editor_.bytes(),
         kb = workspace_.snapshot()->kb](Budget& budget) {
            Outcome<TextEdits> outcome = work(text, *kb, budget);
            if (!outcome.value)
                throw Interrupted(std::move(outcome.reason));
            const auto count = static_cast<int>(outcome.value->size());
            return std::pair(coalesced(text, std::move(*outcome.value)), count);
        },
        [this](std::pair<TextEdits, int> result) {
            done_(result.second);
            editor_.applyGradually(std::move(result.first));
        },
        [this](const Message& reason) { refuse(reason); });
}

void Refactoring::refuse(const Message& reason) {
    if (!card_->isVisible())
        return workspace_.notify(asSentence(reason));
    setLook(remark_, "problem");
    remark_->setText(shortened(asSentence(reason), 300));
    card_->resize(card_->width(), card_->heightForWidth(card_->width()));
    card_->move(card_->x(), std::min(card_->y(), editor_.viewport()->height() - card_->height()));
}

void Refactoring::rename() {
    const std::optional<DlEditor::NameInText> name = editor_.nameInFocus();
    if (!name)
        return workspace_.notify(tr("Put the caret on a name first."));
    iri_ = name->iri;
    editor_.scrollTo(name->position);
    field_->setFont(codeFont());
    field_->setText(name->written);
    field_->selectAll();
    setLook(remark_, "muted");
    remark_->setText(tr("Enter renames it everywhere. Esc cancels."));
    const QSize room = editor_.viewport()->size();
    const int width = std::min(room.width(), field_->fontMetrics().height() * 20);
    card_->resize(width, card_->heightForWidth(width));
    const QPoint place = editor_.pointOf(name->position);
    const int below = place.y() + editor_.textHeight(0);
    card_->move(std::clamp(place.x() - 16, 0, room.width() - width),
                below + card_->height() <= room.height() ? below : std::max(0, place.y() - card_->height()));
    card_->show();
    field_->setFocus();
}

void Refactoring::submitName() {
    start([iri = iri_, typed = field_->text().toStdString()](
              std::string_view text, const KnowledgeBase& kb,
              Budget& budget) { return renameInText(text, kb, iri, typed, budget); },
          [this](int count) {
              editor_.setFocus();
              card_->hide();
              if (count == 0)
                  return;
              workspace_.notify(tr("Renamed in %Ln place(s).", nullptr, count));
              emit renamed();
          });
}

void Refactoring::format() {
    start(formatText, [this](int count) {
        workspace_.notify(count == 0 ? tr("The text is in shape already.")
                                     : tr("Formatted %Ln line(s).", nullptr, count));
    });
}

void Refactoring::respell(Spelling spelling) {
    start([spelling](std::string_view text, const KnowledgeBase& kb,
                     Budget& budget) { return respellText(text, kb, spelling, budget); },
          [this](int count) {
              workspace_.notify(count == 0 ? tr("The symbols are written so already.")
                                           : tr("Changed the symbols in %Ln line(s).", nullptr, count));
          });
}

void Refactoring::applyFix(const Span& span, const Hint::Fix& fix) {
    start([span, fix](std::string_view text, const KnowledgeBase& kb,
                      Budget& budget) { return editsOfFix(text, kb, span, fix, budget); },
          [](int) {});
}

// The keys must not travel on to the editor, which is the field's ancestor.
bool Refactoring::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        callOff();
        card_->hide();
    }
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        submitName();
    else if (key == Qt::Key_Escape)
        editor_.setFocus();
    else if (key != Qt::Key_Tab && key != Qt::Key_Backtab)
        static_cast<QObject*>(field_)->event(event);
    event->accept();
    return true;
}

} // namespace alcove
